import type { Fluid } from "@rheoduct/core";

/** A point of the flow curve. `stress` is τ − τy, Pa. The curve is studied as ln γ̇ against ln(τ − τy). */
export interface Point {
  readonly rate: number;
  readonly stress: number;
}

/** γ̇ = rate·(s/stress)^power: a straight line on log–log axes. The power is 1/n. */
export interface Line extends Point {
  readonly power: number;
}

export function pointAt(fluid: Fluid, rate: number): Point {
  return { rate, stress: fluid.excessStress(rate) };
}

/** The point of the curve a `fraction` of the way from `a` to `b` in ln γ̇. */
export function between(fluid: Fluid, a: Point, b: Point, fraction: number): Point {
  return pointAt(fluid, a.rate * (b.rate / a.rate) ** fraction);
}

/** ln(a/b). Neighbouring breakpoints are close, and there 2 artanh z is both faster and more exact. */
export function logRatio(a: number, b: number): number {
  const z = (a - b) / (a + b);
  const zz = z * z;
  return zz < 1e-4 ? z * (2 + zz * (2 / 3 + zz * (2 / 5 + zz * (2 / 7)))) : Math.log(a / b);
}

/** eˣ. For the tiny shift of a breakpoint, the series is as exact and faster. */
export function growth(x: number): number {
  return Math.abs(x) < 2e-3 ? 1 + x * (1 + x * (1 / 2 + x * (1 / 6 + x * (1 / 24)))) : Math.exp(x);
}

export function chord(a: Point, b: Point): Line {
  return { rate: a.rate, stress: a.stress, power: Math.log(b.rate / a.rate) / Math.log(b.stress / a.stress) };
}

/** How far the line passes above the point, in ln γ̇: the relative error that it makes at that stress. */
export function overshoot(line: Line, point: Point): number {
  return line.power * Math.log(point.stress / line.stress) - Math.log(point.rate / line.rate);
}
