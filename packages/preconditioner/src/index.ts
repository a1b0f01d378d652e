export { type PaperOptions, paperConstruction } from "./paper";
export type { PiecewiseLaw } from "./piecewise-law";
export { type PreconditionOptions, precondition } from "./precondition";
