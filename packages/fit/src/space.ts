import {
  type Fluid,
  InputError,
  type Interval,
  requireBetween,
  requireKeys,
  requireOneOf,
  requirePositive,
} from "@rheoduct/core";
import { createFluid, models, type ParameterInfo } from "@rheoduct/viscosity";
import { MIN_FLOW_INDEX, type Ranges } from "./curve";
import type { Vector } from "./least-squares";
import type { FitOptions, ParametricModel } from "./types";

export type Values = Readonly<Record<string, number>>;

/** A model, less the parameters that are held. */
export interface Family {
  readonly model: ParametricModel;
  readonly fixed: Values;
  readonly free: readonly ParameterInfo[];
}

/** The free parameters as coordinates: ln p, or asinh(p/scale) for one that may be 0. */
export interface Space extends Family {
  readonly bounds: readonly Interval[];
  coordinates(values: Values): Vector;
  values(x: Vector): Values;
  /** Undefined where the values make no fluid. */
  fluid(x: Vector): Fluid | undefined;
}

/** How far beyond the data a plateau or a corner is looked for. */
const REACH = 1e6;
const MAX_FLOW_INDEX = 10;

export function parametricModels(): ParametricModel[] {
  return Object.keys(models).filter((name) => name !== "tabulated") as ParametricModel[];
}

export function checkedFamily(name: ParametricModel, options: FitOptions): Family {
  const model = requireOneOf("model", name, parametricModels());
  const { parameters } = models[model];
  const given = requireKeys(
    `the ${model} model`,
    fixedOption(options),
    parameters.map(({ name }) => name),
  );
  const fixed: Record<string, number> = {};
  for (const { name, mayBeZero } of parameters) {
    if (given[name] === undefined) continue;
    fixed[name] = mayBeZero
      ? requireBetween(name, given[name], 0, Infinity)
      : requirePositive(name, given[name]);
  }
  return { model, fixed, free: parameters.filter(({ name }) => !(name in fixed)) };
}

/** The held values, whose names may be those of any model. */
export function fixedOption(options: FitOptions): Values {
  const { fixed = {} } = requireKeys("options", options, ["fixed"]);
  const names = parametricModels().flatMap((model) => models[model].parameters.map(({ name }) => name));
  return requireKeys("fixed", fixed, [...new Set(names)]) as Values;
}

export function parameterSpace(family: Family, ranges: Ranges): Space {
  const { model, fixed, free } = family;
  // Below its scale a yield stress or a last plateau is a small, linear correction to every point.
  const scales = free.map(({ kind }) => (kind === "stress" ? ranges.stress[0] : ranges.viscosity[0]) / 2);
  const coordinate = (value: number, j: number): number =>
    free[j].mayBeZero ? Math.asinh(value / scales[j]) : Math.log(value);

  function values(x: Vector): Values {
    const all = { ...fixed };
    free.forEach(({ name, mayBeZero }, j) => {
      all[name] = mayBeZero ? scales[j] * Math.sinh(x[j]) : Math.exp(x[j]);
    });
    return all;
  }

  return {
    ...family,
    bounds: free.map((parameter, j) => {
      const [low, high] = limits(model, parameter, ranges);
      return [parameter.mayBeZero ? 0 : coordinate(low, j), coordinate(high, j)];
    }),
    coordinates: (given: Values): Vector => free.map(({ name }, j) => coordinate(given[name], j)),
    values,
    fluid(x: Vector): Fluid | undefined {
      try {
        return createFluid({ model, ...values(x) });
      } catch (error) {
        if (error instanceof InputError) return undefined;
        throw error;
      }
    },
  };
}

/** Where a parameter is searched for. */
function limits(model: ParametricModel, { name, kind }: ParameterInfo, ranges: Ranges): Interval {
  const { rate, stress, viscosity } = ranges;
  const around = ([low, high]: Interval): Interval => [low / REACH, high * REACH];
  if (kind === "viscosity") return around(viscosity);
  if (kind === "stress") return around(stress);
  if (kind === "time") return around([1 / rate[1], 1 / rate[0]]);
  if (kind === "consistency") {
    const [least, most] = [Math.max(rate[1], 1), Math.min(rate[0], 1)].map((end) => end ** -MAX_FLOW_INDEX);
    return around([Math.max(stress[0] * least, 1e-200), Math.min(stress[1] * most, 1e200)]);
  }
  if (name === "flowIndex") return [MIN_FLOW_INDEX, MAX_FLOW_INDEX];
  // Ellis's exponent is the reciprocal of a flow index. The others say how sharp a corner is.
  return model === "ellis" ? [1 / MAX_FLOW_INDEX, 1 / MIN_FLOW_INDEX] : [0.05, 20];
}
