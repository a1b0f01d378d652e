import type { Aperture } from "./aperture";
import type { FlowLaw } from "./flow-laws";
import { clearEnds, nodeArray, nodeAt, type Tensors, tensorArrays, triangleArray } from "./mesh";

/** The mass balance at one pressure field. `update` overwrites the arrays. */
export interface Balance {
  /** The net flow into the volume round each node, m³/s. Newton's method drives it to 0. */
  readonly surplus: Float64Array;
  /** |q| in each triangle, m²/s. */
  readonly flux: Float64Array;
  /** −∂q/∂(∇p) in each triangle. */
  readonly tangent: Tensors;
  /** Returns the flows through the inlet and the outlet, m³/s. */
  update(pressure: Float64Array): { inflow: number; outflow: number };
}

/** Each triangle is a slit, with q = −C·∇p and C = Q(gap, |∇p|)/|∇p|. */
export function massBalance({ length, cells: n, gaps }: Aperture, law: FlowLaw): Balance {
  const h = length / n;
  const up = n + 1;
  const [dx, dy, gradients, flowRates, byGradient, bySize] = Array.from({ length: 6 }, () =>
    triangleArray(n),
  );
  const triangleGaps = triangleArray(n).map((_, t) => gaps[t >> 1]);
  const surplus = nodeArray(n);
  const tangent = tensorArrays(n);

  function differentiate(p: Float64Array): void {
    for (let j = 0, t = 0; j < n; j++) {
      for (let k = nodeAt(n, 0, j); k < nodeAt(n, n, j); k++, t += 2) {
        dx[t] = (p[k + 1] - p[k]) / h;
        dy[t] = (p[k + up + 1] - p[k + 1]) / h;
        dx[t + 1] = (p[k + up + 1] - p[k + up]) / h;
        dy[t + 1] = (p[k + up] - p[k]) / h;
      }
    }
    // Negative, so that the flow rates are positive.
    for (let t = 0; t < dx.length; t++) gradients[t] = -Math.sqrt(dx[t] * dx[t] + dy[t] * dy[t]);
  }

  /** Triangle t carries flow between two nodes along x, and between two along y, each across half a cell. */
  function carry(t: number, west: number, south: number): void {
    const [gradient, slope] = [-gradients[t], -byGradient[t]];
    const conductance = gradient > 0 ? flowRates[t] / gradient : slope;
    const [alongX, alongY] = [(-conductance * dx[t] * h) / 2, (-conductance * dy[t] * h) / 2];
    surplus[west] -= alongX;
    surplus[west + 1] += alongX;
    surplus[south] -= alongY;
    surplus[south + up] += alongY;
    // The tangent is dQ/dG along the gradient, and Q/G across it.
    const extra = gradient > 0 ? (slope - conductance) / (gradient * gradient) : 0;
    tangent.xx[t] = conductance + extra * dx[t] * dx[t];
    tangent.xy[t] = extra * dx[t] * dy[t];
    tangent.yy[t] = conductance + extra * dy[t] * dy[t];
  }

  function update(pressure: Float64Array): { inflow: number; outflow: number } {
    differentiate(pressure);
    law(triangleGaps, gradients, { flowRates, byGradient, bySize });
    surplus.fill(0);
    for (let j = 0, t = 0; j < n; j++) {
      for (let k = nodeAt(n, 0, j); k < nodeAt(n, n, j); k++, t += 2) {
        carry(t, k, k + 1);
        carry(t + 1, k + up, k);
      }
    }
    let [inflow, outflow] = [0, 0];
    for (let j = 0; j <= n; j++) {
      inflow -= surplus[nodeAt(n, 0, j)];
      outflow += surplus[nodeAt(n, n, j)];
    }
    clearEnds(n, surplus);
    return { inflow, outflow };
  }

  return { surplus, flux: flowRates, tangent, update };
}
