export { appendixScheme } from "./appendix";
export { powerLawPipe, powerLawSlit, truncatedPowerLawSlit } from "./closed-forms";
export { type DirectSolve, directSolve } from "./direct-solve";
export type { FlowFormula } from "./formula";
export { hypergeometricSlit } from "./hypergeometric";
export { layerSum } from "./layer-sum";
export {
  type ErrorCurve,
  type ErrorSummary,
  type PaperErrors,
  paperErrors,
  printedErrors,
} from "./paper-errors";
export { quadratureLaw } from "./quadrature-law";
