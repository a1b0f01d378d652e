// Each fast method has a loop of its own, as it would in a solver: a shared one would be timed too.
import type { Conduit } from "@rheoduct/core";
import type { FlowFormula } from "@rheoduct/reference";
import type { FlowTable } from "@rheoduct/table";
import type { Pairs } from "./workload";

/** Q = Gw³/12μ, with no checks: the least that any flow law can cost. */
export function cubicLoop(viscosity: number, { sizes, gradients, out }: Pairs): void {
  const factor = -1 / (12 * viscosity);
  for (let i = 0; i < out.length; i++) {
    const gap = sizes[i];
    out[i] = factor * gap * gap * gap * gradients[i];
  }
}

/** Q = n/(4n + 2)·w²·(Gw/2K)^(1/n), with no checks, for negative gradients. */
export function powerLawLoop(consistency: number, n: number, { sizes, gradients, out }: Pairs): void {
  const [factor, scale, power] = [n / (4 * n + 2), -0.5 / consistency, 1 / n];
  for (let i = 0; i < out.length; i++) {
    const gap = sizes[i];
    out[i] = factor * gap * gap * (scale * gap * gradients[i]) ** power;
  }
}

/** The same with exp and log for the power, which V8 computes sooner and a little less exactly. */
export function expLogLoop(consistency: number, n: number, { sizes, gradients, out }: Pairs): void {
  const [factor, scale, power] = [n / (4 * n + 2), -0.5 / consistency, 1 / n];
  for (let i = 0; i < out.length; i++) {
    const gap = sizes[i];
    out[i] = factor * gap * gap * Math.exp(power * Math.log(scale * gap * gradients[i]));
  }
}

export function queryLoop(table: FlowTable, { sizes, gradients, out }: Pairs): void {
  for (let i = 0; i < out.length; i++) out[i] = table.flowRate(sizes[i], gradients[i]);
}

/** One conduit serves every size, since Q = Lᵖ F(G·L). */
export function conduitLoop(conduit: Conduit, { sizes, gradients, out }: Pairs): void {
  const perSize = 1 / conduit.size;
  const cubic = conduit.sizeExponent === 3;
  for (let i = 0; i < out.length; i++) {
    const scale = sizes[i] * perSize;
    out[i] = scale * scale * (cubic ? scale : 1) * conduit.flowRate(gradients[i] * scale);
  }
}

/** For the slow methods, beside which a call costs nothing. */
export function formulaLoop(formula: FlowFormula, { sizes, gradients, out }: Pairs): void {
  for (let i = 0; i < out.length; i++) out[i] = formula(sizes[i], gradients[i]);
}
