import { type Analysis, analyzeCase } from "@rheoduct/cases";
import { type FlowPoint, InputError, requireCount, requireOneOf } from "@rheoduct/core";
import { parseQuantity, type QuantityKind } from "@rheoduct/units";
import type { Command } from "commander";
import { caseSource, onlyCase, withRemarks } from "../case-source";
import { csv } from "../columns";
import { addDataFlags, writeData } from "../data-output";
import { heading, inUnits, parseUnits } from "../display";
import { profileFigure, sectionFigure, wallFigure } from "../figures";
import { addCaseFlags, addDriveFlags, type Flags } from "../flags";
import { sectionGrid } from "../section-grid";
import type { Terminal } from "../terminal";

const COLUMNS: readonly [keyof FlowPoint, QuantityKind][] = [
  ["y", "length"],
  ["z", "length"],
  ["velocity", "velocity"],
  ["shearRate", "shearRate"],
  ["shearStress", "stress"],
  ["viscosity", "viscosity"],
];
const PATHS = ["line", "wall", "section"] as const;

export function addProfile(program: Command, terminal: Terminal): void {
  const command = program
    .command("profile")
    .description("write velocity, shear rate, stress and viscosity across the conduit");
  addDataFlags(addDriveFlags(addCaseFlags(command)))
    .option("--over <where>", "line (from wall to wall, the default), wall (round it) or section (a grid)")
    .option("--points <count>", "how many; for a section, how many along each side (default 101)")
    .action(async (file: string | undefined, flags: Flags) => {
      const units = parseUnits(flags.units);
      const over = requireOneOf("--over", flags.over ?? "line", PATHS);
      const asked = parseQuantity(flags.points ?? 101, "number", { field: "--points" });
      const count = requireCount("--points", asked, 2, over === "section" ? 1000 : 1e6);
      const source = await caseSource(file, flags, terminal);
      const document = onlyCase(source);
      const analysis = source.attempt(0, () => analyzeCase(document));

      const points = sample(analysis, over, count);
      const { notes, warnings } = withRemarks(analysis.result, source);
      const figure = { line: profileFigure, wall: wallFigure, section: sectionFigure }[over];
      writeData(terminal, flags, file, {
        json: { points, notes, warnings },
        csv: () =>
          csv([
            COLUMNS.map(([name, kind]) => heading(name, kind, units)),
            ...points.map((point) => COLUMNS.map(([name, kind]) => inUnits(point[name], kind, units))),
          ]),
        figure: () => figure(analysis, units),
      });
    });
}

function sample(analysis: Analysis, over: (typeof PATHS)[number], count: number): FlowPoint[] {
  if (over === "line") return analysis.flow.profile(count);
  if (analysis.conduit.sizeExponent === 2) throw new InputError("--over", "must be line for a slit");
  if (over === "wall") return analysis.flow.wall(count);
  return sectionGrid(analysis, count).points.filter((point) => point !== undefined);
}
