import { findRoot, type ShearLaw } from "@rheoduct/core";
import { type Side, velocityAt } from "./side";

/** An annulus of outer radius 1 and inner radius `ratio`. */
export interface Ring {
  readonly law: ShearLaw;
  readonly kinks: readonly number[];
  readonly ratio: number;
  /** Of each quadrature. */
  readonly tolerance: number;
}

export interface Sides {
  readonly inner: Side;
  readonly outer: Side;
}

/** The two wall stresses fix the load, by the balance of forces τo + κτi = G(1 − κ²)/2, and with it r₀. */
export function sidesFor(
  { law, kinks, ratio, tolerance }: Ring,
  innerStress: number,
  outerStress: number,
): Sides {
  const load = (2 * (outerStress + ratio * innerStress)) / ((1 - ratio) * (1 + ratio));
  const zeroStressRadius = Math.sqrt(ratio * (ratio + (2 * innerStress) / load));
  const shared = { law, kinks, load, zeroStressRadius, tolerance };
  return {
    inner: { ...shared, sign: -1, wallStress: innerStress },
    outer: { ...shared, sign: 1, wallStress: outerStress },
  };
}

/**
 * The flow at a mean wall stress above yield. The inner wall always bears more than the mean: find how much
 * more, so that the velocities that rise from the two walls meet.
 */
export function balance(ring: Ring, meanStress: number): Sides {
  const { law, ratio } = ring;
  const most = Math.min((meanStress - law.yieldStress) / ratio, law.maxStress - meanStress);
  return meet(ring, (share) =>
    sidesFor(
      ring,
      Math.min(meanStress + share * most, law.maxStress),
      Math.max(meanStress - share * most * ratio, law.yieldStress),
    ),
  );
}

/** The flow in which the inner wall is at the law's limit. */
export function balanceAtLimit(ring: Ring): Sides {
  const { maxStress, yieldStress } = ring.law;
  return meet(ring, (share) => sidesFor(ring, maxStress, maxStress - share * (maxStress - yieldStress)));
}

/** Of trials from 0 to 1, in which the inner side gains on the outer, the one where neither is faster. */
function meet({ tolerance }: Ring, trial: (share: number) => Sides): Sides {
  const lead = (share: number): number => {
    const { inner, outer } = trial(share);
    // 0/0 and ∞/∞ are underflow and overflow, which no choice of share can mend.
    return Math.log(velocityAt(inner, 0) / velocityAt(outer, 0)) || 0;
  };
  if (lead(0) >= 0) return trial(0);
  if (lead(1) <= 0) return trial(1);
  return trial(findRoot(lead, 0, 1, { residual: tolerance / 10, width: 1e-16 }));
}
