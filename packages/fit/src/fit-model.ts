import type { Fluid } from "@rheoduct/core";
import { type Curve, centre, groupByRate, mean, type Point, rangesOf, sortedPoints } from "./curve";
import { report } from "./report";
import { type Evidence, refine, search } from "./search";
import { checkedFamily } from "./space";
import type { Fit, FitOptions, ParametricModel } from "./types";

/** A longer curve is searched and profiled in this many bins, and only polished point by point. */
const BINS = 100;

/** Fits a model to a flow curve by least squares in ln(stress). It needs no starting guess. */
export function fitModel(curve: Curve, model: ParametricModel, options: FitOptions = {}): Fit {
  const points = sortedPoints(curve);
  const family = checkedFamily(model, options);
  const [low, high] = rangesOf(points).rate;
  const whole: Evidence = {
    points,
    risesTo: high,
    misfit: (fluid: Fluid): number[] => points.map((point) => logError(fluid, point)),
  };
  if (points.length <= BINS) {
    const optimum = search(family, whole);
    return report(optimum, whole, whole.misfit(optimum.fluid));
  }
  const bins = groupByRate(points, Math.log(high / low) / BINS);
  const optimum = refine(search(family, binned(whole, bins)), whole);
  return report(optimum, binned(whole, bins, optimum.fluid), whole.misfit(optimum.fluid));
}

export function logError(fluid: Fluid, { rate, viscosity }: Point): number {
  return Math.log((fluid.yieldStress + fluid.excessStress(rate)) / (viscosity * rate));
}

/** One weighted point for each bin. Given a fluid, the bins are corrected for its curvature within them. */
function binned(whole: Evidence, bins: readonly Point[][], fluid?: Fluid): Evidence {
  const centres = bins.map(centre);
  const offsets = bins.map((bin, i) =>
    fluid ? mean(bin.map((point) => logError(fluid, point))) - logError(fluid, centres[i]) : 0,
  );
  return {
    ...whole,
    misfit: (trial: Fluid): number[] =>
      centres.map((point, i) => Math.sqrt(bins[i].length) * (logError(trial, point) + offsets[i])),
  };
}
