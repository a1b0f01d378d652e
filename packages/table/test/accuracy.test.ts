import { annular } from "@rheoduct/annular";
import { circular } from "@rheoduct/circular";
import { paperConstruction, precondition } from "@rheoduct/preconditioner";
import { quadratureLaw } from "@rheoduct/reference";
import { slit } from "@rheoduct/slit";
import { loadTable, saveTable, tabulate } from "@rheoduct/table";
import { createFluid, custom, models, presets } from "@rheoduct/viscosity";
import { describe, expect, test } from "vitest";
import {
  expectClose,
  logUniform,
  randomFluidSpec,
  referenceRows,
  seededRandom,
} from "../../../tests/support";
import { contentsOf } from "../src/contents";
import { innerCells } from "../src/spline";
import { CARBOPOL, conduitOf, largestError, PAPER, PEAKING, shapes, THICKENING } from "./support";

/** A table with no conduit to fall back on, so that its own cells are what is tested. */
const alone = (conduit) => loadTable(saveTable(tabulate(conduit)));

/** The reference rows, with one table for each fluid and shape. */
function testRows(rows, options, tolerance) {
  const tables = new Map();
  test.each(rows)("the reference holds: $title", ({ fluid, conduit, pressureGradient, expected }) => {
    const { shape, ...dimensions } = conduit;
    const key = JSON.stringify([fluid, conduit]);
    if (!tables.has(key)) {
      const law = precondition(createFluid(fluid), options);
      tables.set(key, alone({ slit, circular, annular }[shape](law, dimensions)));
    }
    const table = tables.get(key);
    const size = table.dimensions[table.sizeName];
    expectClose(table.flowRate(size, pressureGradient), expected.flowRate, tolerance);
    expectClose(
      table.pressureGradient(size, expected.flowRate),
      expected.flowRate && pressureGradient,
      tolerance,
    );
  });
}

describe("by default", () => testRows(referenceRows("one-dimensional"), {}, 1e-6));
describe("at 1e-9", () =>
  testRows(referenceRows("one-dimensional", "slit", "circular"), { tolerance: 1e-9 }, 1e-9));

describe.each(Object.keys(models).map((model, i) => [model, i + 1]))(
  "%s, over many decades",
  (model, seed) => {
    const random = seededRandom(100 + seed);
    const trials = [1e-2, 1e-4, 1e-6, 1e-6, 1e-7, 1e-9].map((tolerance, i) => {
      const fluid = createFluid(randomFluidSpec(model, random));
      const shape = i % 2 ? shapes.slit : shapes.pipe;
      const table = alone(shape(precondition(fluid, { tolerance }), logUniform(random, 1e-6, 1)));
      const size = logUniform(random, 1e-6, 1);
      const [onset, band] = table.yieldBand;
      const drives = Array.from({ length: 25 }, () => {
        const excess = 2 * fluid.excessStress(logUniform(random, 1e-14, 1e9));
        return Math.max(onset + excess, band);
      });
      const gradients = drives.map((drive) => -drive / size);
      return { table, size, gradients, tolerance, exact: shape(quadratureLaw(fluid), size) };
    });

    test("flow at another size is within the estimate of quadrature, and the estimate within the tolerance", () => {
      for (const { table, size, gradients, tolerance, exact } of trials) {
        const flows = gradients.map((gradient) => table.flowRate(size, gradient));
        expect(largestError(flows, gradients.map(exact.flowRate))).toBeLessThan(table.errorEstimate + 2e-12);
        expect(table.errorEstimate).toBeLessThanOrEqual(tolerance);
        expect(gradients.map((gradient) => -table.flowRate(size, -gradient))).toEqual(flows);
      }
    });

    test("the inverse returns the gradient", () => {
      for (const { table, size, gradients, tolerance } of trials) {
        const back = gradients.map((gradient) =>
          table.pressureGradient(size, table.flowRate(size, gradient)),
        );
        expect(largestError(back, gradients)).toBeLessThan(tolerance / 4);
      }
    });

    test("derivatives agree with differences of the table's own values", () => {
      for (const { table, size, gradients } of trials) {
        for (const gradient of gradients) {
          const excess = 1 + table.yieldBand[0] / (gradient * size);
          if (excess < 1e-3) continue;
          const h = 1e-5 * excess;
          const difference = (f) => (f(1 + h) - f(1 - h)) / (2 * h);
          const { byGradient, bySize } = table.derivatives(size, gradient);
          expectClose(byGradient, difference((k) => table.flowRate(size, k * gradient)) / gradient, 1e-7);
          expectClose(bySize, difference((k) => table.flowRate(k * size, gradient)) / size, 1e-7);
        }
      }
    });

    test("flow rises through every cell, and neither it nor its slope jumps between cells", () => {
      for (const { table } of trials) {
        const onset = table.yieldBand[0];
        // Nearer to yield, adding the onset would round these steps away.
        const cells = innerCells(contentsOf(table).forward).filter(([start]) => start > 1e-4 * onset);
        const flow = (u) => table.flowRate(1, -(onset + u));
        const slope = (u) => table.derivatives(1, -(onset + u)).byGradient;
        const flows = cells.flatMap(([start, perWidth]) =>
          [0, 0.1, 0.5, 0.9].map((t) => flow(start + t / perWidth)),
        );
        expect(flows.every((value, i) => i === 0 || value > flows[i - 1])).toBe(true);
        const beside = (f, side) => cells.map(([start]) => f(start + side * 4e-16 * (onset + start)));
        expect(largestError(beside(flow, -1), beside(flow, 1))).toBeLessThan(onset ? 2e-10 : 1e-13);
        expect(largestError(beside(slope, -1).slice(1), beside(slope, 1).slice(1))).toBeLessThan(1e-8);
      }
    });
  },
);

