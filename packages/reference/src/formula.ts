import { type Fluid, InputError, requireFinite, requireFluid, requirePositive } from "@rheoduct/core";

/** Flow rate, in SI, from a size (a slit's gap, a pipe's radius) and dp/dx. */
export type FlowFormula = (size: number, pressureGradient: number) => number;

/** Extends a formula in G = |dp/dx| > 0 to either sign, with checks. */
export function signed(magnitude: (size: number, gradient: number) => number): FlowFormula {
  return (size, pressureGradient) => {
    requirePositive("size", size);
    if (requireFinite("pressureGradient", pressureGradient) === 0) return 0;
    return pressureGradient < 0 ? magnitude(size, -pressureGradient) : 0 - magnitude(size, pressureGradient);
  };
}

/** The parameters of a fluid that must be of one model. */
export function parametersOf(fluid: Fluid, model: string): Readonly<Record<string, number>> {
  const { model: given, ...parameters } = requireFluid(fluid).spec;
  if (given === model) return parameters as Record<string, number>;
  throw new InputError("fluid", `must be a ${model} fluid for this formula, got ${given}`);
}
