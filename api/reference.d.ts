import { Fluid, ShearLaw, Conduit } from "@rheoduct/core";
type FlowFormula = (size: number, pressureGradient: number) => number;
declare function appendixScheme(fluid: Fluid, options?: {
    readonly nodes?: number;
}): FlowFormula;
declare function powerLawSlit(fluid: Fluid): FlowFormula;
declare function powerLawPipe(fluid: Fluid): FlowFormula;
declare function truncatedPowerLawSlit(fluid: Fluid): FlowFormula;
interface DirectSolve {
    readonly flowRate: FlowFormula;
    withDerivative(gap: number, pressureGradient: number): {
        flowRate: number;
        byGradient: number;
    };
}
declare function directSolve(fluid: Fluid): DirectSolve;
declare function hypergeometricSlit(fluid: Fluid): FlowFormula;
declare function layerSum(law: ShearLaw): FlowFormula;
interface ErrorSummary {
    readonly max: number;
    readonly mean: number;
}
interface ErrorCurve extends ErrorSummary {
    readonly x: number[];
    readonly error: number[];
}
interface PaperErrors<Errors extends ErrorSummary = ErrorCurve> {
    readonly viscosity: Errors;
    readonly velocity: readonly (Errors & {
        readonly gradient: number;
    })[];
    readonly flowRate: Errors;
}
declare function paperErrors(approximate: Conduit, exact: Conduit): PaperErrors;
declare const printedErrors: Readonly<Record<number, PaperErrors<ErrorSummary>>>;
declare function quadratureLaw(fluid: Fluid): ShearLaw;
export { type DirectSolve, type ErrorCurve, type ErrorSummary, type FlowFormula, type PaperErrors, appendixScheme, directSolve, hypergeometricSlit, layerSum, paperErrors, powerLawPipe, powerLawSlit, printedErrors, quadratureLaw, truncatedPowerLawSlit };
