import { type Conduit, describeValue } from "@rheoduct/core";

/** One fluid in the conduit under test. */
export interface Trial {
  readonly conduit: Conduit;
  /** Ascending values of |dp/dx| at which it flows, Pa/m. */
  readonly gradients: readonly [number, number, number];
  /** The same fluid in the same shape at another size. */
  resized(scale: number): Conduit;
}

/** A check yields what it finds wrong. */
export type Problems = Generator<string, void>;

/** Two answers may each be off by the tolerance, and by rounding. */
export function allowance(conduit: Conduit): number {
  return 2 * conduit.tolerance + 1e-12;
}

/** A problem unless the two agree to a relative error. An expected 0 must be met exactly. */
export function* agree(what: string, actual: number, expected: number, allowed: number): Problems {
  if (Math.abs(actual - expected) <= allowed * Math.abs(expected)) return;
  const margin = allowed > 0 ? ` to within ${allowed.toExponential(1)}` : "";
  yield `${what} is ${describeValue(actual)}, but should be ${describeValue(expected)}${margin}`;
}

export const at = (pressureGradient: number): string => `at ${describeValue(pressureGradient)} Pa/m`;
