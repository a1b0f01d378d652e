const MAX_MATCH = 258;
const MAX_DISTANCE = 32768;

/**
 * A zlib stream (RFC 1950 and 1951) in the fixed Huffman code. Repeats are sought only one byte and one row
 * back, which is where a picture has them. The platform's own compressor is asynchronous, and differs by platform.
 */
export function deflate(bytes: Uint8Array, rowLength: number): number[] {
  const out = [0x78, 0x01];
  let used = 8;

  function putBits(value: number, count: number): void {
    for (let i = 0; i < count; i++, used++) {
      if (used % 8 === 0) out.push(0);
      out[out.length - 1] |= ((value >> i) & 1) << (used % 8);
    }
  }

  /** Huffman codes go highest bit first. */
  function putCode(code: number, count: number): void {
    for (let i = count - 1; i >= 0; i--) putBits(code >> i, 1);
  }

  function putSymbol(symbol: number): void {
    if (symbol < 144) putCode(0x30 + symbol, 8);
    else if (symbol < 256) putCode(0x190 + symbol - 144, 9);
    else if (symbol < 280) putCode(symbol - 256, 7);
    else putCode(0xc0 + symbol - 280, 8);
  }

  /** Lengths have four codes to an octave and distances two; the bits below those follow the code. */
  function putMatch(length: number, distance: number): void {
    const lengthBits = length === MAX_MATCH ? 0 : Math.max(29 - Math.clz32(length - 3), 0);
    putSymbol(length === MAX_MATCH ? 285 : 257 + 4 * lengthBits + ((length - 3) >> lengthBits));
    putBits(length - 3, lengthBits);
    const distanceBits = Math.max(30 - Math.clz32(distance - 1), 0);
    putCode(2 * distanceBits + ((distance - 1) >> distanceBits), 5);
    putBits(distance - 1, distanceBits);
  }

  function matchLength(at: number, distance: number): number {
    const most = distance > Math.min(at, MAX_DISTANCE) ? 0 : Math.min(MAX_MATCH, bytes.length - at);
    let length = 0;
    while (length < most && bytes[at + length] === bytes[at + length - distance]) length++;
    return length;
  }

  // The last block, in the fixed code.
  putBits(0b011, 3);
  for (let at = 0; at < bytes.length; ) {
    const [run, above] = [matchLength(at, 1), matchLength(at, rowLength)];
    const length = Math.max(run, above);
    if (length < 3) putSymbol(bytes[at]);
    else putMatch(length, run >= above ? 1 : rowLength);
    at += length < 3 ? 1 : length;
  }
  putSymbol(256);

  // Adler-32.
  let [a, b] = [1, 0];
  for (const byte of bytes) {
    a = (a + byte) % 65521;
    b = (b + a) % 65521;
  }
  return [...out, b >> 8, b & 255, a >> 8, a & 255];
}
