import type { Fluid } from "@rheoduct/core";
import { type FlowFormula, parametersOf, signed } from "./formula";
import { newtonRate } from "./newton";

/**
 * The semi-analytical slit flow of a Carreau fluid that the paper compares with (Sochi 2015). With δ = η₀ − η∞,
 * x = λγ̇w and F(a) = ₂F₁(−a, 3/2; 5/2; −x²):
 *
 *     Q = (w²γ̇w/4)·[1 − (η∞² + 2η∞δ·F((n−1)/2) + δ²·F(n−1))/(3ηw²)]
 *
 * Integrating by parts gives this arrangement, which has no pole at n = 1/3.
 */
export function hypergeometricSlit(fluid: Fluid): FlowFormula {
  const {
    zeroShearViscosity,
    infiniteShearViscosity: floor,
    timeConstant,
    flowIndex,
  } = parametersOf(fluid, "carreau");
  const drop = zeroShearViscosity - floor;
  const rateAt = newtonRate(fluid);
  const single = gaussFunction((flowIndex - 1) / 2);
  const double = gaussFunction(flowIndex - 1);
  const typicalViscosity = fluid.viscosity(1);
  return signed((gap, gradient) => {
    const stress = (gradient * gap) / 2;
    const rate = rateAt(stress, stress / typicalViscosity);
    const x = timeConstant * rate;
    const square = floor * floor + 2 * floor * drop * single(x) + drop * drop * double(x);
    return ((gap * gap * rate) / 4) * (1 - square / (3 * (stress / rate) ** 2));
  });
}

/** x ↦ ₂F₁(−a, 3/2; 5/2; −x²) = 3x⁻³ ∫₀ˣ t²(1 + t²)ᵃ dt, by series whose ratio is at most 1/2. */
function gaussFunction(a: number): (x: number) => number {
  // Pfaff's transformation: (1 + x²)ᵃ ₂F₁(−a, 1; 5/2; x²/(1 + x²)).
  const near = (x: number): number => {
    const z = (x * x) / (1 + x * x);
    let sum = 1;
    for (let k = 0, term = 1; Math.abs(term) > 1e-17; k++) {
      term *= ((k - a) / (k + 2.5)) * z;
      sum += term;
    }
    return (1 + x * x) ** a * sum;
  };

  // With u = 1/(1 + t²), t²(1 + t²)ᵃ dt = −½ u^(−a − 5/2) √(1 − u) du, and √(1 − u) = Σ cₖuᵏ integrates
  // term by term to cₖuᵉ/e, e = k − a − 3/2. The term whose e is nearest 0 tends to a logarithm.
  const nearest = Math.round(a + 1.5);
  const antiderivative = (u: number): number => {
    let sum = 0;
    let power = u ** (-a - 1.5);
    for (let k = 0, c = 1; k <= nearest || Math.abs(c * power) > 1e-17 * Math.abs(sum); k++) {
      const e = k - a - 1.5;
      if (k !== nearest) sum += (c * power) / e;
      else sum += c * (e === 0 ? Math.log(u) : Math.expm1(e * Math.log(u)) / e);
      c *= (k - 0.5) / (k + 1);
      power *= u;
    }
    return sum / 2;
  };
  const constant = near(1) / 3 + antiderivative(0.5);
  return (x) => (x <= 1 ? near(x) : (3 * (constant - antiderivative(1 / (1 + x * x)))) / (x * x * x));
}
