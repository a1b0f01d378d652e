import type { ShearLaw } from "@rheoduct/core";
import { approach } from "./approach";
import { type Assessment, assess } from "./assess";
import { chartOf } from "./chart";
import type { Domain } from "./domain";
import { erode } from "./erosion";
import { gaussPoints, gridOn, total } from "./grid";
import { cellCount, firstMesh, type Mesh, type MeshFunction, transfer } from "./mesh";
import { type Equilibrium, equilibrate, type Space, spaceOn } from "./newton";
import { gauss } from "./polynomials";
import { type Response, responseOf, softened } from "./response";

export interface Problem {
  readonly domain: Domain;
  readonly law: ShearLaw;
  /** The stress that must pass the yield stress for there to be flow, over the mean on the wall. */
  readonly reference: number;
  /** The relative error in flow rate to aim at. */
  readonly target: number;
}

export interface Solution extends Pick<Assessment, "flowRate" | "exponent"> {
  /** Relative, in the flow rate. */
  readonly error: number;
  readonly response: Response;
  readonly psi: MeshFunction;
}

/** Of the fluid that is added, at first. */
const SOFTNESS = 0.03;
/** Shares of the target that softening, and stopping Newton's method, may take. */
const SOFT_SHARE = 0.3;
const NEWTON_SHARE = 3e-3;
const MAX_ROUNDS = 25;
const MAX_CELLS = 500;
/** In quadrature points times Newton steps. */
const MAX_WORK = 1.5e6;
/** Across a kink in the law, Q is summed on this many times the points each way, up to a limit in all. */
const KINK_DENSITY = 3;
const MAX_POINTS = 200_000;

/** Solves at one mean wall stress, Pa, refining until the error is on target or the budget is spent. */
export function refine(problem: Problem, stressUnit: number): Solution {
  const { domain, law, reference, target } = problem;
  const response = responseOf(law, stressUnit, reference);
  const degree = degreeFor(response, target);
  const rule = gauss(gaussPoints(degree));
  const spaceFor = (mesh: Mesh, drop: number): Space =>
    spaceOn(gridOn({ ...mesh, degree: degree - drop }, rule, rule));
  const functionOf = ({ grid, psi }: Equilibrium): MeshFunction => ({ mesh: grid.mesh, values: psi });

  const kinked = law.yieldStress > 0 || law.fluid.kinks.length > 0;
  let mesh = meshFor(domain, response, degree);
  let softness = law.yieldStress > 0 ? SOFTNESS : Math.min(30 * target, SOFTNESS);
  let coarse = approach(spaceFor(mesh, 2), response, softness);
  let fine = coarse;
  let best: Solution | undefined;
  for (let round = 1, work = 0; ; round++) {
    const soft = softened(response, softness);
    const solve = (space: Space, start: Equilibrium): Equilibrium =>
      equilibrate(space, soft, transfer(functionOf(start), space.grid.mesh).values, NEWTON_SHARE * target);
    coarse = solve(round === 1 ? coarse : spaceFor(mesh, 2), coarse);
    fine = solve(spaceFor(mesh, 0), round === 1 ? coarse : fine);
    const density = kinked
      ? Math.min(Math.max(Math.sqrt(MAX_POINTS / fine.grid.weights.length), 1), KINK_DENSITY)
      : 1;
    const assessment = assess(response, coarse, fine, Math.round(density * rule.nodes.length));
    const { flowRate, exponent, meshError, softError, newtonError } = assessment;
    const error = meshError + softError + newtonError;
    if (!best || error < best.error || Number.isNaN(best.error))
      best = { flowRate, exponent, error, response, psi: functionOf(fine) };
    if (!(error > target) || round === MAX_ROUNDS) return best;

    // The error of softening goes as its first or second power. It is kept in step with that of the mesh.
    const allowed = SOFT_SHARE * Math.max(target, meshError / 5);
    if (softError > allowed) softness *= Math.max(((0.8 * allowed) / softError) ** 0.8, 1 / 30);
    const room = target - Math.min(softError, allowed);
    if (meshError > room) mesh = halved(mesh, assessment, room);
    work += fine.grid.weights.length * (coarse.steps + fine.steps);
    if (cellCount(mesh) > MAX_CELLS || work > MAX_WORK) return best;
  }
}

function nearYield({ yieldStress, reference }: Response): boolean {
  return yieldStress > 0.87 * reference;
}

/** Near yield, |τ| must follow τy round the core to a small part of their difference, which suits a high degree. */
function degreeFor(response: Response, target: number): number {
  if (target < 1e-7) return 8;
  if (nearYield(response)) return 7;
  return target < 1e-4 ? 6 : 5;
}

function meshFor(domain: Domain, response: Response, degree: number): Mesh {
  const { yieldStress, reference } = response;
  const thickness = reference - yieldStress;
  const arcs = nearYield(response) ? erode(domain.wall, 4, yieldStress).arcs : [];
  return firstMesh(chartOf(domain, { arcs, radius: yieldStress, thickness }), thickness, degree);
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
