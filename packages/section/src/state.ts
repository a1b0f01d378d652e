import type { ShearLaw } from "@rheoduct/core";
import type { Problem, Solution } from "./refine";

/** The flow at one gradient, in SI. */
export interface State {
  readonly flowRate: number;
  /** d ln Q/d ln G. */
  readonly exponent: number;
  /** Relative, in the flow rate, taking the law as exact. */
  readonly error: number;
  readonly solution: Solution;
  /** The solution's unit of velocity, m/s. */
  readonly speed: number;
  /** One of the solution's stresses, in Pa. */
  stress(scaled: number): number;
}

/** The flow at a mean wall stress, from the solution at the same or another. */
export function stateOf(problem: Problem, solution: Solution, meanStress: number): State {
  const { domain, law, reference } = problem;
  const { stressUnit, rateUnit, yieldStress } = solution.response;
  const { factor, exponent, error } =
    meanStress === stressUnit
      ? { factor: 1, exponent: solution.exponent, error: 0 }
      : extension(law, solution, stressUnit * reference, meanStress * reference);
  const speed = factor * rateUnit * domain.unit;
  const excessUnit = (meanStress * reference - law.yieldStress) / (reference - yieldStress);
  return {
    flowRate: speed * domain.unit ** 2 * domain.copies * solution.flowRate,
    exponent,
    error: solution.error + error * (1 + solution.error),
    solution,
    speed,
    stress: (scaled) =>
      scaled > yieldStress ? law.yieldStress + (scaled - yieldStress) * excessUnit : scaled * stressUnit,
  };
}

/** The ratio of a duct's flow to a pipe's settles as a power of G − Gy. These are a typical power and the least. */
const SETTLING = 0.3;
const SLOWEST_SETTLING = 0.04;

/**
 * Carries a solution from one stress to another as the flow in a pipe would go. On the asymptote of a law that
 * is exact. Toward yield the two differ by a drift, which is measured where the solution is and dies away.
 */
function extension(
  law: ShearLaw,
  solution: Solution,
  from: number,
  to: number,
): { factor: number; exponent: number; error: number } {
  const pipe = (stress: number): { flow: number; power: number } => {
    const within = Math.min(stress, law.maxStress, Number.MAX_VALUE);
    const flow = law.moment(2, within);
    // d ln Q/d ln(τ − τy).
    return { flow, power: (law.shearRate(within) / flow - 3) * (1 - law.yieldStress / within) };
  };
  const [start, end] = [pipe(from), pipe(to)];
  const [near, far] = [to - law.yieldStress, from - law.yieldStress];
  const drift = solution.exponent * (far / from) - start.power;
  const span = Math.abs(Math.log(near / far));
  const settled = (rate: number): number => -Math.expm1(-rate * span) / rate;
  const doubt = Math.abs(drift) + 10 * solution.error * start.power;
  const power = (Number.isFinite(end.power) ? end.power : start.power) + drift * Math.exp(-SETTLING * span);
  return {
    factor: (end.flow / start.flow) * Math.exp(Math.sign(near - far) * drift * settled(SETTLING)),
    exponent: power / (1 - law.yieldStress / to),
    error: Math.expm1(doubt * settled(SLOWEST_SETTLING)),
  };
}
