import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { expect } from "vitest";

/** Runs a command as a user's shell would, without what the outer package manager has set, and gives its stdout. */
export function run(cwd, command, ...args) {
  const own = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|execpath|command|config_(user_agent|local_prefix))|NODE_PATH|INIT_CWD|VITEST)/i.test(
        name,
      ),
  );
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: Object.fromEntries(own),
    encoding: "utf8",
  });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** A new project with these packages installed. */
export function projectWith(folder, ...packages) {
  mkdirSync(folder);
  writeFileSync(`${folder}/package.json`, "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...packages);
  return folder;
}

/** The installed command gives the reference flow rate of the paper's example. */
export function expectWorkingCli(project) {
  const args = "flow --fluid paper --gap 1mm --pressure-gradient -75".split(" ");
  expect(run(project, "node_modules/.bin/rheoduct", ...args)).toContain("4.228587e-6 m²/s");
}
