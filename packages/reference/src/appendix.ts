import { type Fluid, requireCount, requireFluid, requireKeys } from "@rheoduct/core";
import { type FlowFormula, signed } from "./formula";
import { newtonRate } from "./newton";

/**
 * The paper's appendix scheme for a slit: solve for γ̇ at M evenly spaced `nodes` (200 by default) from the
 * centre to the wall, pass a cubic spline through them, integrate it for the velocity, and that for Q.
 */
export function appendixScheme(fluid: Fluid, options: { readonly nodes?: number } = {}): FlowFormula {
  const { yieldStress, excessStress } = requireFluid(fluid);
  const last = requireCount("nodes", requireKeys("options", options, ["nodes"]).nodes ?? 200, 5, 1e6) - 1;
  const rateAt = newtonRate(fluid);
  const typicalViscosity = excessStress(1);
  const rate = new Float64Array(last + 1);
  const bend = new Float64Array(last + 1);
  const pivot = new Float64Array(last + 1);

  return signed((gap, gradient) => {
    const h = gap / 2 / last;
    for (let i = 1; i <= last; i++) {
      const excess = gradient * h * i - yieldStress;
      const guess = rate[i - 1] > 0 ? 2 * rate[i - 1] - rate[i - 2] : excess / typicalViscosity;
      rate[i] = excess > 0 ? rateAt(excess, guess) : 0;
    }
    fitSpline(rate, bend, pivot);

    let velocity = 0;
    let half = 0;
    for (let i = last; i > 0; i--) {
      half += h * (velocity + h * (rate[i] / 3 + rate[i - 1] / 6 - (8 * bend[i] + 7 * bend[i - 1]) / 360));
      velocity += h * ((rate[i] + rate[i - 1]) / 2 - (bend[i] + bend[i - 1]) / 24);
    }
    return 2 * half;
  });
}

/** Fills `bend` with h²·f″ of the not-a-knot spline through `f`: bᵢ₋₁ + 4bᵢ + bᵢ₊₁ = 6·δ²fᵢ. */
function fitSpline(f: Float64Array, bend: Float64Array, pivot: Float64Array): void {
  const last = f.length - 1;
  const difference = (i: number): number => f[i - 1] - 2 * f[i] + f[i + 1];
  // With no knot at the second node, b there is δ²f; likewise at the last but one.
  bend[1] = difference(1);
  bend[last - 1] = difference(last - 1);
  for (let i = 2; i < last - 1; i++) {
    pivot[i] = 1 / (4 - pivot[i - 1]);
    bend[i] = (6 * difference(i) - bend[i - 1]) * pivot[i];
  }
  for (let i = last - 2; i > 1; i--) bend[i] -= pivot[i] * bend[i + 1];
  bend[0] = 2 * bend[1] - bend[2];
  bend[last] = 2 * bend[last - 1] - bend[last - 2];
}
