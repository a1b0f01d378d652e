export { readFlowCurves } from "./flow-curves";
export { readFlowReadings } from "./flow-readings";
export { readLimits } from "./limits";
export { selectCurve } from "./select";
export type { FlowCurves, FlowReading, FlowReadings, ReadingSeries, ReadOptions } from "./types";
