import { paperConstruction, precondition } from "@rheoduct/preconditioner";
import {
  appendixScheme,
  directSolve,
  hypergeometricSlit,
  layerSum,
  quadratureLaw,
} from "@rheoduct/reference";
import { slit } from "@rheoduct/slit";
import { tabulate } from "@rheoduct/table";
import { createFluid } from "@rheoduct/viscosity";

export interface Timing {
  readonly method: string;
  readonly ours: boolean;
  /** For one flow rate, in the median round. */
  readonly nanoseconds: number;
  /** The largest relative error against quadrature. */
  readonly error: number;
}

const GAP = 1e-3;
const QUERIES = 1024;
const ROUNDS = 5;
/** Long beside the browser's timer, which may tick only once a millisecond. */
const ROUND_MS = 50;

/** Times the paper's slit problem by each method, and yields the list as it grows. */
export function* measureSpeed(_run: object): Generator<Timing[]> {
  const fluid = createFluid("paper");
  const channel = slit(precondition(fluid), { gap: GAP });
  const table = tabulate(channel);
  const { sizes, pressureGradients, flowRates } = table.lend(QUERIES);
  sizes.fill(GAP);
  // From 1 to 150 Pa/m in steps of the golden ratio, so that no query is like the last.
  for (let i = 0; i < QUERIES; i++) pressureGradients[i] = -1 - 149 * ((i * 0.6180339887) % 1);
  const exact = slit(quadratureLaw(fluid), { gap: GAP });
  const truth = pressureGradients.map((gradient) => exact.flowRate(gradient));

  const oneByOne = (formula: (gap: number, gradient: number) => number) => (): void => {
    for (let i = 0; i < QUERIES; i++) flowRates[i] = formula(sizes[i], pressureGradients[i]);
  };
  const methods: [string, boolean, () => void][] = [
    ["Table, in a batch", true, () => table.flowRates(sizes, pressureGradients, flowRates)],
    ["Table, one call each", true, oneByOne(table.flowRate)],
    ["Piecewise law, by moments", true, oneByOne((_, gradient) => channel.flowRate(gradient))],
    ["The paper's sum, N = 200", false, oneByOne(layerSum(paperConstruction(fluid, { breakpoints: 200 })))],
    ["Hypergeometric form", false, oneByOne(hypergeometricSlit(fluid))],
    ["Newton and 24-point Gauss", false, oneByOne(directSolve(fluid).flowRate)],
    ["The paper's appendix scheme", false, oneByOne(appendixScheme(fluid))],
  ];

  const timings: Timing[] = [];
  for (const [method, ours, run] of methods) {
    flowRates.fill(0);
    const nanoseconds = (1e6 * medianTime(run)) / QUERIES;
    const error = Math.max(...truth.map((value, i) => Math.abs(flowRates[i] / value - 1)));
    timings.push({ method, ours, nanoseconds, error });
    yield timings;
  }
}

/** Milliseconds a call. Finding how many calls fill a round also warms the compiler up. */
function medianTime(run: () => void): number {
  const time = (calls: number): number => {
    const start = performance.now();
    for (let i = 0; i < calls; i++) run();
    return performance.now() - start;
  };
  let calls = 1;
  while (time(calls) < ROUND_MS) calls *= 2;
  const rounds = Array.from({ length: ROUNDS }, () => time(calls) / calls);
  return rounds.sort((a, b) => a - b)[(ROUNDS - 1) / 2];
}
