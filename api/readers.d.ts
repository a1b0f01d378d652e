import { FlowCurve } from "@rheoduct/core";
interface ReadOptions {
    readonly columns?: string | readonly string[] | undefined;
}
interface FlowCurves {
    readonly curves: FlowCurve[];
    readonly warnings: string[];
}
interface FlowReading {
    readonly pressureGradient?: number;
    readonly pressureDrop?: number;
    readonly flowRate: number;
}
interface ReadingSeries {
    readonly name: string;
    readonly readings: FlowReading[];
    readonly diameter?: number;
    readonly radius?: number;
    readonly length?: number;
    readonly perWidth?: true;
}
interface FlowReadings {
    readonly series: ReadingSeries[];
    readonly warnings: string[];
}
declare function readFlowCurves(data: Uint8Array | string, options?: ReadOptions): Promise<FlowCurves>;
declare function readFlowReadings(data: Uint8Array | string, options?: ReadOptions): Promise<FlowReadings>;
declare const readLimits: {
    readonly bytes: number;
    readonly unpackedBytes: number;
    readonly rows: 250000;
    readonly columns: 2000;
    readonly cells: 10000000;
    readonly blocks: 10000;
};
declare function selectCurve<Curve extends {
    readonly name: string;
}>(curves: readonly Curve[], choice?: string | number): Curve;
export { type FlowCurves, type FlowReading, type FlowReadings, type ReadOptions, type ReadingSeries, readFlowCurves, readFlowReadings, readLimits, selectCurve };
