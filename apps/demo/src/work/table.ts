import { createConduit } from "@rheoduct/cases";
import { exportC, exportPython, tabulate } from "@rheoduct/table";

export interface TableOrder {
  readonly document: unknown;
  readonly language: "c" | "python";
}

/** The source text of a lookup table for the case's fluid and shape. */
export function* exportTable({ document, language }: TableOrder): Generator<string> {
  const table = tabulate(createConduit(document));
  yield language === "c" ? exportC(table) : exportPython(table);
}
