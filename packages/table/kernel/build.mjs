// Compiles kernel.ts and writes it, as text, into a module of src/ that git ignores.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const flags =
  "-O3 --converge --enable simd --runtime stub --noAssert --importMemory --noExportMemory --outFile kernel.wasm";
let binary;
const { error, stderr } = await asc.main(
  ["kernel.ts", "--baseDir", fileURLToPath(new URL(".", import.meta.url)), ...flags.split(" ")],
  {
    writeFile(_name, contents) {
      binary = contents;
    },
  },
);
if (error) throw new Error(`the kernel did not compile:\n${stderr}`);
// Some browsers compile no more than this synchronously on their main thread.
if (binary.length > 4096) throw new Error(`the kernel is ${binary.length} bytes, over the limit of 4096`);

// A character a byte gzips smaller than hexadecimal or base64. The shift makes the commonest bytes printable.
const shift = 40;
const text = JSON.stringify(String.fromCharCode(...binary.map((byte) => byte + shift)));
const ascii = text.replace(/[^ -~]/g, (character) => `\\x${character.charCodeAt(0).toString(16)}`);
writeFileSync(
  new URL("../src/kernel.generated.ts", import.meta.url),
  `// Built from kernel/kernel.ts by kernel/build.mjs. Each character is a byte plus SHIFT, modulo 256.
export const SHIFT = ${shift};
export const KERNEL: string = ${ascii};
`,
);
