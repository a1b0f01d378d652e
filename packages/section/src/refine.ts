import type { ShearLaw } from "@rheoduct/core";
import { type Assessment, assess, type Level } from "./assess";
import { chartOf } from "./chart";
import type { Domain } from "./domain";
import { erode } from "./erosion";
import { combined, type Grid, gridOn, total } from "./grid";
import { cellCount, firstMesh, type Mesh, type MeshFunction, transfer, zeroOn } from "./mesh";
import { equilibrate, stressEquations } from "./newton";
import { type Response, responseOf, softened } from "./response";

export interface Problem {
  readonly domain: Domain;
  readonly law: ShearLaw;
  /** The stress that must pass the yield stress for there to be flow, over the mean on the wall. */
  readonly reference: number;
  /** The relative error in flow rate to aim at. */
  readonly target: number;
}

export interface Solution extends Pick<Assessment, "flowRate" | "exponent" | "error"> {
  readonly response: Response;
  readonly psi: MeshFunction;
}
const T = globalThis as any;

/** Solves at one mean wall stress, Pa, halving rows and columns until the error is on target or the budget is spent. */
export function refine(problem: Problem, stressUnit: number): Solution {
  const { domain, law, reference, target } = problem;
  const response = responseOf(law, stressUnit, reference);
  const strength = (T.S ?? 0.1) * target;
  const soft = softened(response, strength);
  const degree = T.P ?? (target > 1e-4 ? 5 : target > 1e-7 ? 6 : 8);
  const solveOn = (mesh: Mesh, start: MeshFunction): Level => {
    const grid = gridOn(mesh, domain.spread);
    const { values } = transfer(start, mesh);
    return {
      grid,
      equilibrium: equilibrate(grid, stressEquations(grid), soft, values, (T.N ?? 3e-3) * target),
    };
  };

  let mesh = meshFor(domain, response, degree);
  let start = approach(problem, gridOn({ ...mesh, degree: degree - 2 }, domain.spread), response, strength);
  let best: Solution | undefined;
  let previous: MeshFunction | undefined;
  for (let round = 0; ; round++) {
    const coarse = solveOn({ ...mesh, degree: degree - 2 }, start);
    const fine = solveOn(mesh, previous ?? coarse.equilibrium.psi);
    const assessment = assess(domain, response, coarse, fine);
    const { flowRate, exponent } = assessment;
    const error = assessment.error + strength;
    if (!best || !(best.error <= error))
      best = { flowRate, exponent, error, response, psi: fine.equilibrium.psi };
    if (!(error > target) || round === 25) return best;
    mesh = halved(mesh, assessment, target);
    if (cellCount(mesh) > (T.B ?? 500)) return best;
    start = coarse.equilibrium.psi;
    previous = fine.equilibrium.psi;
  }
}

function meshFor(domain: Domain, { yieldStress, reference }: Response, degree: number): Mesh {
  const thickness = reference - yieldStress;
  const nearYield = thickness < (T.C ?? 0.25) * reference && domain.convex;
  const core = nearYield
    ? { arcs: erode(domain.wall, 4, yieldStress).arcs, radius: yieldStress, thickness }
    : undefined;
  return firstMesh(chartOf(domain, core), thickness, degree);
}

/** A first guess, reached by way of easier problems: further from yield, and then with a softer fluid. */
function approach({ law, reference }: Problem, grid: Grid, goal: Response, strength: number): MeshFunction {
  const equations = stressEquations(grid);
  const onset = law.yieldStress / reference;
  let { values } = zeroOn(grid.mesh);
  let unit = Math.max(goal.stressUnit, 1.5 * onset);
  while (unit > goal.stressUnit) {
    const { psi, tangent } = equilibrate(
      grid,
      equations,
      softened(responseOf(law, unit, reference), 0.1),
      values,
      1e-2,
    );
    const next = Math.max(onset + (unit - onset) / 3, goal.stressUnit);
    values = combined(tangent.values, unit / next, combined(psi.values, -1, tangent.values));
    unit = next;
  }
  for (let softness = 0.1; softness > Math.max(strength, 1e-6); softness /= 30) {
    values = equilibrate(grid, equations, softened(goal, softness), values, softness / 10).psi.values;
  }
  return { mesh: grid.mesh, values };
}

/** Halves the worst rows and columns: enough of them to hold most of the error, or to meet the target. */
function halved(mesh: Mesh, { rowErrors, columnErrors }: Assessment, target: number): Mesh {
  const sum = total(rowErrors) + total(columnErrors);
  let rest = sum;
  let threshold = Infinity;
  for (const error of [...rowErrors, ...columnErrors].sort((a, b) => b - a)) {
    threshold = error;
    rest -= error;
    if (rest < Math.min(Math.max(0.15 * sum, 0.4 * target), 0.6 * sum)) break;
  }
  const split = (breaks: readonly number[], errors: Float64Array): number[] =>
    breaks.flatMap((from, i) => (errors[i] >= threshold ? [from, (from + breaks[i + 1]) / 2] : from));
  return { ...mesh, rows: split(mesh.rows, rowErrors), columns: split(mesh.columns, columnErrors) };
}
