import type { ShearLaw } from "@rheoduct/core";

/** A jump in d ln γ̇/d ln τ above this is a corner of the fluid's curve, not a step along a smooth bend. */
const SHARP = 0.05;

/** The ascending stresses at which the law has a corner, whether or not its fluid declares it. */
export function kinkStresses(law: ShearLaw): number[] {
  const { kinks, yieldStress, excessStress } = law.fluid;
  const topRate = law.maxStress < Infinity ? law.shearRate(law.maxStress) : Infinity;
  const declared = kinks.filter((rate) => rate < topRate).map((rate) => yieldStress + excessStress(rate));
  const found = law
    .segments()
    .filter(({ flowIndex }, i, all) => i > 0 && Math.abs(1 / flowIndex - 1 / all[i - 1].flowIndex) > SHARP)
    .map(({ stress }) => stress);
  return [...new Set([...declared, ...found])].sort((a, b) => a - b);
}
