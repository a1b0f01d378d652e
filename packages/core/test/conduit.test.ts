import { ConvergenceError, defineConduit, InputError, suggest } from "@rheoduct/core";
import { precondition } from "@rheoduct/preconditioner";
import { newtonian } from "@rheoduct/viscosity";
import { expect, test } from "vitest";
import { expectClose } from "../../../tests/support";

/** A made-up geometry with Q = G², whose error estimate is G/1000. */
const conduit = defineConduit({
  shape: "toy",
  law: precondition(newtonian({ viscosity: 1 })),
  dimensions: { side: 2 },
  sizeName: "side",
  sizeExponent: 3,
  section: { area: 4, perimeter: 8, span: [-1, 1], chords: () => [[-1, 1]] },
  tolerance: 1e-2,
  yieldGradient: 0,
  maxGradient: Infinity,
  costly: false,
  flowRate: (gradient) => gradient ** 2,
  slope: (gradient) => 2 * gradient,
  errorEstimate: (gradient) => gradient / 1000,
  field: () => ({
    maxVelocity: 1,
    maxWallShearStress: 1,
    lengths: {},
    velocity: () => 1,
    stress: () => 1,
    wallPoints: () => [],
  }),
});

test("a geometry's magnitudes get signs, an inverse and the derivative by size", () => {
  expect([-3, 0, -0, 3].map(conduit.flowRate)).toEqual([9, 0, 0, -9]);
  expectClose(conduit.pressureGradient(9), -3, 1e-14);
  // Q = L³F(GL) with F ∝ x² is ∝ L⁵.
  expect(conduit.derivatives(-3)).toEqual({ byGradient: -6, bySize: (5 * 9) / 2 });
});

test("a bare number is refused where it would miss the tolerance, but solve gives it with its error", () => {
  expect(() => conduit.flowRate(-50)).toThrow(ConvergenceError);
  expect(() => conduit.pressureGradient(2500)).toThrow(ConvergenceError);
  expect(conduit.solve(-50)).toMatchObject({ flowRate: 2500, errorEstimate: 0.05 });
});

test.each([Number.NaN, Infinity, "3", undefined, null])(
  "%s is refused as a gradient and as a flow rate",
  (value) => {
    expect(() => conduit.flowRate(value)).toThrow(/^pressureGradient: /);
    expect(() => conduit.pressureGradient(value)).toThrow(/^flowRate: /);
  },
);

test("a point outside the section is refused", () => {
  expect(() => conduit.solve(-1).at(0, 1.001)).toThrow(InputError);
});

test.each([
  ["flowindx", "did you mean flowIndex?"],
  ["flow_index", "did you mean flowIndex?"],
  ["gpa", "did you mean gap?"],
  ["colour", "choose from gap, flowIndex"],
])("for %s, suggest says: %s", (word, advice) => {
  expect(suggest(word, ["gap", "flowIndex"])).toBe(advice);
});
