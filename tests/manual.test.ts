import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { builtCli, packageNames, read, root, scratchFolder } from "./workspace";

// Runs the examples of the manual, in a folder that holds examples/data. docs/contributing.md gives the conventions.

const pages = [
  "README.md",
  "apps/cli/README.md",
  "examples/README.md",
  ...packageNames.map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(root, "docs")).flatMap((file) => (file.endsWith(".md") ? `docs/${file}` : [])),
];
const scratch = scratchFolder();
afterAll(() => process.chdir(root));

/** Whether `actual` rounds to the digits of `shown`. */
function expectShown(actual, shown, line) {
  const [, decimals = "", exponent = 0] = /^-?\d+(?:\.(\d+))?(?:e([-+]?\d+))?$/.exec(shown);
  const half = Number(shown) === 0 ? 0 : 0.5000001 * 10 ** (Number(exponent) - decimals.length);
  expect(Math.abs(actual - Number(shown)), `${line} gave ${actual}`).toBeLessThanOrEqual(half);
}

async function runModule(code, folder, name) {
  const checked = code.replace(
    /^(?!(?:const|let|import|return)\b)([\w(-].*); +\/\/ (-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)(?=$|[ ,:;]).*$/gm,
    (line, expression, shown) =>
      `globalThis.expectShown(${expression}, "${shown}", ${JSON.stringify(line)});`,
  );
  globalThis.expectShown = expectShown;
  writeFileSync(join(folder, name), checked);
  process.chdir(folder);
  await import(join(folder, name));
}

function runCommands(code, cwd) {
  const commands = code.replaceAll("\\\n", "").match(/^rheoduct .*/gm) ?? [];
  const script = [`rheoduct() { "${process.execPath}" "${builtCli}" "$@"; }`, ...commands].join("\n");
  const { status, stdout, stderr } = spawnSync("bash", ["-e", "-o", "pipefail", "-c", script], {
    cwd,
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
  return stdout + stderr;
}

describe.each(pages)("%s", (page) => {
  const blocks = [...read(page).matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)];

  test.runIf(blocks.length > 0)("its examples run, and give what it shows", async () => {
    const folder = join(scratch, page.replace(/\W/g, "-"));
    cpSync(join(root, "examples/data"), folder, { recursive: true });
    let printed = "";
    for (const [i, [, kind, code]] of blocks.entries()) {
      if (kind === "ts") await runModule(code, folder, `example-${i}.ts`);
      if (kind === "sh") printed = runCommands(code, folder);
      if (kind === "text output") for (const line of code.split("\n")) expect(printed).toContain(line);
      if (kind.startsWith("json ")) writeFileSync(join(folder, kind.slice("json ".length)), code);
    }
  });

  test("its links lead to files", () => {
    const links = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link);
    expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
  });
});
