import { circular } from "@rheoduct/circular";
import { integrate } from "@rheoduct/core";
import { precondition } from "@rheoduct/preconditioner";
import { quadratureLaw } from "@rheoduct/reference";
import { slit } from "@rheoduct/slit";
import { createFluid, models } from "@rheoduct/viscosity";
import { describe, expect, test } from "vitest";
import { expectClose, logUniform, randomFluidSpec, referenceRows, seededRandom } from "./support";

describe.each([
  [undefined, 1e-6],
  [{ tolerance: 1e-9 }, 1e-9],
])("with options %j", (options, tolerance) => {
  test.each(referenceRows("one-dimensional", "slit", "circular"))("the reference holds: $title", (row) => {
    const { shape, ...dimensions } = row.conduit;
    const conduit = { slit, circular }[shape](precondition(createFluid(row.fluid), options), dimensions);
    const flow = conduit.solve(row.pressureGradient);
    const { velocityHalfwayToWall, ...expected } = row.expected;
    for (const name of Object.keys(expected)) expectClose(flow[name], expected[name], tolerance);
    expectClose(
      flow.at(conduit.size / (shape === "slit" ? 4 : 2)).velocity,
      velocityHalfwayToWall,
      tolerance,
    );
    expectClose(
      conduit.pressureGradient(expected.flowRate),
      expected.flowRate && row.pressureGradient,
      tolerance,
    );
  });
});

describe.each(Object.keys(models).map((model, i) => [model, i + 1]))(
  "%s, over many decades",
  (model, seed) => {
    const random = seededRandom(seed);
    const trials = Array.from({ length: 24 }, (_, i) => {
      const fluid = createFluid(randomFluidSpec(model, random));
      const size = logUniform(random, 1e-6, 1);
      const build = (law) => (i % 2 ? slit(law, { gap: size }) : circular(law, { radius: size }));
      const options = i % 4 === 3 ? { breakpoints: 30 } : { tolerance: logUniform(random, 1e-9, 1e-2) };
      const conduit = build(precondition(fluid, options));
      const gradients = Array.from({ length: 6 }, () => {
        const excess = Math.max(fluid.excessStress(logUniform(random, 1e-8, 1e9)), 1e-6 * fluid.yieldStress);
        return conduit.yieldGradient + (4 * excess) / conduit.hydraulicDiameter;
      });
      return { conduit, exact: build(quadratureLaw(fluid)), gradients };
    });
    const property = (title, check) =>
      test(title, () => {
        for (const { conduit, exact, gradients } of trials)
          for (const g of gradients) check(conduit, g, exact);
      });

    property("flow is odd and monotone", (conduit, gradient) => {
      expect(conduit.flowRate(-gradient)).toBeGreaterThan(0);
      expect(conduit.flowRate(gradient)).toBe(-conduit.flowRate(-gradient));
      expect(conduit.flowRate(-gradient * (1 + 1e-11))).toBeGreaterThan(conduit.flowRate(-gradient));
    });

    property(
      "flow rate, wall rate and velocity are within the reported error",
      (conduit, gradient, exact) => {
        const [flow, truth] = [conduit.solve(-gradient), exact.solve(-gradient)];
        const allowed = flow.errorEstimate + truth.errorEstimate;
        expect(conduit.law.errorEstimate).toBeLessThanOrEqual(conduit.tolerance);
        for (const name of ["flowRate", "maxVelocity", "wallShearRate"])
          expectClose(flow[name], truth[name], allowed);
        const nearWall = conduit.section.chords(0)[0][1] * (1 - 1e-11);
        expectClose(flow.at(nearWall).velocity, truth.at(nearWall).velocity, allowed);
      },
    );

    property("the inverse returns the gradient", (conduit, gradient) => {
      expectClose(conduit.pressureGradient(conduit.flowRate(gradient)), gradient, 1e-13);
    });

    property("the derivatives are those of the flow rate", (conduit, gradient) => {
      const step = 1e-6 * (gradient - conduit.yieldGradient);
      if (step < 1e-9 * gradient) return;
      const { byGradient, bySize } = conduit.derivatives(gradient);
      expectClose(
        byGradient,
        (conduit.flowRate(gradient + step) - conduit.flowRate(gradient - step)) / (2 * step),
        1e-5,
      );
      const growth = (conduit.size * step) / gradient;
      const resized = (size) =>
        ({ slit, circular })[conduit.shape](conduit.law, { [conduit.sizeName]: size }).flowRate(gradient);
      expectClose(
        bySize,
        (resized(conduit.size + growth) - resized(conduit.size - growth)) / (2 * growth),
        1e-5,
      );
    });

    property("the profile integrates to the flow rate", (conduit, gradient) => {
      const flow = conduit.solve(-gradient);
      const width = conduit.shape === "slit" ? () => 2 : (r) => 2 * Math.PI * r;
      const plug = flow.lengths.plugRadius ?? flow.lengths.plugThickness / 2;
      const wall = conduit.section.chords(0)[0][1];
      // Quadrature cannot see a kink or a thin layer at the wall, so the range is cut at both.
      const { fluid } = conduit.law;
      const kinks = fluid.kinks.map((rate) => (wall * fluid.excessStress(rate)) / flow.wallShearStress);
      const layers = [1e-1, 1e-2, 1e-3, 1e-4].map((depth) => wall - depth * (wall - plug));
      const cuts = [0, plug, ...kinks.filter((y) => y < wall), ...layers, wall].sort((a, b) => a - b);
      const swept = (to, i) => integrate((y) => width(y) * flow.at(y).velocity, cuts[i], to, 1e-9).value;
      const parts = cuts.slice(1).map(swept);
      expectClose(
        parts.reduce((a, b) => a + b),
        flow.flowRate,
        1e-7,
      );
    });
  },
);
