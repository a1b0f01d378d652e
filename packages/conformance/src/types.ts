import type { Conduit, ShearLaw } from "@rheoduct/core";

/** Builds the conduit under test with this law, and with every length multiplied by `scale`. */
export type ConduitBuilder = (law: ShearLaw, scale: number) => Conduit;

export interface ConformanceOptions {
  /** A known Newtonian flow rate at scale 1, for a viscosity of 1 Pa·s and dp/dx = −1 Pa/m. */
  readonly newtonianFlowRate?: number;
}

export type CheckName =
  "newtonian" | "oddness" | "monotonicity" | "scaling" | "inverse" | "derivatives" | "profile";

export interface CheckResult {
  readonly name: CheckName;
  /** The model of the fluid that it was run with. */
  readonly fluid: string;
  /** What was wrong, in words; empty if the check passed. */
  readonly problems: readonly string[];
}

export interface ConformanceReport {
  readonly passed: boolean;
  readonly checks: readonly CheckResult[];
  /** Every problem, as `check (fluid): problem`. */
  readonly failures: readonly string[];
}
