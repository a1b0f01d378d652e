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
  /** For one flow rate, in the fastest round. */
  readonly nanoseconds: number;
  /** The largest relative error against quadrature. */
  readonly error: number;
}

const GAP = 1e-3;
const QUERIES = 1024;
const ROUNDS = 10;
/** Long beside the browser's timer, which may tick only once a millisecond. */
const ROUND_MS = 25;

/** Times the paper's slit problem by each method, and yields the times after each round. */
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
    [
      "The paper's sum (200 breakpoints)",
      false,
      oneByOne(layerSum(paperConstruction(fluid, { breakpoints: 200 }))),
    ],
    ["Hypergeometric form", false, oneByOne(hypergeometricSlit(fluid))],
    ["Newton and 24-point Gauss", false, oneByOne(directSolve(fluid).flowRate)],
    ["The paper's appendix scheme", false, oneByOne(appendixScheme(fluid))],
  ];

  // The methods take turns, so that a busy moment or a compiler still at work does not fall on one of them.
  const best = methods.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    yield methods.map(([method, ours, run], k) => {
      flowRates.fill(0);
      best[k] = Math.min(best[k], (1e6 * timeOf(run)) / QUERIES);
      const error = Math.max(...truth.map((value, i) => Math.abs(flowRates[i] / value - 1)));
      return { method, ours, nanoseconds: best[k], error };
    });
  }
}

/** Milliseconds a call. The clock is itself slow, so it is read after ever longer runs of calls. */
function timeOf(run: () => void): number {
  const start = performance.now();
  for (let calls = 0; ; ) {
    for (const end = 2 * calls + 1; calls < end; calls++) run();
    const elapsed = performance.now() - start;
    if (elapsed >= ROUND_MS) return elapsed / calls;
  }
}
