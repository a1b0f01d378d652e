import { InputError } from "@rheoduct/core";
import { countNumbers, isNumber } from "./cells";
import { locate, type Row, textAt, widthOf } from "./sheet";
import type { Table } from "./tables";

function withoutFirstRow(table: Table): Table {
  const interruptions = new Map([...table.interruptions].map(([index, text]) => [index - 1, text]));
  return { ...table, rows: table.rows.slice(1), interruptions };
}

/** Mends rows whose cells are not under their names, and refuses those that cannot be mended. */
export function alignRows(table: Table): Table {
  const { sheet, header, rows } = table;
  const filled = (row: Row): Row => ({ ...row, cells: row.cells.filter((cell) => cell !== "") });
  const [names] = header;
  const all = names ? [names, ...rows] : rows;

  // Numbers over every other column, with no names at all, are the titles of curves that stand side by side.
  const alternate = (row: Row): boolean =>
    row.cells.every((cell, i) => cell === "" || textAt(row, i + 1) === "");
  if (
    !names &&
    rows.length > 1 &&
    filled(rows[0]).cells.length > 1 &&
    alternate(rows[0]) &&
    !alternate(rows[1])
  ) {
    return { ...withoutFirstRow(table), preamble: [...table.preamble, rows[0]] };
  }
  const width = widthOf(header);
  // R leaves the column of row numbers without a name.
  if (
    names?.fields === width &&
    sheet.delimiter &&
    rows.every((row, i) => row.cells.length === width + 1 && textAt(row, 0) === String(i + 1))
  ) {
    return { ...table, header: header.map((row) => ({ ...row, cells: ["", ...row.cells] })) };
  }
  if (sheet.delimiter === " ") {
    // With nothing to mark a blank, a short row's numbers could belong to any column.
    const counts = rows.map((row) => row.cells.length).sort((a, b) => a - b);
    const usual = counts[counts.length >> 1];
    const sound = (row: Row): boolean =>
      row.cells.length === usual || countNumbers(row.cells) === countNumbers(rows[counts.length >> 1].cells);
    return { ...table, rows: rows.map((row) => (sound(row) ? row : { ...row, cells: ["?"] })) };
  }
  // Typed with as many tabs as made the columns line up.
  const ragged = all.some((row) => row.cells.length !== all[0].cells.length);
  if (
    sheet.delimiter === "\t" &&
    ragged &&
    new Set([...header, ...rows].map((row) => filled(row).cells.length)).size === 1
  ) {
    return { ...table, header: header.map(filled), rows: rows.map(filled) };
  }
  if (!names) return table;

  // Numbers that name the columns under a merged cell, such as temperatures under "Viscosity".
  if (
    rows.length > 1 &&
    textAt(rows[0], 0) === "" &&
    textAt(rows[1], 0) !== "" &&
    rows[0].cells.length > width
  ) {
    return { ...withoutFirstRow(table), header: [...header, rows[0]] };
  }
  const fields = Math.max(width, names.fields ?? 0);
  const long = sheet.delimiter === "," ? rows.find((row) => isNumber(row.cells[fields])) : undefined;
  if (long) {
    throw new InputError(
      locate(sheet, [long]),
      `has ${long.cells.length} cells under ${width} names; if commas also stand inside numbers, part the cells with semicolons or tabs`,
    );
  }
  return table;
}
