import { ConvergenceError, describeValue, type Fluid } from "@rheoduct/core";

/** γ̇ at an excess stress τ − τy > 0, starting from `guess`. */
export type RateSolver = (excess: number, guess: number) => number;

/** Newton's method on ln(τ − τy) against ln γ̇, where flow curves are nearly straight. */
export function newtonRate(fluid: Fluid): RateSolver {
  // [τ − τy, local flow index], reused so that a solve allocates nothing.
  const state = new Float64Array(2);
  const evaluate =
    fluid.spec.model === "carreau" ? carreauSlope(fluid, state) : differenceSlope(fluid, state);
  return (excess, guess) => {
    let rate = guess;
    let below = 0;
    let above = Infinity;
    for (let step = 0; step < 200; step++) {
      evaluate(rate);
      if (state[0] < excess) below = rate;
      else above = rate;
      const change = Math.log(excess / state[0]) / state[1];
      const next = rate * Math.exp(Math.min(Math.max(change, -20), 20));
      // Convergence is quadratic, so `next` is good to rounding.
      if (Math.abs(change) < 1e-7) return next;
      // Newton can cycle on an S-shaped curve; then halve the bracket instead.
      rate = next > below && next < above ? next : Math.sqrt(below * above);
    }
    throw new ConvergenceError(
      "stress",
      `no shear rate found at ${describeValue(excess + fluid.yieldStress)} Pa`,
    );
  };
}

/** Carreau's stress and slope share one power. */
function carreauSlope({ spec }: Fluid, state: Float64Array): (rate: number) => void {
  const floor = spec.infiniteShearViscosity as number;
  const drop = (spec.zeroShearViscosity as number) - floor;
  const timeConstant = spec.timeConstant as number;
  const power = (spec.flowIndex as number) - 1;
  return (rate) => {
    const square = (timeConstant * rate) ** 2;
    const part = drop * (1 + square) ** (power / 2);
    state[0] = (floor + part) * rate;
    state[1] = 1 + (power * part * square) / ((1 + square) * (floor + part));
  };
}

function differenceSlope({ excessStress }: Fluid, state: Float64Array): (rate: number) => void {
  return (rate) => {
    state[0] = excessStress(rate);
    state[1] = (excessStress(rate * (1 + 1e-7)) / state[0] - 1) / 1e-7;
  };
}
