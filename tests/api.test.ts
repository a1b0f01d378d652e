import { execFileSync } from "node:child_process";
import { caseSchema } from "@rheoduct/cases";
import ts from "typescript";
import { expect, test } from "vitest";
import { builtCli, packageNames, read } from "./workspace";

// The files compared here record what users may rely on. `npm test -- tests/api --update` rewrites them.

test.each(packageNames)("the API of %s is the one on record", async (name) => {
  const file = ts.createSourceFile(
    "index.d.ts",
    read("packages", name, "dist/index.d.ts"),
    ts.ScriptTarget.Latest,
  );
  await expect(ts.createPrinter({ removeComments: true }).printFile(file)).toMatchFileSnapshot(
    `../api/${name}.d.ts`,
  );
});

test("the commands and flags are those on record", async () => {
  const entries = (pattern, ...args) =>
    execFileSync(process.execPath, [builtCli, ...args, "--help"], { encoding: "utf8" })
      .match(pattern)
      .map((entry) => entry.trim());
  const commands = entries(/^ {2}(?!help)[a-z]+/gm).map((name) =>
    [name, ...entries(/^ {2}(-\w, )?--\S+( <.+?>)?/gm, name)].join("\n  "),
  );
  await expect(`${commands.join("\n")}\n`).toMatchFileSnapshot("../api/cli.txt");
});

test("the published schema is that of the models and shapes", async () => {
  await expect(`${JSON.stringify(caseSchema(), null, 2)}\n`).toMatchFileSnapshot(
    "../packages/cases/case.schema.json",
  );
});
