import { InputError } from "@rheoduct/core";
import { alignRows } from "./align";
import { parseColumnList } from "./column-list";
import { type Column, describeColumns } from "./columns";
import { requireWithin } from "./limits";
import { loadSheets } from "./load";
import { reshape } from "./reshape";
import { widthOf } from "./sheet";
import { findTables, type Table } from "./tables";
import type { ReadOptions } from "./types";

/** A table, and all that is needed to read it. */
export interface Source {
  readonly table: Table;
  readonly columns: readonly Column[];
  readonly decimalMark: "." | "," | undefined;
  readonly warnings: Set<string>;
}

/** A table that holds something else is no fault in a file that also holds what is wanted. */
export class NotWanted extends InputError {}

export interface Harvest<Item> {
  readonly items: Item[];
  /** Why tables, or parts of them, gave nothing. */
  readonly refusals: InputError[];
  readonly warnings: Set<string>;
}

const MAX_WARNINGS = 200;
/** Fewer rows of numbers, without names, are taken for settings if the file has a table with names. */
const MIN_UNNAMED_ROWS = 3;

/** Runs `read` on each table of a file. A table that is refused does not stop the others. */
export async function harvest<Item>(
  data: Uint8Array | string,
  options: ReadOptions,
  read: (source: Source, refusals: InputError[]) => Item[],
): Promise<Harvest<Item>> {
  const list = parseColumnList(options);
  const warnings = new Set<string>();
  const sheets = await loadSheets(data, warnings);
  requireWithin(
    "cells",
    sheets.reduce((cells, { rows }) => cells + rows.length * widthOf(rows), 0),
  );
  if (sheets.every(({ rows }) => rows.length === 0)) throw new InputError("file", "is empty");

  const tables = sheets.flatMap(reshape).flatMap(findTables);
  const anyNamed = tables.some(({ header }) => header.length > 0);
  const refusals: InputError[] = [];
  const items = tables.flatMap((found) => {
    if (anyNamed && found.header.length === 0 && found.rows.length < MIN_UNNAMED_ROWS) return [];
    try {
      const table = alignRows(found);
      const columns = describeColumns(table, list, warnings);
      return read({ table, columns, decimalMark: list.decimalMark, warnings }, refusals);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  return { items, refusals, warnings };
}

/** The warnings of a file that gave something. For one that gave nothing, throws the most telling reason. */
export function conclude({ items, refusals, warnings }: Harvest<unknown>): string[] {
  if (items.length === 0) {
    const reason = refusals.find((refusal) => !(refusal instanceof NotWanted)) ?? refusals[0];
    if (reason) throw new InputError(reason.field, reason.problem);
    throw new InputError("file", "holds no table of numbers, with two columns or more");
  }
  const skipped = refusals.map(({ field, problem }) => `skipped ${field}: ${problem}`);
  const all = [...new Set([...warnings, ...skipped])];
  return all.length > MAX_WARNINGS
    ? [...all.slice(0, MAX_WARNINGS), `and ${all.length - MAX_WARNINGS} more warnings`]
    : all;
}
