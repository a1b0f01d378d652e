import { describeValue, InputError } from "@rheoduct/core";
import { isNumber, isWord, readNumeral } from "./cells";
import type { ColumnList } from "./column-list";
import { Evidence, type Heading, isQuantity, readHeading, suits, unbracket } from "./headings";
import { locate, textAt, widthOf } from "./sheet";
import { isUnitRow, type Table } from "./tables";
import { readUnit } from "./unit-text";
import type { Quantity } from "./vocabulary";

export interface Column extends Heading {
  /** Its place in a row. */
  readonly index: number;
  readonly hasNumbers: boolean;
  /** What other rows of the header say of it, such as a sample's name. */
  readonly caption: string;
}

/** The columns that hold anything, with what the header and the user say of them. */
export function describeColumns(table: Table, list: ColumnList, warnings: Set<string>): Column[] {
  const read = readColumns(table);
  const columns =
    list.entries.length === 0 ? read : (byName(read, list) ?? byPosition(table, read, list, warnings));
  return columns.map((column) => withHintedUnit(table, column, warnings));
}

/** Gives a column without a unit the one that a line such as "viscosities in cP" above the table names. */
function withHintedUnit({ preamble }: Table, column: Column, warnings: Set<string>): Column {
  const { role } = column;
  if (column.unit || column.strangeUnit || !/^(?:stress|viscosity|pressure|gradient|flow)$/.test(role))
    return column;
  const text = preamble
    .slice(-5)
    .map((row) => row.cells.slice(0, 5).join(","))
    .join(",");
  // A unit after a number belongs to that number.
  const phrases =
    text.replace(/\b([mk]?Pa) s\b/g, "$1·s").match(/(?<![^ ,;:([])(?<!\d )\p{L}[^ ,;()[\]]*[^ ,;()[\].]/gu) ??
    [];
  const units = phrases.map(readUnit).filter((unit) => suits(unit, role as Quantity));
  const [unit] = units;
  if (!unit || units.some((other) => other?.scale !== unit.scale)) return column;
  warnings.add(
    `no unit is given for ${role}, so ${describeValue(unit.text)} was taken from the text above the table`,
  );
  return { ...column, unit };
}

/** The columns of a quantity for which the evidence is best. */
export function columnsOf(columns: readonly Column[], quantity: Quantity): Column[] {
  const all = columns.filter((column) => column.role === quantity && column.hasNumbers);
  const best = all.reduce((most, { evidence }) => Math.max(most, evidence), 0);
  return all.filter(({ evidence }) => evidence === best);
}

export function describeColumn({ name, index }: Column): string {
  return name ? `column ${describeValue(name)}` : `column ${index + 1}`;
}

function readColumns({ header, preamble, rows }: Table): Column[] {
  const [names, ...below] = header;
  const units = below.find((row) => isUnitRow(row)) ?? below.find((row) => isUnitRow(row, 0.49));
  const captions = below.filter((row) => row !== units);
  const above = preamble.at(-1);
  const columns: Column[] = [];
  const namesOrdinate =
    names?.cells.some((cell, i) =>
      /^(?:stress|viscosity)$/.test(readHeading(String(cell), textAt(units, i)).role),
    ) ?? true;
  let spanning = 0;
  let overhead: Heading | undefined;
  for (let index = 0, width = widthOf(rows); index < width; index++) {
    if (textAt(above, index) !== "") overhead = readHeading(textAt(above, index));
    const caption = captions
      .map((row) => textAt(row, index))
      .join(" ")
      .trim();
    // A merged cell, "Viscosity" over several samples, has its text in its first column only.
    if (textAt(names, index) !== "" || caption === "") spanning = index;
    const sample = rows.find((row) => isNumber(row.cells[index]));
    if (!sample && rows.every((row) => textAt(row, index) === "")) continue;

    const ownUnit = readNumeral(textAt(sample, index))?.unit?.text;
    const strayUnit = readUnit(unbracket(caption))?.measures ? caption : "";
    const unit = textAt(units, index) || textAt(units, spanning) || strayUnit || ownUnit;
    // A name may be broken over two rows: "Normal" above "stress".
    const prefix = /^(?:normal|complex|shear|flow|yield)$/i.test(textAt(above, index))
      ? `${textAt(above, index)} `
      : "";
    const heading = readHeading(prefix + textAt(names, spanning), unit);
    // Or the merged cell stands above the samples' names.
    const merged =
      /^(?:stress|viscosity)$/.test(overhead?.role ?? "") && overhead?.unit && columns.length > 0;
    const said =
      overhead && merged && /^(?:unknown|sample|step|temperature)$/.test(heading.role) && !namesOrdinate
        ? { ...overhead, caption: textAt(names, index) }
        : { ...heading, caption: strayUnit ? "" : caption };
    columns.push({ ...said, index, hasNumbers: !!sample });
  }
  return columns;
}

function assign(column: Column, { role, unit }: ColumnList["entries"][number]): Column {
  const kept = isQuantity(role) && suits(column.unit, role) ? column.unit : undefined;
  const strangeUnit = unit || column.role !== role ? undefined : column.strangeUnit;
  return { ...column, role, evidence: Evidence.user, unit: unit ?? kept, strangeUnit };
}

/** Whether the table's own header names what the list asks for. */
export function namesListed(table: Table, list: ColumnList): boolean {
  return list.entries.length > 0 && byName(readColumns(table), list) !== undefined;
}

/** If the header names every listed quantity, the list need only give units or choose among them. */
function byName(columns: readonly Column[], { entries }: ColumnList): Column[] | undefined {
  const matches = entries.map(({ role }) => (isQuantity(role) ? columnsOf(columns, role) : []));
  const counts = new Set(matches.map((match) => match.length));
  const distinct = new Set(entries.map(({ role }) => role)).size === entries.length;
  if (counts.has(0) || counts.size > 1 || !distinct) return undefined;
  return columns.map((column) => {
    const entry = entries[matches.findIndex((match) => match.includes(column))];
    if (entry) return assign(column, entry);
    const rival =
      entries.length > 1 && /^(?:rate|stress|viscosity|rpm|dial|pressure|gradient|flow)$/.test(column.role);
    return rival ? { ...column, role: "ignored" } : column;
  });
}

function byPosition(
  table: Table,
  columns: readonly Column[],
  { entries }: ColumnList,
  warnings: Set<string>,
): Column[] {
  const result = columns.map(
    (column): Column => (isQuantity(column.role) ? { ...column, role: "ignored" } : column),
  );
  const holdsNumbers = ({ index }: Column): boolean =>
    table.rows.filter((row) => isNumber(row.cells[index])).length >
    table.rows.filter((row) => isWord(row.cells[index])).length;

  /** Where the entries fall, starting from a column; a quantity passes over columns of text. */
  function place(from: number): number[] | undefined {
    let next = from;
    const places = entries.map(({ role }) => {
      while (isQuantity(role) && next < columns.length && !holdsNumbers(columns[next])) next++;
      return next++;
    });
    return next <= columns.length ? places : undefined;
  }

  const first = place(0);
  if (!first) {
    const problem = `has too few columns of numbers for the ${entries.length} that --columns lists`;
    throw new InputError(locate(table.sheet, table.rows.slice(0, 1)), problem);
  }
  const lead = entries.findIndex(({ role }) => /^(?:rate|rpm|flow)$/.test(role));
  const groups = [first];
  for (
    let places = place(first[entries.length - 1] + 1);
    places && lead >= 0;
    places = place(places[entries.length - 1] + 1)
  ) {
    if (!repeats(table, columns[first[lead]], columns[places[lead]], columns[places[0] - 1])) break;
    groups.push(places);
  }
  for (const places of groups) {
    for (const [i, at] of places.entries()) {
      const column = columns[at];
      if (isQuantity(entries[i].role) && isQuantity(column.role) && column.role !== entries[i].role) {
        warnings.add(
          `${describeColumn(column)} was read as ${entries[i].role}, as --columns says, though it looks like ${column.role}`,
        );
      }
      result[at] = assign(column, entries[i]);
    }
  }
  const unread = columns.slice((groups.at(-1) as number[])[entries.length - 1] + 1).filter(holdsNumbers);
  if (unread.length > 0 && table.header.length === 0) {
    warnings.add(
      `--columns does not reach ${describeColumn(unread[0])}; the numbers from there on were not read`,
    );
  }
  return result;
}

/** Whether `other` starts another curve like `lead`: it is set apart, named alike, or sweeps much the same values. */
function repeats({ rows }: Table, lead: Column, other: Column, before: Column): boolean {
  if (lead.name !== "" && lead.name === other.name) return true;
  const ends = ({ index }: Column): number[] => {
    const values = rows
      .map((row) => Math.log(Number(textAt(row, index).replace(",", "."))))
      .filter(Number.isFinite);
    return [values[0], values[values.length - 1]];
  };
  const [[a, b], [c, d]] = [ends(lead), ends(other)];
  const alike = Math.abs(a - c) + Math.abs(b - d) <= Math.abs(a - b) / 2;
  return alike || (other.index > before.index + 1 && Number.isFinite(c));
}
