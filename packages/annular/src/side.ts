import { integrate, type ShearLaw } from "@rheoduct/core";

/**
 * The fluid between one wall and the zero-stress radius r₀. Lengths are in units of the outer radius.
 *
 * The stress is τ = (G/2)|r − r₀²/r|. In terms of t = τ/G and H = √(r₀² + t²), that is r = H ± t and
 * |dr/dt| = r/H, with + on the outer side. Each integral over r is taken over t, and by parts, because the
 * moments of a piecewise law are much smoother than the law.
 */
export interface Side {
  readonly law: ShearLaw;
  /** The stresses at the law's corners, ascending. */
  readonly kinks: readonly number[];
  readonly sign: 1 | -1;
  /** G times the outer radius, Pa. */
  readonly load: number;
  readonly zeroStressRadius: number;
  readonly wallStress: number;
  /** Of each quadrature. */
  readonly tolerance: number;
}

/** Of a longer table's kinks, only those nearest the wall, where the integrands are largest. */
const MAX_CUTS = 1000;

/** A weight g(t) and its slope, given t, r and H. */
type Weight = (t: number, r: number, h: number) => number;

export function radiusAt({ sign, load, zeroStressRadius }: Side, stress: number): number {
  const t = stress / load;
  const outer = Math.hypot(zeroStressRadius, t) + t;
  // The two radii of one stress multiply to r₀², which saves H − t from cancelling.
  return sign > 0 ? outer : zeroStressRadius ** 2 / outer;
}

/** ∫ g dF from the stress `from`, where F is 0, to the wall: F·g at the wall, less ∫ F g′ dt. */
function byParts(
  side: Side,
  from: number,
  f: (stress: number) => number,
  g: Weight,
  slope: Weight,
  tolerance = side.tolerance,
): number {
  const { sign, load, wallStress } = side;
  if (from >= wallStress) return 0;
  const times = (weight: Weight, stress: number): number => {
    const t = stress / load;
    const r = radiusAt(side, stress);
    return f(stress) * weight(t, r, r - sign * t);
  };
  // A quadrature is blind to a kink near the end of its range, so the range is cut at each.
  const kinks = side.kinks.filter((stress) => stress > from && stress < wallStress).slice(-MAX_CUTS);
  let sum = times(g, wallStress);
  // Less an infinite integral, an infinite first term would be NaN.
  if (!(sum < Infinity)) return Infinity;
  let start = from;
  for (const end of [...kinks, wallStress]) {
    // Close above `from`, the stresses themselves are only known so well.
    const reachable = Math.max(tolerance, (16 * Number.EPSILON * end) / (end - from));
    const integrand = (u: number): number => times(slope, Math.min(start + u * (end - start), end));
    sum -= integrate(integrand, 0, 1, reachable).value * ((end - start) / load);
    start = end;
  }
  return sum;
}

/** v = ∫ γ̇ dr from where the stress is `stress` to the wall. */
export function velocityAt(side: Side, stress: number): number {
  const { law, sign, load, zeroStressRadius } = side;
  const from = Math.max(stress, law.yieldStress);
  return byParts(
    side,
    from,
    (to) => law.meanShearRate(from, to) * ((to - from) / load),
    (_, r, h) => r / h,
    (_t, _r, h) => (sign * zeroStressRadius ** 2) / h ** 3,
  );
}

/** This side's share of Q = π ∫ |r² − r₀²| γ̇ dr = 2π ∫ t γ̇ r²/H dt. */
export function flowShare(side: Side): number {
  const { law, sign, load } = side;
  return byParts(
    side,
    law.yieldStress,
    (stress) => 2 * Math.PI * law.moment(1, stress) * (stress / load) ** 2,
    (_, r, h) => (r * r) / h,
    (t, r, h) => (r * r * (2 * sign * h - t)) / h ** 3,
  );
}

/** G·∫ (dγ̇/dτ)·w dr over this side, for w = (r − r₀²/r)²·r, r − r₀²/r and 1/r. */
export function slopeIntegrals(side: Side): [number, number, number] {
  const { law, sign, zeroStressRadius } = side;
  // The law itself is the integrand here, and it is rougher than its moments.
  const weighted = (g: Weight, slope: Weight): number =>
    byParts(side, law.yieldStress, law.shearRate, g, slope, 30 * side.tolerance);
  return [
    weighted(
      (t, r, h) => (2 * t * r) ** 2 / h,
      (t, r, h) => (4 * t * r * r * (2 * h * r - t * t)) / h ** 3,
    ),
    weighted(
      (t, r, h) => (2 * sign * t * r) / h,
      (t, r, h) => 2 * ((sign * r) / h + (t * zeroStressRadius ** 2) / h ** 3),
    ),
    weighted(
      (_t, _r, h) => 1 / h,
      (t, _r, h) => -t / h ** 3,
    ),
  ];
}
