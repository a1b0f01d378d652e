import type { Conduit, Flow, Interval } from "@rheoduct/core";
import { formatNumber } from "@rheoduct/units";
import { reynolds } from "./similarity";
import type { Case, CaseResult, FluidDocument, Similarity } from "./types";

/** Where transition starts in a pipe. Other shapes, and thinning fluids, mostly stay laminar a little longer. */
const LAMINAR_LIMIT = 2100;
const WATER_DENSITY = 1000;

const brief = (value: number): string => formatNumber(value, 3);

/** What a user should know before trusting the numbers. */
export function advise(
  input: Case,
  conduit: Conduit,
  flow: Flow,
  ratios: Partial<Similarity>,
): Pick<CaseResult, "notes" | "warnings"> {
  const warnings = [
    missedTolerance(conduit, flow),
    noFlow(conduit, flow),
    outsideData(input.fluid, flow),
    turbulence(ratios),
    shortConduit(input, conduit, ratios),
    ...(input.fluid.measured?.warnings ?? []),
  ];
  const notes = [backwardFlow(input), uncheckedTurbulence(input, conduit, flow, ratios)];
  return { notes: notes.filter(isText), warnings: warnings.filter(isText) };
}

function isText(message: string | undefined): message is string {
  return message !== undefined;
}

function backwardFlow({ pressureGradient = 0 }: Case): string | undefined {
  return pressureGradient > 0
    ? "pressure rises along x at a positive dp/dx, so the flow is negative"
    : undefined;
}

function missedTolerance({ tolerance }: Conduit, { errorEstimate }: Flow): string | undefined {
  if (errorEstimate <= tolerance) return undefined;
  return `the tolerance of ${brief(tolerance)} was not reached: the flow rate at this gradient may be off by ${brief(errorEstimate)} of its value`;
}

function noFlow({ yieldGradient }: Conduit, { flowRate }: Flow): string | undefined {
  if (flowRate !== 0 || yieldGradient === 0) return undefined;
  return `nothing flows: the fluid does not yield until the gradient passes ${formatNumber(yieldGradient, 5)} Pa/m`;
}

function outsideData(fluid: FluidDocument, flow: Flow): string | undefined {
  const range = measuredRange(fluid);
  const rate = flow.maxWallShearRate;
  if (!range || flow.pressureGradient === 0 || (rate >= range[0] && rate <= range[1])) return undefined;
  const beyond =
    fluid.model === "tabulated" ? "the viscosity is held at its end value" : "the model is extrapolated";
  return `the wall shear rate, ${brief(rate)} 1/s, is outside the measured range of ${range.map(brief).join(" to ")} 1/s; ${beyond} there`;
}

function measuredRange({ model, measured, shearRate }: FluidDocument): Interval | undefined {
  if (measured || model !== "tabulated") return measured?.shearRateRange;
  const rates = shearRate as number[];
  return [rates[0], rates[rates.length - 1]];
}

function turbulence({ reynoldsNumber = 0 }: Partial<Similarity>): string | undefined {
  if (reynoldsNumber <= LAMINAR_LIMIT) return undefined;
  return `the flow is unlikely to be laminar: the Reynolds number is ${brief(reynoldsNumber)}, above ${LAMINAR_LIMIT}; turbulent flow needs more pressure for the same flow rate`;
}

function uncheckedTurbulence(
  { density }: Case,
  { hydraulicDiameter }: Conduit,
  { meanVelocity }: Flow,
  { effectiveViscosity }: Partial<Similarity>,
): string | undefined {
  if (density !== undefined || effectiveViscosity === undefined) return undefined;
  const number = reynolds(WATER_DENSITY, meanVelocity, hydraulicDiameter, effectiveViscosity);
  if (number <= LAMINAR_LIMIT) return undefined;
  return `laminar flow is assumed, but at the density of water the Reynolds number would be ${brief(number)}; give a density to check`;
}

function shortConduit(
  { length }: Case,
  { hydraulicDiameter }: Conduit,
  { reynoldsNumber = 0 }: Partial<Similarity>,
): string | undefined {
  // The laminar entrance length of a Newtonian pipe, as an order of magnitude for the rest.
  const entrance = (0.6 + 0.056 * reynoldsNumber) * hydraulicDiameter;
  if (length === undefined || reynoldsNumber > LAMINAR_LIMIT || entrance < length / 2) return undefined;
  return `the flow takes about ${formatNumber(entrance, 2)} m of the ${brief(length)} m length to develop; entrance losses are not included`;
}
