import type { ErrorCurve, PaperErrors } from "@rheoduct/reference";
import { createFluid } from "@rheoduct/viscosity";
import { GRADIENT, SHEAR_RATE, VISCOSITY } from "../figures/charts";
import type { Chart } from "../figures/line-plot";
import type { Measure } from "../figures/plot";
import { logSpaced } from "../spacing";
import type { Accuracy } from "../work/accuracy";

const CONSTRUCTIONS = [
  { name: "paper", label: "The paper's", colour: 1 },
  { name: "adaptive", label: "Ours", colour: 0 },
] as const;

/** The same for every N, so that the curves are seen to fall as the slider moves. */
const ERROR: Measure = { label: "Relative error", kind: "number", scale: "log", range: [1e-9, 0.3] };
const RATES = [1e-6, 1e7] as const;

export function breakpointsChart(accuracy: Accuracy): Chart {
  const { viscosity } = createFluid("paper");
  const trace = (x: number[]) => ({ x, y: x.map((rate) => viscosity(rate)) });
  return {
    x: { ...SHEAR_RATE, range: RATES },
    y: VISCOSITY,
    series: [
      { label: "Carreau fluid", ...trace(logSpaced(...RATES, 200)), colour: 6 },
      ...CONSTRUCTIONS.map(({ name, ...look }) => ({
        ...look,
        ...trace(accuracy[name].breakpoints),
        style: "points" as const,
      })),
    ],
  };
}

export function viscosityErrorChart(accuracy: Accuracy): Chart {
  return errorChart(accuracy, { ...SHEAR_RATE, range: RATES }, (errors) => errors.viscosity);
}

/** `which` counts the paper's four gradients. */
export function velocityErrorChart(accuracy: Accuracy, which: number): Chart {
  return errorChart(
    accuracy,
    { label: "Distance from the centre", kind: "length" },
    (errors) => errors.velocity[which],
  );
}

export function flowRateErrorChart(accuracy: Accuracy): Chart {
  return errorChart(accuracy, { ...GRADIENT, scale: "linear" }, (errors) => errors.flowRate);
}

function errorChart(accuracy: Accuracy, x: Measure, pick: (errors: PaperErrors) => ErrorCurve): Chart {
  const series = CONSTRUCTIONS.map(({ name, ...look }) => {
    const curve = pick(accuracy[name].errors);
    return { ...look, x: curve.x, y: curve.error };
  });
  return { x, y: ERROR, series };
}