describe("kinks", () => {
  const scattered = randomFluidSpec("tabulated", seededRandom(5));

  test.each([
    ["slit", presets["paper-truncated"].spec, 1e-9],
    ["pipe", scattered, 1e-9],
  ])("a %s holds its tolerance on both sides of each", (shape, spec, tolerance) => {
    const fluid = createFluid(spec);
    const table = alone(conduitOf(shape, spec, { tolerance }));
    const exact = shapes[shape](quadratureLaw(fluid), 1e-3);
    const gradients = fluid.kinks.flatMap((rate) =>
      [-1e-2, -1e-5, -1e-12, 0, 1e-12, 1e-5, 1e-2].map((d) => -2e3 * fluid.excessStress(rate) * (1 + d)),
    );
    const flows = gradients.map(exact.flowRate);
    const answers = gradients.map((gradient) => table.flowRate(1e-3, gradient));
    const inverses = flows.map((flow) => table.pressureGradient(1e-3, flow));
    expect(largestError(answers, flows)).toBeLessThan(tolerance);
    expect(largestError(inverses, gradients)).toBeLessThan(tolerance);
  });

  test.each([
    [
      "a kink that the fluid does not declare",
      () => precondition(custom((rate) => Math.min(1, rate ** -0.7))),
    ],
    [
      "the jump in the paper's construction",
      () => paperConstruction(createFluid(PAPER), { breakpoints: 20 }),
    ],
  ])("cells follow %s", (_, law) => {
    const conduit = slit(law(), { gap: 1e-3 });
    const table = alone(conduit);
    const gradients = Array.from({ length: 8000 }, (_, i) => -(10 ** (i / 1000 - 2)));
    const flows = gradients.map((gradient) => table.flowRate(1e-3, gradient));
    expect(largestError(flows, gradients.map(conduit.flowRate))).toBeLessThan(2.5e-7);
  });
});

