import { FlowCurve, FluidSpec, Interval, Fluid, Conduit } from "@rheoduct/core";
import { ModelName } from "@rheoduct/viscosity";
type Curve = Pick<FlowCurve, "shearRate" | "viscosity">;
type ParametricModel = Exclude<ModelName, "tabulated">;
interface FitOptions {
    readonly fixed?: Readonly<Record<string, number>>;
}
interface FittedParameter {
    readonly name: string;
    readonly value: number;
    readonly interval: readonly [
        number,
        number | null
    ];
    readonly status: "fitted" | "fixed" | "undetermined";
}
interface Uncertainty {
    readonly version: 1;
    readonly fluid: FluidSpec;
    readonly axes: readonly (readonly [
        readonly number[],
        readonly number[]
    ])[];
    readonly extremes: readonly (readonly number[])[];
}
interface FittedFluid {
    readonly fluid: FluidSpec;
    readonly rmsLogError: number;
    readonly points: number;
    readonly shearRateRange: Interval;
    readonly warnings: string[];
}
interface Fit extends FittedFluid {
    readonly aicc: number | null;
    readonly parameters: FittedParameter[];
    readonly uncertainty: Uncertainty;
}
declare function fitModel(curve: Curve, model: ParametricModel, options?: FitOptions): Fit;
interface Reading {
    readonly pressureGradient: number;
    readonly flowRate: number;
}
type ConduitBuilder = (fluid: Fluid) => Conduit | readonly Conduit[];
declare function fitReadings(readings: readonly Reading[], model: ParametricModel, conduitFor: ConduitBuilder, options?: FitOptions): Fit;
interface MonotoneCurve extends FittedFluid {
    readonly maxLogError: number;
}
declare function monotoneCurve(curve: Curve): MonotoneCurve;
interface Prediction {
    readonly value: number;
    readonly interval: Interval;
    readonly warnings: string[];
}
declare function predictionInterval(uncertainty: Uncertainty, predict: (fluid: FluidSpec) => number): Prediction;
declare function rankModels(curve: Curve, options?: FitOptions): Fit[];
declare function parseUncertainty(stored: unknown): Uncertainty;
export { type ConduitBuilder, type Fit, type FitOptions, type FittedFluid, type FittedParameter, type MonotoneCurve, type ParametricModel, type Prediction, type Reading, type Uncertainty, fitModel, fitReadings, monotoneCurve, parseUncertainty, predictionInterval, rankModels };
