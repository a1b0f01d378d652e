import { type CaseResult, summarize } from "@rheoduct/cases";
import { fromSI, type UnitSystem, unitSystems } from "@rheoduct/units";

export type Cell = string | number;

/** With a byte-order mark, without which a spreadsheet garbles ² and ·. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return `\uFEFF${rows.map((row) => `${row.map(quote).join(",")}\r\n`).join("")}`;
}

/** Text that a spreadsheet would run as a formula gets an apostrophe first. */
function quote(cell: Cell): string {
  if (typeof cell === "number") return String(cell);
  const text = cell.replace(/^(?=\s*[=+\-@])/, "'");
  return /[",;\r\n\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function resultRows(result: CaseResult, units: UnitSystem): Cell[][] {
  const figures = summarize(result).map(({ label, kind, value, interval }) => {
    const unit = unitSystems[units][kind];
    const ends = interval?.map((end) => fromSI(end, kind, unit)) ?? ["", ""];
    return [label, fromSI(value, kind, unit), unit, ...ends];
  });
  return [
    ["Quantity", "Value", "Unit", "95 % low", "95 % high"],
    ...figures,
    ["Relative numerical error", result.errorEstimate, "", "", ""],
    ...[...result.warnings, ...result.notes].map((message) => ["Warning", message, "", "", ""]),
  ];
}
