export { fitModel } from "./fit-model";
export { type ConduitBuilder, fitReadings, type Reading } from "./fit-readings";
export { type MonotoneCurve, monotoneCurve } from "./monotone-curve";
export { type Prediction, predictionInterval } from "./prediction";
export { rankModels } from "./rank-models";
export type { Fit, FitOptions, FittedFluid, FittedParameter, ParametricModel, Uncertainty } from "./types";
export { parseUncertainty } from "./uncertainty";
