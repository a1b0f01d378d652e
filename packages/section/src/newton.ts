import { addGradient, combined, type Grid, loadOf, product, stressOn } from "./grid";
import { type MeshFunction, nodeCounts } from "./mesh";
import { applied, complianceOf, type Response, shearOf } from "./response";
import { type Stiffness, stiffnessOn } from "./stiffness";

/** The stress of least complementary energy on one mesh. */
export interface Equilibrium {
  /** The stress function: τ = S·x + curl ψ. */
  readonly psi: MeshFunction;
  /** The same for σ = dτ/dG. */
  readonly tangent: MeshFunction;
  /** Twice the energy that Newton's method had still to gain. */
  readonly decrement: number;
}

const MAX_STEPS = 60;

/** ψ is odd in every mirror line. At the centre it only fixes a constant. */
export function stressEquations(grid: Grid): Stiffness {
  const last = nodeCounts(grid.mesh)[1] - 1;
  return stiffnessOn(
    grid,
    (along, ray) => along === 0 || (!grid.mesh.chart.closed && (ray === 0 || ray === last)),
  );
}

/** Minimises ∫ M₀(|τ|) dA by Newton's method, to a relative `tolerance` in that energy. */
export function equilibrate(
  grid: Grid,
  equations: Stiffness,
  response: Response,
  start: Float64Array,
  tolerance: number,
): Equilibrium {
  const { mesh } = grid;
  // The work done against the yield stress is no part of the energy.
  const viscousShare = 1 - response.yieldStress / response.reference;
  let values = start;
  let stress = stressOn(grid, values);
  let shear = shearOf(response, stress);
  for (let count = 1; ; count++) {
    const compliance = complianceOf(response, stress, shear);
    equations.factor(compliance);
    const step = equations.solve(loadOf(grid, shear));
    const change = addGradient(grid, step, new Float64Array(stress.length));
    const decrement = product(grid, shear, change);
    (globalThis as any).WORK += grid.weights.length;
    if (!(decrement > tolerance * viscousShare * product(grid, shear, stress)) || count === MAX_STEPS) {
      (globalThis as any).LOG?.(`   p${mesh.degree} its ${count}`);
      const tangent = equations.solve(loadOf(grid, applied(compliance, grid.base))).map((value) => -value);
      return { psi: { mesh, values }, tangent: { mesh, values: tangent }, decrement: Math.abs(decrement) };
    }
    const from = stress;
    const length = lineSearch(decrement, (trial) => {
      stress = combined(from, -trial, change);
      shear = shearOf(response, stress);
      return product(grid, shear, change);
    });
    values = combined(values, -length, step);
  }
}

/**
 * A step length near the root of `descent`, which falls from `initial` at 0. It is the last one tried.
 * The energy is convex, so its slope is all that is needed.
 */
function lineSearch(initial: number, descent: (length: number) => number): number {
  let [low, atLow, high, atHigh] = [0, initial, Infinity, -Infinity];
  for (let length = 1, count = 1; ; count++) {
    const value = descent(length);
    if (Math.abs(value) <= 0.2 * initial || (value > 0 && length >= 16) || count === 40) return length;
    if (value > 0) [low, atLow] = [length, value];
    else [high, atHigh] = [length, value];
    const secant = atLow / (atLow - atHigh) || 0;
    length =
      high === Infinity
        ? 2 * length
        : low + (high - low) * Math.min(Math.max(secant, low > 0 ? 0.35 : 0.2), 0.8);
  }
}
