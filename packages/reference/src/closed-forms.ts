import type { Fluid } from "@rheoduct/core";
import { type FlowFormula, parametersOf, signed } from "./formula";

/** Q = n/(2n + 1)·(w²/2)·γ̇w, with γ̇w = (Gw/2K)^(1/n). */
export function powerLawSlit(fluid: Fluid): FlowFormula {
  const { consistency, flowIndex: n } = parametersOf(fluid, "power-law");
  const factor = n / (4 * n + 2);
  return signed((gap, gradient) => factor * gap * gap * ((gradient * gap) / (2 * consistency)) ** (1 / n));
}

/** Q = n/(3n + 1)·πR³·γ̇w, with γ̇w = (GR/2K)^(1/n). */
export function powerLawPipe(fluid: Fluid): FlowFormula {
  const { consistency, flowIndex: n } = parametersOf(fluid, "power-law");
  const factor = (Math.PI * n) / (3 * n + 1);
  return signed(
    (radius, gradient) => factor * radius ** 3 * ((gradient * radius) / (2 * consistency)) ** (1 / n),
  );
}

/** Lavrov's (2015) flow rate for one, two or three layers, as the paper gives it. */
export function truncatedPowerLawSlit(fluid: Fluid): FlowFormula {
  const {
    zeroShearViscosity,
    infiniteShearViscosity,
    consistency,
    flowIndex: n,
  } = parametersOf(fluid, "truncated-power-law");
  if (n === 1) return signed((gap, gradient) => (gradient * gap ** 3) / (12 * fluid.viscosity(1)));

  // Where the power law meets a plateau η: its stress τ, and the constant 2(1 − n)/(3(1 + 2n))·τ³/η in G²Q.
  const meeting = (viscosity: number): { stress: number; term: number } => {
    const stress = consistency * (consistency / viscosity) ** (n / (1 - n));
    return { stress, term: ((2 * (1 - n)) / (3 * (1 + 2 * n))) * (stress ** 3 / viscosity) };
  };
  const low = meeting(zeroShearViscosity);
  const high = meeting(infiniteShearViscosity);
  return signed((gap, gradient) => {
    const stress = (gradient * gap) / 2;
    if (stress <= low.stress) return (gradient * gap ** 3) / (12 * zeroShearViscosity);
    if (stress <= high.stress) {
      return low.term / gradient ** 2 + (n / (4 * n + 2)) * gap ** 2 * (stress / consistency) ** (1 / n);
    }
    return (low.term - high.term) / gradient ** 2 + (gradient * gap ** 3) / (12 * infiniteShearViscosity);
  });
}
