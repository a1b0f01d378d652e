import { ConvergenceError, InputError } from "@rheoduct/core";
import { createFluid, powerLaw } from "@rheoduct/viscosity";
import { describe, expect, test } from "vitest";
import { expectClose } from "../../tests/support";
import { solveFracture } from "../src/fracture";
import { roughAperture } from "../src/fracture/aperture";
import { directLaw, tableLaw } from "../src/fracture/flow-laws";
import { fluxPicture } from "../src/fracture/picture";

const paper = createFluid("paper");
const paperLaw = tableLaw(paper);
const rough = (cells, spread = 0.4) => roughAperture({ length: 1, cells, meanGap: 1e-3, spread, seed: 1 });

/** `gapAt` takes the centre of a cell, as fractions of the side. */
function aperture(length, cells, gapAt) {
  const centre = (index) => (index + 0.5) / cells;
  const gaps = Float64Array.from({ length: cells * cells }, (_, c) =>
    gapAt(centre(c % cells), centre(Math.floor(c / cells))),
  );
  return { length, cells, gaps };
}

describe("the rough fracture at 256 × 256", () => {
  const field = rough(256);
  const flow = solveFracture(field, paperLaw, 10);

  test("conserves mass to 1e-10, in every region and from end to end", () => {
    expect(flow.imbalances.at(-1)).toBeLessThanOrEqual(1e-10);
    expectClose(flow.outflow, flow.inflow, 1e-10);
  });

  test("converges quadratically, with a few linear iterations a step", () => {
    const { imbalances, linearIterations } = flow;
    expect(imbalances.filter((each) => each < 1e-2 && each > 1e-10).length).toBeLessThanOrEqual(3);
    expect(imbalances.length).toBeLessThanOrEqual(12);
    expect(linearIterations).toBeLessThanOrEqual(5 * imbalances.length);
  });

  test("is drawn in a small picture", () => {
    const svg = fluxPicture(field, flow);
    expect(svg).toMatch(/^<svg.*Flux ÷ mean flux/s);
    expect(svg.length).toBeLessThan(100_000);
  });
});

test("a uniform aperture carries the slit's flow", () => {
  // 4.228587e-6 m²/s in a 1 mm slit at 75 Pa/m, by quadrature of the Carreau law.
  const { inflow, flux } = solveFracture(
    aperture(2, 256, () => 1e-3),
    paperLaw,
    150,
  );
  expectClose(inflow, 2 * 4.228587e-6, 1e-6);
  expect(flux.every((value) => Math.abs(value / 4.228587e-6 - 1) < 1e-6)).toBe(true);
});

describe.each([0.3, 1.6])("a power law of index %d", (n) => {
  // With K = 1, a slit carries Q = c·w^(2 + 1/n)·G^(1/n).
  const law = tableLaw(powerLaw({ consistency: 1, flowIndex: n }));
  const c = n / (4 * n + 2) / 2 ** (1 / n);

  test("adds the pressure drops of strips in series", () => {
    const { inflow } = solveFracture(
      aperture(1, 16, (x) => (x < 0.25 ? 1e-3 : 3e-3)),
      law,
      500,
    );
    const gradient = (gap) => (inflow / (c * gap ** (2 + 1 / n))) ** n;
    expectClose(0.25 * gradient(1e-3) + 0.75 * gradient(3e-3), 500, 1e-6);
  });

  test("converges at second order to a made-up flow that curves in both directions", () => {
    // p = f(x, y, −1) and the stream function ψ = f(y, x, 1), with f(a, b, s) = (2/π) atan(tan(πa/2) exp(s cos πb)),
    // run from 0 to 1 and cross at right angles. The gap that carries |∇ψ| at |∇p| makes them the solution.
    const slope = (a, b, s) => {
      const t = Math.tan((Math.PI * a) / 2) * Math.exp(s * Math.cos(Math.PI * b));
      return ((2 * t) / (1 + t * t)) * Math.hypot(1 / Math.sin(Math.PI * a), Math.sin(Math.PI * b));
    };
    const [flowRate, drop] = [1e-6, 1e3];
    const gapAt = (x, y) =>
      ((flowRate * slope(y, x, 1)) / (c * (drop * slope(x, y, -1)) ** (1 / n))) ** (n / (2 * n + 1));
    const [coarse, fine] = [32, 64].map(
      (cells) => solveFracture(aperture(1, cells, gapAt), law, drop).inflow / flowRate - 1,
    );
    expect(Math.abs(fine)).toBeLessThan(2e-3);
    expectClose(coarse / fine, 4, 0.05);
  });
});

test("the table and the direct solve give the same flow, to the table's tolerance", () => {
  const [table, direct] = [paperLaw, directLaw(paper)].map((law) => solveFracture(rough(32), law, 10));
  expectClose(table.inflow, direct.inflow, 1e-6);
});

test.each([
  ["water", 10],
  ["blood", 300],
  ["melt", 1e7],
  ["carbopol", 1e5],
])("conserves the mass of %s in a rougher fracture", (name, drop) => {
  const { inflow, outflow } = solveFracture(rough(64, 0.7), tableLaw(createFluid(name)), drop);
  expectClose(outflow, inflow, 1e-10);
});

test("conserves the mass of a thickening fluid, whose early steps overshoot into backflow", () => {
  const field = roughAperture({ length: 1, cells: 128, meanGap: 1e-3, spread: 0.5, seed: 2 });
  const { inflow, outflow } = solveFracture(field, tableLaw(powerLaw({ consistency: 1, flowIndex: 2 })), 1e3);
  expect(inflow).toBeGreaterThan(0);
  expectClose(outflow, inflow, 1e-10);
});

test("refuses a fluid that does not yield, and a bad aperture", () => {
  expect(() => solveFracture(rough(16), tableLaw(createFluid("carbopol")), 10)).toThrow(ConvergenceError);
  expect(() => solveFracture(rough(12), paperLaw, 10)).toThrow(InputError);
  expect(() =>
    solveFracture(
      aperture(1, 4, (x) => (x > 0.5 ? 0 : 1)),
      paperLaw,
      10,
    ),
  ).toThrow("gaps[2]: ");
});
