import { InputError } from "@rheoduct/core";
import type { Spline } from "./spline";
import type { FlowTable, TableFacts } from "./types";

/** All that a table needs to answer by itself. F and u are those of `masterCurve`. */
export interface TableContents {
  readonly facts: TableFacts;
  /** F(u). */
  readonly forward: Spline;
  /** u(F). */
  readonly inverse: Spline;
  /** Where the range starts at 0, F ∝ u to this power below the first cell. */
  readonly tailExponent: number;
}

/** Where a table keeps its contents. A registered symbol, so that the ESM and CJS builds accept each other's tables. */
export const CONTENTS = /* @__PURE__ */ Symbol.for("rheoduct.table");

export function contentsOf(table: FlowTable): TableContents {
  const contents = (table as { [CONTENTS]?: TableContents } | undefined)?.[CONTENTS];
  if (contents) return contents;
  throw new InputError("table", "must be a table, such as tabulate(conduit) returns");
}
