import type { UnitSystem } from "@rheoduct/units";
import type { CaseDocument } from "../state/case-of";
import { kebabCase } from "../words";

export const CASE_FILE = "case.json";

export function caseFile(document: CaseDocument): string {
  return `${JSON.stringify(document, null, 2)}\n`;
}

/** A measured fluid has lists and a confidence region, which no flag can carry. */
export function needsCaseFile({ fluid }: CaseDocument): boolean {
  return typeof fluid !== "string" && fluid.measured !== undefined;
}

/** For a POSIX shell. */
export function commandLine(document: CaseDocument, units: UnitSystem): string {
  const { version: _version, fluid, conduit, ...rest } = document;
  const shown = units === "si" ? {} : { units };
  const groups = needsCaseFile(document)
    ? [[CASE_FILE, ...flags(shown)]]
    : [typeof fluid === "string" ? { fluid } : fluid, conduit, { ...rest, ...shown }].map(flags);
  return `rheoduct flow ${groups.map((group) => group.join(" ")).join(" \\\n  ")}`;
}

function flags(fields: object): string[] {
  return Object.entries(fields).map(([name, value]) => `--${kebabCase(name)} ${quote(String(value))}`);
}

function quote(word: string): string {
  return /^[\w./+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

export function typeScript(document: CaseDocument): string {
  const { version: _version, ...fields } = document;
  const imports = 'import { solveCase } from "@rheoduct/cases";';
  const lines = needsCaseFile(document)
    ? [
        'import { readFileSync } from "node:fs";',
        imports,
        "",
        `const result = solveCase(JSON.parse(readFileSync("${CASE_FILE}", "utf8")));`,
      ]
    : [imports, "", "const result = solveCase({", ...properties(fields).map((line) => `  ${line},`), "});"];
  return [...lines, "console.log(result.flowRate, result.pressureGradient); // in SI"].join("\n");
}

function properties(object: object): string[] {
  return Object.entries(object).map(
    ([name, value]) =>
      `${name}: ${typeof value === "object" ? `{ ${properties(value).join(", ")} }` : JSON.stringify(value)}`,
  );
}
