import type { Domain } from "./domain";
import {
  addGradient,
  cellProducts,
  combined,
  type Grid,
  gaussPoints,
  gridOn,
  product,
  stressOn,
  total,
} from "./grid";
import { detail, transfer } from "./mesh";
import type { Equilibrium } from "./newton";
import { gauss, lobatto } from "./polynomials";
import { applied, complianceOf, type Response, shearOf } from "./response";

/** What one mesh gives for the sector, in the response's units. */
export interface Assessment {
  readonly flowRate: number;
  /** d ln Q/d ln G. */
  readonly exponent: number;
  /** The relative error of the flow rate. */
  readonly error: number;
  /** The parts of the error that halving each row, and each column, would attack. */
  readonly rowErrors: Float64Array;
  readonly columnErrors: Float64Array;
}

export interface Level {
  readonly grid: Grid;
  readonly equilibrium: Equilibrium;
}

/**
 * Q = ∫ γ̇·σ dA holds for any stress σ that balances a unit gradient. With σ = dτ/dG, an error in τ changes it
 * only in the second order. Three things are measured, cell by cell and without cancellation:
 * the energy between two degrees, and the gap between Gauss and Lobatto sums in each direction.
 */
export function assess(domain: Domain, response: Response, coarse: Level, fine: Level): Assessment {
  const { grid } = fine;
  const { mesh } = grid;
  const { psi, tangent, decrement } = fine.equilibrium;
  const flowsOn = (points: Grid, equilibrium: Equilibrium): Float64Array =>
    cellProducts(
      points,
      shearOf(response, stressOn(points, equilibrium.psi.values)),
      stressOn(points, equilibrium.tangent.values),
    );

  const stress = stressOn(grid, psi.values);
  const shear = shearOf(response, stress);
  const sigma = stressOn(grid, tangent.values);
  const compliance = complianceOf(response, stress, shear);
  const flows = cellProducts(grid, shear, sigma);
  const flowRate = total(flows);
  const exponent = product(grid, sigma, applied(compliance, sigma)) / flowRate;

  // Q = dE/dG, so E is near Q/(exponent + 1), and the two have like relative errors.
  const perEnergy = (exponent + 1) / flowRate / 2;
  const rough = stressOn(grid, transfer(coarse.equilibrium.psi, mesh).values);
  const gaps = cellProducts(grid, combined(shearOf(response, rough), -1, shear), combined(rough, -1, stress));
  const [radialTail, angularTail] = [0, 1].map((axis) => {
    const tail = addGradient(
      grid,
      detail(psi, coarse.grid.mesh.degree, axis === 0),
      new Float64Array(stress.length),
    );
    return cellProducts(grid, tail, applied(compliance, tail));
  });

  const [inner, closed] = [gauss(gaussPoints(mesh.degree)), lobatto(gaussPoints(mesh.degree) + 1)];
  const radialCheck = flowsOn(gridOn(mesh, domain.spread, closed, inner), fine.equilibrium);
  const angularCheck = flowsOn(gridOn(mesh, domain.spread, inner, closed), fine.equilibrium);

  const rowErrors = new Float64Array(mesh.rows.length - 1);
  const columnErrors = new Float64Array(mesh.columns.length - 1);
  let quad = 0;
  flows.forEach((flow, cell) => {
    const share = radialTail[cell] / (radialTail[cell] + angularTail[cell]);
    const radialShare = share >= 0 && share <= 1 ? share : 0.5;
    const gap = Math.abs(perEnergy * gaps[cell]);
    quad +=
      Math.abs((radialCheck[cell] - flow) / flowRate) + Math.abs((angularCheck[cell] - flow) / flowRate);
    rowErrors[cell % rowErrors.length] += gap * radialShare + Math.abs((radialCheck[cell] - flow) / flowRate);
    columnErrors[Math.floor(cell / rowErrors.length)] +=
      gap * (1 - radialShare) + Math.abs((angularCheck[cell] - flow) / flowRate);
  });
  const drift = Math.abs(total(flowsOn(coarse.grid, coarse.equilibrium)) / flowRate - 1);
  const error = Math.max(total(rowErrors) + total(columnErrors), drift) + 2 * Math.abs(perEnergy) * decrement;
  (globalThis as any).LOG?.(
    `${rowErrors.length}x${columnErrors.length} Q ${flowRate} m ${exponent.toPrecision(6)} gap ${(perEnergy * total(gaps)).toExponential(1)} quad ${quad.toExponential(1)} drift ${drift.toExponential(1)} newton ${(perEnergy * decrement).toExponential(1)}`,
  );
  return { flowRate, exponent, error, rowErrors, columnErrors };
}
