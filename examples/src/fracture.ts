import { ConvergenceError, InputError, requireCount, requirePositive } from "@rheoduct/core";
import type { Aperture } from "./fracture/aperture";
import { massBalance } from "./fracture/balance";
import type { FlowLaw } from "./fracture/flow-laws";
import { dot, nodeArray, nodeAt } from "./fracture/mesh";
import { linearSolver } from "./fracture/multigrid";

export interface FractureFlow {
  /** m³/s. */
  readonly inflow: number;
  readonly outflow: number;
  /** |q| in each cell, m²/s. */
  readonly flux: Float64Array;
  /** Σ |net flow into each node| / inflow, at the start and after each Newton step. No region gains or loses more. */
  readonly imbalances: readonly number[];
  readonly linearIterations: number;
}

const TOLERANCE = 1e-10;
const MAX_STEPS = 60;
const MAX_TRIALS = 30;

/**
 * Steady flow through a square fracture, from x = 0 to x = length between sealed sides, by Newton's method on
 * the lubrication equation: ∇·q = 0, with q = −Q(gap, |∇p|)·∇p/|∇p| and Q the flow rate of a slit.
 */
export function solveFracture(aperture: Aperture, law: FlowLaw, pressureDrop: number): FractureFlow {
  const n = requireAperture(aperture).cells;
  requirePositive("pressureDrop", pressureDrop);
  const { surplus, flux, tangent, update } = massBalance(aperture, law);
  const solveLinear = linearSolver(n, tangent);

  // Centred on 0, where its differences lose least to rounding.
  const pressure = nodeArray(n);
  for (let j = 0; j <= n; j++) {
    for (let i = 0; i <= n; i++) pressure[nodeAt(n, i, j)] = pressureDrop * (0.5 - i / n);
  }
  let ends = update(pressure);

  /** The flow minimises a convex energy, whose slope along `change` is −surplus·change. Go to near its least. */
  function advance(change: Float64Array): void {
    const start = pressure.slice();
    const descent = dot(surplus, change);
    for (let trial = 0, step = 1; trial < MAX_TRIALS; trial++, step /= 2) {
      for (let k = 0; k < pressure.length; k++) pressure[k] = start[k] + step * change[k];
      ends = update(pressure);
      if (dot(surplus, change) > -0.5 * descent) return;
    }
  }

  const imbalances: number[] = [];
  let linearIterations = 0;
  while (imbalances.length <= MAX_STEPS) {
    // Far from the solution, the inlet may flow backward.
    const imbalance = surplus.reduce((sum, flow) => sum + Math.abs(flow), 0) / Math.abs(ends.inflow);
    imbalances.push(imbalance);
    if (imbalance <= TOLERANCE) {
      const cellFlux = aperture.gaps.map((_, cell) => (flux[2 * cell] + flux[2 * cell + 1]) / 2);
      return { ...ends, flux: cellFlux, imbalances, linearIterations };
    }
    // Solving only as well as the imbalance warrants keeps convergence quadratic, and wastes nothing early on.
    const reduction = Math.min(Math.max(imbalance, (0.01 * TOLERANCE) / imbalance), 0.1);
    const { solution, iterations } = solveLinear(surplus, reduction);
    if (!Number.isFinite(imbalance + dot(solution, solution))) {
      throw new ConvergenceError(
        "law",
        "the fluid does not flow in some cells; this solver does not handle plugs",
      );
    }
    linearIterations += iterations;
    advance(solution);
  }
  const reached = Math.min(...imbalances).toExponential(1);
  throw new ConvergenceError("aperture", `mass balances only to ${reached} after ${MAX_STEPS} Newton steps`);
}

function requireAperture(aperture: Aperture): Aperture {
  const { length, cells, gaps } = aperture;
  requirePositive("length", length);
  if (!Number.isInteger(Math.log2(requireCount("cells", cells, 2, 2048)))) {
    throw new InputError("cells", `must be a power of two, got ${cells}`);
  }
  if (gaps.length !== cells * cells)
    throw new InputError("gaps", `must have ${cells * cells} values, got ${gaps.length}`);
  const closed = gaps.findIndex((gap) => !(gap > 0 && gap < Infinity));
  if (closed >= 0) requirePositive(`gaps[${closed}]`, gaps[closed]);
  return aperture;
}
