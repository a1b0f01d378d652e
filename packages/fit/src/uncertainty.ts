import {
  describeValue,
  type FluidSpec,
  InputError,
  RheoductError,
  requireKeys,
  requireOneOf,
} from "@rheoduct/core";
import { createFluid, type ModelName, models } from "@rheoduct/viscosity";
import { parametricModels } from "./space";
import type { Uncertainty } from "./types";

const MAX_EXTREMES = 16;

/** A stored `Fit.uncertainty`, checked: anything amiss raises an `InputError` that names its field. */
export function parseUncertainty(stored: unknown): Uncertainty {
  const given = requireKeys("uncertainty", stored, ["version", "fluid", "axes", "extremes"]);
  if (given.version !== 1) {
    throw new InputError("uncertainty.version", `must be 1, got ${describeValue(given.version)}`);
  }
  const model = requireOneOf(
    "uncertainty.fluid.model",
    (given.fluid as FluidSpec)?.model,
    parametricModels(),
  );
  const count = models[model].parameters.length;
  const values = (field: string, list: unknown): number[] => {
    const numbers = listOf(field, list, count, count) as number[];
    checkedFluid(field, specOf(model, numbers));
    return numbers;
  };
  return {
    version: 1,
    fluid: checkedFluid("uncertainty.fluid", given.fluid as FluidSpec),
    axes: listOf("uncertainty.axes", given.axes, 0, count).map((axis, i) => {
      const field = `uncertainty.axes[${i}]`;
      const [low, high] = listOf(field, axis, 2, 2);
      return [values(`${field}[0]`, low), values(`${field}[1]`, high)];
    }),
    extremes: listOf("uncertainty.extremes", given.extremes, 0, MAX_EXTREMES).map((list, i) =>
      values(`uncertainty.extremes[${i}]`, list),
    ),
  };
}

/** The fluid whose parameters are listed in the catalogue's order. */
export function specOf(model: string, values: readonly number[]): FluidSpec {
  const { parameters } = models[model as ModelName];
  return { model, ...Object.fromEntries(parameters.map(({ name }, j) => [name, values[j]])) };
}

function listOf(field: string, list: unknown, min: number, max: number): unknown[] {
  if (Array.isArray(list) && list.length >= min && list.length <= max) return [...list];
  throw new InputError(field, `must be a list of ${min === max ? max : `at most ${max}`} items`);
}

function checkedFluid(field: string, spec: FluidSpec): FluidSpec {
  try {
    return createFluid(spec).spec;
  } catch (error) {
    throw error instanceof RheoductError ? new InputError(`${field}.${error.field}`, error.problem) : error;
  }
}
