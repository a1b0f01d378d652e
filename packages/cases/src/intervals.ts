import { type Conduit, type Flow, type FluidSpec, type Interval, RheoductError } from "@rheoduct/core";
import { predictionInterval } from "@rheoduct/fit";
import { assemble } from "./assemble";
import { drive, givenGradient } from "./drive";
import { specOf } from "./parse-fluid";
import type { Case, CaseResult } from "./types";

type Predict = (fluid: FluidSpec) => number;

interface Spread {
  readonly interval?: Interval;
  readonly warnings: string[];
}

/** Each interval takes a dozen solves, and needs few digits. */
const COSTLY_TOLERANCE = 1e-3;
const NORMAL_95 = 1.96;

/** Carries a measured fluid's uncertainty to whatever the case solves for. */
export function intervalsOf(
  input: Case,
  conduit: Conduit,
  flow: Flow,
): Pick<CaseResult, "intervals" | "warnings"> {
  const unknown = givenGradient(input) === undefined ? "pressureGradient" : "flowRate";
  const tolerance = conduit.costly ? COSTLY_TOLERANCE : input.tolerance;
  const predict: Predict = (fluid) => drive(input, assemble(fluid, input.conduit, tolerance))[unknown];
  const spread = spreadOf(input, predict);
  if (!spread.interval) return { warnings: spread.warnings };

  const interval = ordered(...spread.interval, flow[unknown]);
  const times = (factor: number): Interval => ordered(...interval.map((end) => end * factor + 0));
  const derived =
    unknown === "flowRate"
      ? { meanVelocity: times(1 / conduit.section.area) }
      : input.length && { pressureDrop: times(-input.length) };
  return { intervals: { [unknown]: interval, ...derived }, warnings: spread.warnings };
}

function spreadOf({ fluid }: Case, predict: Predict): Spread {
  const spec = specOf(fluid);
  const { uncertainty, scatter } = fluid.measured ?? {};
  if (uncertainty) {
    if (JSON.stringify(uncertainty.fluid) === JSON.stringify(spec))
      return predictionInterval(uncertainty, predict);
    return { warnings: ["the fluid's parameters were changed after its fit, so no interval is given"] };
  }
  return scatter !== undefined && spec.model === "tabulated"
    ? shifted(spec, scatter, predict)
    : { warnings: [] };
}

/** A table follows each point's error, so the whole curve is moved by the error of one point. */
function shifted(fluid: FluidSpec, scatter: number, predict: Predict): Spread {
  const scaled = (factor: number): number =>
    predict({ ...fluid, viscosity: (fluid.viscosity as number[]).map((viscosity) => viscosity * factor) });
  try {
    const factor = Math.exp(NORMAL_95 * scatter);
    return { interval: ordered(scaled(factor), scaled(1 / factor)), warnings: [] };
  } catch (error) {
    if (!(error instanceof RheoductError)) throw error;
    return {
      warnings: [`no interval is given: a curve within the data's scatter has no result (${error.message})`],
    };
  }
}

function ordered(...values: number[]): Interval {
  return [Math.min(...values), Math.max(...values)];
}
