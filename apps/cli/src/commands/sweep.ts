import { type Case, type CaseResult, type Drive, kindOfDrive, parseCase, solveCase } from "@rheoduct/cases";
import { InputError, requireCount, requireOneOf } from "@rheoduct/core";
import { parseQuantity, type QuantityKind } from "@rheoduct/units";
import type { Command } from "commander";
import { amendCase, caseSource, onlyCase } from "../case-source";
import { csv } from "../columns";
import { addDataFlags, writeData } from "../data-output";
import { parseUnits, splitWords } from "../display";
import { sweepFigure } from "../figures";
import { addCaseFlags, addDriveFlags, DIMENSIONS, DRIVES, type Flags, fieldOf } from "../flags";
import { sweepRows, type Variable } from "../sweep-table";
import { mapShowing, type Terminal } from "../terminal";

export function addSweep(program: Command, terminal: Terminal): void {
  const command = program.command("sweep").description("solve over a range of the drive, or of a dimension");
  addDriveFlags(addCaseFlags(command))
    .optionsGroup("Range:")
    .option("--vary <name>", "a drive or a dimension, such as flow-rate or gap (default: the drive)")
    .option("--from <value>", "the first value (default: a tenth of the case's)")
    .option("--to <value>", "the last value (default: ten times the case's)")
    .option("--points <count>", "how many (default 41)")
    .option("--spacing <kind>", "log or linear (default: log, unless the range holds 0)");
  addDataFlags(command).action(async (file: string | undefined, flags: Flags) => {
    const units = parseUnits(flags.units);
    const source = await caseSource(file, flags, terminal);
    const document = onlyCase(source);
    const name = variedName(document, flags);
    const at = (base: unknown, value: string): unknown =>
      amendCase({ ...(base as object) }, { [name]: value });
    // The case need not give a value of what is varied, if the range does.
    const base = source.attempt(0, () => parseCase(flags.from && flags.to ? at(document, "1") : document));
    const variable = variableOf(name, base, flags);

    const results = mapShowing(terminal, "solving", variable.values, (value) =>
      source.attempt(0, () => solveCase(at(base, String(value)))),
    );
    writeData(terminal, flags, file, {
      json: {
        points: results,
        notes: [...source.notes, ...condensed(results, "notes")],
        warnings: [...source.warnings, ...condensed(results, "warnings")],
      },
      csv: () => csv(sweepRows(variable, results, units)),
      figure: () => sweepFigure(variable, results, units),
    });
  });
}

function variedName(document: unknown, { vary }: Flags): string {
  const names = [...Object.keys(DRIVES), ...DIMENSIONS];
  if (vary === undefined)
    return Object.keys(DRIVES).find((name) => name in Object(document)) ?? "pressureGradient";
  const typed = names.map((name) => splitWords(name, "-"));
  return fieldOf(requireOneOf("--vary", splitWords(vary, "-"), typed));
}

function variableOf(name: string, base: Case, flags: Flags): Variable {
  const isDrive = name in DRIVES;
  const kind: QuantityKind = isDrive ? kindOfDrive(name as Drive, base.conduit) : "length";
  const own = isDrive ? base[name as Drive] : base.conduit[name];
  const [from, to] = (["from", "to"] as const).map((end) => {
    if (flags[end] !== undefined) return parseQuantity(flags[end], kind, { field: `--${end}` });
    if (!own)
      throw new InputError(`--${end}`, `is missing, and the case has no ${name} to take a range from`);
    return end === "from" ? Number(own) / 10 : Number(own) * 10;
  });
  const oneSign = Math.sign(from) * Math.sign(to) > 0;
  const log =
    requireOneOf("--spacing", flags.spacing ?? (oneSign ? "log" : "linear"), ["log", "linear"]) === "log";
  if (log && !oneSign) throw new InputError("--spacing", "cannot be log over a range that holds 0");

  const asked = parseQuantity(flags.points ?? 41, "number", { field: "--points" });
  const last = requireCount("--points", asked, 2, 100_000) - 1;
  const between = (t: number): number =>
    log ? Math.sign(from) * Math.abs(from) ** (1 - t) * Math.abs(to) ** t : from * (1 - t) + to * t;
  const values = Array.from({ length: last + 1 }, (_, i) => Number(between(i / last).toPrecision(15)));
  return { name, kind, values, log, isDrive, response: responseOf(base) };
}

function responseOf({ flowRate, meanVelocity, length }: Case): Drive {
  if (flowRate === undefined && meanVelocity === undefined) return "flowRate";
  return length === undefined ? "pressureGradient" : "pressureDrop";
}

/** One message for each kind of remark, with the number of points that drew it. */
function condensed(results: readonly CaseResult[], list: "notes" | "warnings"): string[] {
  const kinds = new Map<string, { message: string; first: number; count: number }>();
  for (const [i, result] of results.entries()) {
    for (const message of result[list]) {
      const key = message.replace(/[\d.]+(e[-+]?\d+)?/g, "");
      const kind = kinds.get(key) ?? { message, first: i + 1, count: 0 };
      kinds.set(key, { ...kind, count: kind.count + 1 });
    }
  }
  return [...kinds.values()].map(
    ({ message, first, count }) =>
      `at ${count} of ${results.length} points, first at point ${first}: ${message}`,
  );
}
