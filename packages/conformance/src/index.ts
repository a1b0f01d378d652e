export { checkConduit } from "./check-conduit";
export type { CheckName, CheckResult, ConduitBuilder, ConformanceOptions, ConformanceReport } from "./types";
