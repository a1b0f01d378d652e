import { InputError } from "@rheoduct/core";
import { models } from "@rheoduct/viscosity";
import { type Curve, sortedPoints } from "./curve";
import { percent } from "./diagnose";
import { fitModel } from "./fit-model";
import { distinctRates } from "./search";
import { checkedFamily, fixedOption, parametricModels } from "./space";
import { ASSUMED_SCATTER, MIN_POINTS_FOR_AICC, RESOLUTION } from "./statistics";
import type { Fit, FitOptions } from "./types";

/**
 * Fits every model that the curve has enough distinct rates for, and orders them by AICc, best first.
 * With `fixed`, only the models that have all of those parameters take part.
 */
export function rankModels(curve: Curve, options: FitOptions = {}): Fit[] {
  const points = sortedPoints(curve);
  const held = Object.keys(fixedOption(options));
  const families = parametricModels()
    .filter((model) => held.every((name) => models[model].parameters.some((each) => each.name === name)))
    .map((model) => checkedFamily(model, options));
  if (families.length === 0) throw new InputError("fixed", `no model has all of ${held.join(", ")}`);

  const fits: Fit[] = [];
  const refusals: InputError[] = [];
  for (const { model } of families) {
    try {
      fits.push(fitModel(curve, model, options));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
    }
  }
  if (fits.length === 0) throw refusals[0];

  const rates = distinctRates(points);
  // A model that passes through more rates than it has parameters is right, whatever AICc charges for them.
  const exact = (fit: Fit): number => Number(fit.rmsLogError <= RESOLUTION && rates > fittedCount(fit));
  fits.sort((a, b) => exact(b) - exact(a) || score(a) - score(b));
  const caveats = [
    ...(rates === 1 ? ["one shear rate cannot show whether the fluid is Newtonian"] : []),
    ...(points.length < MIN_POINTS_FOR_AICC
      ? [
          `there are too few points for AICc, so the models were ranked for a scatter of ${percent(ASSUMED_SCATTER)}`,
        ]
      : []),
  ];
  return fits.map((fit) => ({ ...fit, warnings: [...fit.warnings, ...caveats] }));
}

function fittedCount({ parameters }: Fit): number {
  return parameters.filter(({ status }) => status !== "fixed").length;
}

/** AICc; or with few points, AIC for a known scatter. Among enough points, a model without an AICc is last. */
function score(fit: Fit): number {
  if (fit.points >= MIN_POINTS_FOR_AICC) return fit.aicc ?? Number.MAX_VALUE;
  return fit.points * (Math.max(fit.rmsLogError, RESOLUTION) / ASSUMED_SCATTER) ** 2 + 2 * fittedCount(fit);
}
