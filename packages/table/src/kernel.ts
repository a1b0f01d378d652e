import type { TableContents } from "./contents";
import { KERNEL_HEX } from "./kernel.generated";
import type { Spline } from "./spline";

export type Mode = "flow" | "inverse" | "derivatives";

/** The SIMD kernel, with a table in its memory. That memory never grows, so views of it are never detached. */
export interface Kernel {
  readonly memory: Float64Array;
  /** Where in `memory` the room that was asked for starts. */
  readonly room: number;
  /** Runs on an even `count` of numbers at these addresses: sizes, values, results. True if any result is NaN. */
  run(mode: Mode, count: number, addresses: number[]): boolean;
}

const HEADER_LENGTH = 8;
const PAGE_LENGTH = 8192;

/** Null once it has failed, so that a content security policy reports us only once. */
let compiled: WebAssembly.Module | null | undefined;

/** Undefined where WebAssembly or its SIMD is missing or forbidden, or memory is refused. */
export function createKernel(contents: TableContents, roomLength: number): Kernel | undefined {
  const inverseAt = lengthOf(contents.forward);
  const room = inverseAt + lengthOf(contents.inverse);
  let store: WebAssembly.Memory;
  let exports: Record<Mode, (...addresses: number[]) => number>;
  try {
    if (compiled === undefined) {
      compiled = null;
      compiled = new WebAssembly.Module(
        Uint8Array.from(KERNEL_HEX.match(/../g) ?? [], (byte) => +`0x${byte}`),
      );
    }
    if (!compiled) return undefined;
    const pages = Math.ceil((room + roomLength) / PAGE_LENGTH);
    store = new WebAssembly.Memory({ initial: pages, maximum: pages });
    exports = new WebAssembly.Instance(compiled, { env: { memory: store } }).exports as typeof exports;
  } catch {
    return undefined;
  }
  const memory = new Float64Array(store.buffer);
  write(memory, 0, contents.forward, contents);
  write(memory, inverseAt, contents.inverse, contents);
  return {
    memory,
    room,
    run: (mode, count, addresses) =>
      exports[mode](mode === "inverse" ? 8 * inverseAt : 0, 8 * count, ...addresses) !== 0,
  };
}

/** Header, directory and cells, in doubles. The cells start on a cache line. */
function lengthOf({ cells, directory }: Spline): number {
  return HEADER_LENGTH + 8 * Math.ceil(directory.length / 16) + cells.length;
}

function write(memory: Float64Array, at: number, spline: Spline, { facts }: TableContents): void {
  const { cells, directory, firstSlot } = spline;
  const cellsAt = at + lengthOf(spline) - cells.length;
  memory.fill(facts.yieldBand[0], at, at + 2).fill(facts.sizeExponent, at + 2, at + 4);
  memory.set(cells, cellsAt);
  const words = new Int32Array(memory.buffer, 8 * at);
  words.fill(firstSlot, 8, 12).fill(firstSlot + directory.length - 1, 12, 16);
  words.set(
    directory.map((cell) => 8 * (cellsAt + cell)),
    2 * HEADER_LENGTH,
  );
}