describe("yield", () => {
  const bingham = { model: "bingham", yieldStress: 8, plasticViscosity: 0.5 };
  const table = alone(conduitOf("slit", bingham, { tolerance: 1e-9 }));
  // Buckingham's Q = Gw³/12μ·(1 − 3x/2 + x³/2), x = 2τy/Gw, factored so as not to cancel. Here w = 1.
  const buckingham = (g) => (g / 6) * ((g - 16) / g) ** 2 * (1 + 8 / g);

  test("flow, its derivatives and conductance are exactly 0 up to it", () => {
    for (const gradient of [0, -0, 1e-300, -8, 16, -16]) {
      expect(table.flowRate(1, gradient)).toBe(0);
      expect(table.conductance(1, gradient)).toBe(0);
      expect(table.derivatives(1, gradient)).toEqual({ byGradient: 0, bySize: 0 });
    }
    expect(table.pressureGradient(1, 0)).toBe(0);
    expectClose(table.pressureGradient(1, 1e-200), -16, 1e-15);
  });

  test("the tolerance holds outside a narrow band, and within the band only rounding is lost", () => {
    expect(table.yieldBand[0]).toBe(16);
    expect(table.yieldBand[1]).toBeLessThan(16 * (1 + 1e-5));
    for (let excess = 1e-14; excess < 10; excess *= 1.3) {
      const gradient = 16 * (1 + excess);
      const allowed = gradient < table.yieldBand[1] ? 1e-9 + 4e-15 / Math.max(excess, 1e-11) : 1e-9;
      expectClose(table.flowRate(1, -gradient), buckingham(gradient), allowed);
    }
  });
});

describe("zero gradient", () => {
  test("conductance and slope pass smoothly to those of the zero-shear viscosity", () => {
    const table = alone(conduitOf("slit", PAPER));
    const cubicLaw = 2e-3 ** 3 / (12 * PAPER.zeroShearViscosity);
    for (const gradient of [0, -0, 5e-324, -1e-300, 1e-30, -1e-9, 1e-5]) {
      expectClose(table.conductance(2e-3, gradient), cubicLaw, 1e-6);
      expectClose(table.derivatives(2e-3, gradient).byGradient, -cubicLaw, 1e-6);
    }
    expect(table.flowRate(2e-3, -0)).toBe(0);
    expect(table.derivatives(2e-3, 0).bySize).toBe(0);
  });

  test("a power law's conductance tends to 0 if it thins, and to infinity if it thickens", () => {
    expect(alone(conduitOf("pipe", { ...THICKENING, flowIndex: 0.5 })).conductance(1e-3, 0)).toBe(0);
    const thickening = alone(conduitOf("pipe", THICKENING));
    expect(thickening.conductance(1e-3, 0)).toBe(Infinity);
    expect(thickening.derivatives(1e-3, 0)).toEqual({ byGradient: -Infinity, bySize: 0 });
  });
});

test.each([
  ["slit", PEAKING],
  ["pipe", { ...PEAKING, exponent: 1 }],
  ["annulus", PEAKING],
])("a %s is tabulated right up to where its law ends", (shape, spec) => {
  const conduit = conduitOf(shape, spec);
  const table = alone(conduit);
  const gradients = [0, 1e-12, 1e-9, 1e-6, 1e-4, 1e-2, 0.5].map((d) => -conduit.maxGradient * (1 - d));
  const flows = gradients.map(conduit.flowRate);
  const answers = gradients.map((gradient) => table.flowRate(1e-3, gradient));
  const inverses = answers.map((flow) => table.pressureGradient(1e-3, flow));
  expect(largestError(answers, flows)).toBeLessThan(5e-7);
  expect(largestError(inverses, gradients)).toBeLessThan(2.5e-7);
});

test.each([PAPER, CARBOPOL])("Newton's method converges quadratically on a $model table", (spec) => {
  const table = tabulate(conduitOf("slit", spec));
  const root = -1e4 * Math.PI;
  const wanted = table.flowRate(1e-3, root);
  let gradient = 2 * root;
  for (let step = 0; step < 6; step++) {
    const before = Math.abs(gradient / root - 1);
    gradient -= (table.flowRate(1e-3, gradient) - wanted) / table.derivatives(1e-3, gradient).byGradient;
    expect(Math.abs(gradient / root - 1)).toBeLessThan(before ** 2 + 1e-15);
  }
  expectClose(gradient, root, 1e-15);
});
