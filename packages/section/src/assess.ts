import type { Domain } from "./domain";
import { addGradient, cellProducts, combined, type Grid, gridOn, loadOf, product, stressOn, total } from "./grid";
import { detail } from "./mesh";
import type { Equilibrium } from "./newton";
import { gauss, lobatto } from "./polynomials";
import { applied, complianceOf, type Response, shearOf } from "./response";

/** What one mesh gives for the sector, in the response's units. Errors are relative, in the flow rate. */
export interface Assessment {
  readonly flowRate: number;
  /** d ln Q/d ln G. */
  readonly exponent: number;
  /** What comes of too coarse a mesh. */
  readonly meshError: number;
  /** What comes of softening the fluid. */
  readonly softError: number;
  /** What Newton's method left. */
  readonly newtonError: number;
  /** How much there is to gain by halving each row, and each column. */
  readonly rowErrors: Float64Array;
  readonly columnErrors: Float64Array;
}

/**
 * Q = ∫ γ̇·σ dA for any stress σ that balances a unit gradient. With σ = dτ/dG, an error in τ changes it only
 * in the second order, as it does the energy E. And as Q = dE/dG, the two have like relative errors. So the
 * mesh is judged by the energy between two degrees, which is a sum of positive terms and cannot vanish by luck.
 */
export function assess(domain: Domain, response: Response, coarse: Equilibrium, fine: Equilibrium): Assessment {
  const { grid, stress, compliance, shear: softShear } = fine;
  const shear = shearOf(response, stress);
  const sigma = stressOn(grid, fine.tangent);
  const flows = cellProducts(grid, shear, sigma);
  const flowRate = total(flows);
  const exponent = product(grid, sigma, applied(complianceOf(response, stress, shear), sigma)) / flowRate;
  const energy = Math.abs(flowRate) / (Math.abs(exponent) + 1);

  const gaps = cellProducts(grid, combined(coarse.shear, -1, softShear), combined(coarse.stress, -1, stress)).map((gap) => Math.abs(gap) / (2 * energy));
  const drift = Math.abs(total(flowsOn(coarse.grid, response, coarse)) / flowRate - 1);

  // Lobatto's rule has points on the edges of a cell, so it sees a layer too thin for Gauss's.
  const [open, closed] = [gauss(grid.radial.points), lobatto(grid.radial.points + 1)];
  const [radialSlips, angularSlips] = [gridOn(grid.mesh, domain.spread, closed, open), gridOn(grid.mesh, domain.spread, open, closed)].map((other) =>
    combined(flowsOn(other, response, fine), -1, flows).map((slip) => slip / flowRate),
  );
  const slip = scatter(radialSlips) + scatter(angularSlips);

  // The added fluid holds the stress off its true equilibrium. This is the energy that would release.
  const pull = loadOf(grid, combined(softShear, -1, shear));
  const softError = fine.equations.solve(pull).reduce((sum, step, node) => sum + step * pull[node], 0) / energy;

  const [radialDetail, angularDetail] = [true, false].map((radial) => {
    const lost = detail({ mesh: grid.mesh, values: fine.psi }, coarse.grid.mesh.degree, radial);
    const field = addGradient(grid, lost, new Float64Array(stress.length));
    return cellProducts(grid, field, applied(compliance, field));
  });
  const rowErrors = new Float64Array(grid.mesh.rows.length - 1);
  const columnErrors = new Float64Array(grid.mesh.columns.length - 1);
  const discount = slip / (total(radialSlips.map(Math.abs)) + total(angularSlips.map(Math.abs))) || 0;
  gaps.forEach((gap, cell) => {
    const share = radialDetail[cell] / (radialDetail[cell] + angularDetail[cell]) || 0;
    rowErrors[cell % rowErrors.length] += gap * share + discount * Math.abs(radialSlips[cell]);
    columnErrors[Math.floor(cell / rowErrors.length)] += gap * (1 - share) + discount * Math.abs(angularSlips[cell]);
  });
  (globalThis as any).LOG?.(` ${rowErrors.length}x${columnErrors.length} Q ${flowRate} m ${exponent.toPrecision(6)} gap ${total(gaps).toExponential(1)} quad ${slip.toExponential(1)} drift ${drift.toExponential(1)} soft ${softError.toExponential(1)} newton ${(fine.decrement/energy).toExponential(1)}`);
  (globalThis as any).CELLS = { mesh: grid.mesh, flows: flows.map(f=>f/flowRate), gaps, r: radialSlips, a: angularSlips, flowRate: 1 };
  return {
    flowRate,
    exponent,
    meshError: Math.max(total(gaps) + slip, drift),
    softError: 1.5 * Math.abs(softError),
    newtonError: (2 * fine.decrement) / energy,
    rowErrors,
    columnErrors,
  };
}

function flowsOn(grid: Grid, response: Response, { psi, tangent }: Equilibrium): Float64Array {
  return cellProducts(grid, shearOf(response, stressOn(grid, psi)), stressOn(grid, tangent));
}

/** The size of a sum of errors, with a margin for the part of it that cancels only by chance. */
function scatter(errors: Float64Array): number {
  const spread = Math.sqrt(total(errors.map((error) => error * error)));
  return Math.min(Math.abs(total(errors)) + 1.5 * spread, total(errors.map(Math.abs)));
}
