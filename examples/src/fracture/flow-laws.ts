import type { Fluid } from "@rheoduct/core";
import { precondition } from "@rheoduct/preconditioner";
import { directSolve } from "@rheoduct/reference";
import { slit } from "@rheoduct/slit";
import { type FlowArrays, tabulate } from "@rheoduct/table";

/** All that the solver knows of the fluid: a slit's flow rate and its derivative, for many slits at once. */
export type FlowLaw = (gaps: Float64Array, pressureGradients: Float64Array, out: FlowArrays) => void;

/** One table serves every gap, so the gap that it is built for does not matter. */
export function tableLaw(fluid: Fluid): FlowLaw {
  return tabulate(slit(precondition(fluid), { gap: 1e-3 })).flowRatesAndDerivatives;
}

/** What a simulator does without a table: a root search and a quadrature for each slit. */
export function directLaw(fluid: Fluid): FlowLaw {
  const { withDerivative } = directSolve(fluid);
  return (gaps, pressureGradients, out) => {
    for (let i = 0; i < gaps.length; i++) {
      const { flowRate, byGradient } = withDerivative(gaps[i], pressureGradients[i]);
      out.flowRates[i] = flowRate;
      out.byGradient[i] = byGradient;
    }
  };
}
