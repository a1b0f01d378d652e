export { type CurveFit, fitCurve, fluidDocument } from "./measured-fluid";
export { kindOfDrive, parseCase } from "./parse-case";
export { parseFluid } from "./parse-fluid";
export { caseSchema } from "./schema";
export { type Shape, type ShapeDimension, shapes } from "./shapes";
export { analyzeCase, createConduit, solveCase } from "./solve";
export { type SummaryRow, summarize } from "./summary";
export type {
  Analysis,
  Case,
  CaseResult,
  ConduitDocument,
  Drive,
  FluidDocument,
  Measured,
  Similarity,
} from "./types";
