import { ShearLaw, Conduit } from "@rheoduct/core";
type ConduitBuilder = (law: ShearLaw, scale: number) => Conduit;
interface ConformanceOptions {
    readonly newtonianFlowRate?: number;
}
type CheckName = "newtonian" | "oddness" | "monotonicity" | "scaling" | "inverse" | "derivatives" | "profile";
interface CheckResult {
    readonly name: CheckName;
    readonly fluid: string;
    readonly problems: readonly string[];
}
interface ConformanceReport {
    readonly passed: boolean;
    readonly checks: readonly CheckResult[];
    readonly failures: readonly string[];
}
declare function checkConduit(build: ConduitBuilder, options?: ConformanceOptions): ConformanceReport;
export { type CheckName, type CheckResult, type ConduitBuilder, type ConformanceOptions, type ConformanceReport, checkConduit };
