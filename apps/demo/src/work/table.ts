import { createConduit } from "@rheoduct/cases";
import { exportC, exportPython, tabulate } from "@rheoduct/table";

export interface TableOrder {
  readonly document: unknown;
  readonly language: "c" | "python";
}

export interface TableNews {
  readonly percent: number;
  /** Once it is finished. */
  readonly text?: string;
}

/** The source text of a lookup table for the case's fluid and shape. */
export function* exportTable(
  { document, language }: TableOrder,
  tell: (news: TableNews) => void,
): Generator<TableNews> {
  const onProgress = (fraction: number): void => tell({ percent: Math.floor(100 * fraction) });
  const table = tabulate(createConduit(document), { onProgress });
  yield { percent: 100, text: language === "c" ? exportC(table) : exportPython(table) };
}
