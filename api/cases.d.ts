import { Interval, Conduit, Flow, FluidSpec, FlowCurve, ShearLaw } from "@rheoduct/core";
import { Uncertainty, Fit, FittedFluid, FitOptions } from "@rheoduct/fit";
import { QuantityKind } from "@rheoduct/units";
interface Measured {
    readonly shearRateRange: Interval;
    readonly uncertainty?: Uncertainty;
    readonly scatter?: number;
    readonly warnings?: readonly string[];
}
interface FluidDocument {
    readonly version?: 1;
    readonly model: string;
    readonly measured?: Measured;
    readonly [parameter: string]: unknown;
}
interface ConduitDocument {
    readonly shape: string;
    readonly [dimension: string]: string | number;
}
type Drive = "pressureGradient" | "pressureDrop" | "flowRate" | "meanVelocity";
interface Case extends Partial<Readonly<Record<Drive, number>>> {
    readonly version: 1;
    readonly name?: string;
    readonly fluid: FluidDocument;
    readonly conduit: ConduitDocument;
    readonly length?: number;
    readonly density?: number;
    readonly tolerance?: number;
}
interface CaseResult extends Omit<Flow, "at" | "profile" | "wall" | "errorEstimate">, Partial<Similarity> {
    readonly name?: string;
    readonly pressureDrop?: number;
    readonly yieldGradient: number;
    readonly hydraulicDiameter: number;
    readonly errorEstimate: number;
    readonly intervals?: Partial<Readonly<Record<Drive, Interval>>>;
    readonly fluid: FluidSpec;
    readonly conduit: ConduitDocument;
    readonly notes: string[];
    readonly warnings: string[];
}
interface Similarity {
    readonly effectiveViscosity: number;
    readonly reynoldsNumber: number;
    readonly fanningFrictionFactor: number;
    readonly darcyFrictionFactor: number;
}
interface Analysis {
    readonly case: Case;
    readonly conduit: Conduit;
    readonly flow: Flow;
    readonly result: CaseResult;
}
interface CurveFit {
    readonly fit: Fit | FittedFluid;
    readonly ranking: Fit[];
    readonly document: FluidDocument;
    readonly note: string;
}
declare function fitCurve(curve: FlowCurve, model?: string, options?: FitOptions): CurveFit;
declare function fluidDocument({ fluid, shearRateRange, uncertainty, warnings }: Fit): FluidDocument;
declare function parseCase(document: unknown): Case;
declare function kindOfDrive(drive: Drive, conduit: ConduitDocument): QuantityKind;
declare function parseFluid(document: unknown): FluidDocument;
type Schema = Record<string, unknown>;
declare function caseSchema(): Schema;
interface ShapeDimension {
    readonly name: string;
    readonly diameter?: string;
    readonly example: number;
    readonly mark: {
        readonly along: "y" | "z" | "slant";
        readonly from: "wall" | "origin";
    };
}
interface Shape {
    readonly title: string;
    readonly dimensions: readonly ShapeDimension[];
    build(law: ShearLaw, lengths: Readonly<Record<string, number>>, options: {
        tolerance?: number;
    }): Conduit;
}
declare const shapes: Readonly<Record<string, Shape>>;
declare function solveCase(document: unknown): CaseResult;
declare function createConduit(document: unknown): Conduit;
declare function analyzeCase(document: unknown): Analysis;
interface SummaryRow {
    readonly name: string;
    readonly label: string;
    readonly kind: QuantityKind;
    readonly value: number;
    readonly interval?: Interval;
}
declare function summarize(result: CaseResult): SummaryRow[];
export { type Analysis, type Case, type CaseResult, type ConduitDocument, type CurveFit, type Drive, type FluidDocument, type Measured, type Shape, type ShapeDimension, type Similarity, type SummaryRow, analyzeCase, caseSchema, createConduit, fitCurve, fluidDocument, kindOfDrive, parseCase, parseFluid, shapes, solveCase, summarize };
