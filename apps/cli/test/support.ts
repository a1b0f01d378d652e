import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { run } from "../src/program";

/** Runs a command line in this process. A string is split at its spaces. */
export async function rheoduct(args, stdin = "") {
  const printed = { stdout: "", stderr: "" };
  const code = await run(typeof args === "string" ? args.split(" ") : args, {
    async *input() {
      yield Buffer.from(
        typeof stdin === "string" || stdin instanceof Uint8Array ? stdin : JSON.stringify(stdin),
      );
    },
    out(data) {
      printed.stdout += data;
    },
    err(text) {
      printed.stderr += text;
    },
    interactive: false,
  });
  return { code, ...printed, json: () => JSON.parse(printed.stdout) };
}

/** Moves this test file into a new folder that holds the example data. */
export function workInExampleFolder() {
  const [before, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), "rheoduct-"))];
  cpSync(new URL("../../../examples/data", import.meta.url), folder, { recursive: true });
  process.chdir(folder);
  afterAll(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
}
