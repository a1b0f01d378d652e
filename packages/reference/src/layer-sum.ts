import { InputError, requireLaw, type ShearLaw, stressError } from "@rheoduct/core";
import { type FlowFormula, signed } from "./formula";

/**
 * Slit flow as the paper computes it: from the wall inward, carry the velocity across each layer and add the
 * layer's ∫ v dy. The rates at whole layers' edges are known beforehand, so a query takes one power.
 */
export function layerSum(law: ShearLaw): FlowFormula {
  const segments = requireLaw(law).segments();
  if (segments.length === 0 || law.yieldStress > 0) {
    throw new InputError("law", "the paper's sum needs a piecewise power law without a yield stress");
  }
  const rateIn = (j: number, stress: number): number =>
    (stress / segments[j].consistency) ** (1 / segments[j].flowIndex);
  const innerStress = Float64Array.from(segments, (segment) => segment.stress);
  const innerRate = Float64Array.from(segments, (segment) => segment.shearRate);
  const outerRate = innerStress.subarray(1).map((stress, j) => rateIn(j, stress));
  const once = Float64Array.from(segments, ({ flowIndex: n }) => n / (n + 1));
  const twice = Float64Array.from(segments, ({ flowIndex: n }) => n / (2 * n + 1));

  return signed((gap, gradient) => {
    let stress = (gradient * gap) / 2;
    if (stress > law.maxStress) throw stressError(stress, law.maxStress);
    let wallLayer = 0;
    while (wallLayer + 1 < innerStress.length && innerStress[wallLayer + 1] < stress) wallLayer++;

    // In terms of τ = Gy, so `velocity` is G·v and `half` is G²·Q/2.
    let velocity = 0;
    let half = 0;
    for (let j = wallLayer; j >= 0; j--) {
      const outer = stress * (j === wallLayer ? rateIn(j, stress) : outerRate[j]);
      const inner = innerStress[j] * innerRate[j];
      const thickness = stress - innerStress[j];
      half +=
        velocity * thickness +
        once[j] * (outer * thickness - twice[j] * (outer * stress - inner * innerStress[j]));
      velocity += once[j] * (outer - inner);
      stress = innerStress[j];
    }
    return (2 * half) / (gradient * gradient);
  });
}
