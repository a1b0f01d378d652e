import { circular } from "@rheoduct/circular";
import { precondition } from "@rheoduct/preconditioner";
import { bingham, createFluid } from "@rheoduct/viscosity";
import { expect, test } from "vitest";
import { expectClose } from "../../../tests/support";

const plastic = precondition(bingham({ yieldStress: 1, plasticViscosity: 1 }));

test("a Bingham fluid follows Buckingham and Reiner's formula", () => {
  const flow = circular(plastic, { diameter: 2 }).solve(-4);
  // Q = (πR⁴G/8μ)(1 − 4φ/3 + φ⁴/3), with φ = τy/τw = 1/2.
  expectClose(flow.flowRate, (Math.PI / 2) * (1 - 2 / 3 + 1 / 48), 1e-14);
  expect(flow.lengths.plugRadius).toBe(0.5);
  expect(flow.at(0.48, 0.64).velocity).toBeCloseTo(flow.at(0.8).velocity, 14);
});

test("the melt matches the four figures published by Wang (2022)", () => {
  const flow = circular(precondition(createFluid("melt")), { radius: 0.01 }).solve(-6e5);
  expectClose(flow.flowRate, 1.169e-4, 5e-4);
  expectClose(flow.wallShearRate, 296.5, 2e-4);
});

test.each([{}, { radius: 1, diameter: 2 }, { diameter: -2 }])(
  "the dimensions %j are refused",
  (dimensions) => {
    expect(() => circular(plastic, dimensions)).toThrow(/^(radius|diameter): /);
  },
);

test("a point outside the pipe is refused", () => {
  expect(() => circular(plastic, { radius: 1 }).solve(-4).at(0.8, 0.8)).toThrow(/outside/);
});
