import { gridOn, loadOf, stressOn } from "./grid";
import { evaluate, type MeshFunction, nodeCounts, nodesAlong } from "./mesh";
import { peakOf } from "./peak";
import type { Solution } from "./refine";
import { applied, magnitude, shearOf } from "./response";
import { stiffnessOn } from "./stiffness";

/** How much more a slope counts in a plug, which keeps it flat. */
const PLUG_WEIGHT = 100;

/** The v that is 0 on the wall and best fits ∇v = −γ̇ τ/|τ|, in the least-squares sense. */
export function velocityOf({ psi, response }: Solution): MeshFunction {
  const { mesh } = psi;
  const grid = gridOn(mesh);
  const stress = stressOn(grid, psi.values);
  const shear = shearOf(response, stress);
  const weights = new Float64Array(3 * grid.weights.length);
  const slopes = new Float64Array(shear.length);
  for (let at = 0; at < grid.weights.length; at++) {
    const rigid = magnitude(stress[2 * at], stress[2 * at + 1]) < response.yieldStress;
    weights[3 * at] = weights[3 * at + 2] = rigid ? PLUG_WEIGHT : 1;
    // Turned back through the right angle, and negated.
    slopes[2 * at] = -shear[2 * at + 1];
    slopes[2 * at + 1] = shear[2 * at];
  }
  const wall = nodeCounts(mesh)[0] - 1;
  const equations = stiffnessOn(grid, (along) => along === wall);
  equations.factor(weights);
  return { mesh, values: equations.solve(loadOf(grid, applied(weights, slopes))) };
}

/** The greatest value of a function, found near its greatest node. */
export function summitOf(velocity: MeshFunction): number {
  const { mesh, values } = velocity;
  const [rhos, ts] = [nodesAlong(mesh.rows, mesh.degree), nodesAlong(mesh.columns, mesh.degree)];
  const top = values.reduce((best, value, node) => (value > values[best] ? node : best), 0);
  const climb = (f: (x: number) => number, nodes: number[], at: number): number =>
    f(peakOf(f, nodes[Math.max(at - 2, 0)], nodes[Math.min(at + 2, nodes.length - 1)], 12));
  const alongRay = (t: number): number =>
    climb((rho) => evaluate(velocity, rho, t)[0], rhos, top % rhos.length);
  return Math.max(values[top], climb(alongRay, ts, Math.floor(top / rhos.length)));
}
