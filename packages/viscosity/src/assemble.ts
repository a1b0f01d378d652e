import { type Fluid, type FluidSpec, requireBetween, requireKeys, requirePositive } from "@rheoduct/core";
import { mayBeZero, type Signature } from "./parameters";

/** Checks a model's parameters, and returns a copy under the model's name. */
export function checkedSpec<P extends object>([model, ...names]: Signature, parameters: P): P & FluidSpec {
  const given = requireKeys(model, parameters, names);
  const values = names.map((name) => [
    name,
    mayBeZero(name) ? requireBetween(name, given[name], 0, Infinity) : requirePositive(name, given[name]),
  ]);
  return { model, ...Object.fromEntries(values) };
}

/** A fluid given by η(γ̇). */
export function viscousFluid(
  spec: FluidSpec,
  viscosity: (shearRate: number) => number,
  kinks: readonly number[] = [],
): Fluid {
  return {
    spec,
    yieldStress: 0,
    kinks,
    viscosity: (shearRate: number): number => viscosity(requireRate(shearRate)),
    excessStress: (shearRate: number): number => viscosity(shearRate) * shearRate,
  };
}

/** A fluid given by τ − τy as a function of γ̇. */
export function plasticFluid(
  spec: FluidSpec,
  yieldStress: number,
  excessStress: (shearRate: number) => number,
  kinks: readonly number[] = [],
): Fluid {
  const viscosity = (shearRate: number): number => (yieldStress + excessStress(shearRate)) / shearRate;
  return {
    spec,
    yieldStress,
    kinks,
    viscosity: (shearRate: number): number => viscosity(requireRate(shearRate)),
    excessStress,
  };
}

function requireRate(shearRate: number): number {
  return requireBetween("shearRate", shearRate, 0, Infinity);
}
