import { type CaseResult, type SummaryRow, solveCase, summarize } from "@rheoduct/cases";
import { formatNumber } from "@rheoduct/units";
import type { Command } from "commander";
import { caseSource, withRemarks } from "../case-source";
import { aligned } from "../columns";
import { describeConduit, describeFluid, inUnits, parseUnits, show, type Units } from "../display";
import { addCaseFlags, addDriveFlags, addOutputFlags, type Flags } from "../flags";
import { mapShowing, printJson, report, type Terminal } from "../terminal";

export function addFlow(program: Command, terminal: Terminal): void {
  const command = program.command("flow").description("solve for the flow rate, or for the pressure");
  addOutputFlags(addDriveFlags(addCaseFlags(command))).action(
    async (file: string | undefined, flags: Flags) => {
      const units = parseUnits(flags.units);
      const source = await caseSource(file, flags, terminal);
      const results = mapShowing(terminal, "solving", source.documents, (document, i) =>
        source.attempt(i, () => solveCase(document)),
      );

      const complete = results.map((result) => withRemarks(result, source));
      if (flags.json) printJson(terminal, source.many ? complete : complete[0]);
      else terminal.out(complete.map((result) => summaryText(result, units)).join("\n"));
      const warnings = results.flatMap((result, i) =>
        result.warnings.map((warning) => (source.many ? `cases[${i}]: ${warning}` : warning)),
      );
      report(terminal, "warning", source.warnings);
      report(terminal, "warning", warnings);
    },
  );
}

function summaryText(result: CaseResult, units: Units): string {
  return aligned([
    ...(result.name === undefined ? [] : [["Case", result.name]]),
    ["Fluid", describeFluid(result.fluid, units)],
    ["Conduit", describeConduit(result.conduit, units)],
    ...summarize(result).map((row) => [row.label, valueText(row, units)]),
    ["Numerical error", `${formatNumber(result.errorEstimate, 2)} (relative)`],
    ...result.notes.map((note) => ["Note", note]),
  ]);
}

function valueText({ value, kind, interval }: SummaryRow, units: Units): string {
  const text = show(value, kind, units);
  if (!interval) return text;
  const ends = interval.map((end) => formatNumber(inUnits(end, kind, units), 4));
  return `${text} (95 % interval ${ends.join(" to ")})`;
}
