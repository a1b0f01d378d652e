import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { root, scratchFolder } from "../workspace";
import { expectWorkingCli, projectWith, run } from "./support";

// Both tests see what is committed, not the work tree.

const scratch = scratchFolder();

test("the command installs from a git URL of the root", () => {
  expectWorkingCli(
    projectWith(join(scratch, "project"), `git+${pathToFileURL(root).href.replace(/\/$/, "")}`),
  );
});

test("a changeset bumps its package and the dependants, and nothing else", () => {
  const clone = join(scratch, "clone");
  run(scratch, "git", "clone", "--quiet", root, clone);
  run(clone, "git", "checkout", "--quiet", "-B", "main");
  run(clone, "git", "rm", "--quiet", "--ignore-unmatch", ".changeset/*.md");
  symlinkSync(join(root, "node_modules"), join(clone, "node_modules"));
  writeFileSync(join(clone, ".changeset/trial.md"), '---\n"@rheoduct/annular": patch\n---\n\nA trial.\n');
  run(clone, "node_modules/.bin/changeset", "status", "--output", "plan.json");
  const { releases } = JSON.parse(readFileSync(join(clone, "plan.json"), "utf8"));
  const bumped = releases.filter(({ type }) => type !== "none").map(({ name }) => name);
  expect(bumped.sort()).toEqual(["@rheoduct/annular", "@rheoduct/cases", "@rheoduct/cli"]);
});
