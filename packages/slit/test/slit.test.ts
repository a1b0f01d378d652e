import { OutOfRangeError } from "@rheoduct/core";
import { precondition } from "@rheoduct/preconditioner";
import { slit } from "@rheoduct/slit";
import { bingham, createFluid, cross, newtonian } from "@rheoduct/viscosity";
import { expect, test } from "vitest";
import { expectClose } from "../../../tests/support";

test("a Newtonian fluid follows the cubic law and the parabola, down to zero gradient", () => {
  const channel = slit(precondition(newtonian({ viscosity: 2 })), { gap: 3 });
  expectClose(channel.flowRate(-8), (8 * 27) / 24, 1e-14);
  expectClose(channel.derivatives(0).byGradient, -27 / 24, 1e-13);
  for (const { y, velocity } of channel.solve(-8).profile(7))
    expectClose(velocity, 2 * (2.25 - y * y), 1e-14);
});

test("a Bingham fluid follows Buckingham's formula round a rigid plug", () => {
  const channel = slit(precondition(bingham({ yieldStress: 1, plasticViscosity: 1 })), { gap: 2 });
  const flow = channel.solve(-4);
  // Q = (Gw³/12μ)(1 − 3φ/2 + φ³/2), with φ = τy/τw = 1/4.
  expectClose(flow.flowRate, (32 / 12) * (1 - 3 / 8 + 1 / 128), 1e-14);
  expect(flow.lengths.plugThickness).toBe(0.5);
  expect(flow.at(0.2)).toMatchObject({ shearRate: 0, viscosity: Infinity });
  expect([channel.yieldGradient, channel.flowRate(-1)]).toEqual([1, 0]);
});

test("the layers fill the half gap, and each one's power law holds within it", () => {
  const channel = slit(precondition(createFluid("paper"), { breakpoints: 20 }), { gap: 1e-3 });
  const layers = channel.layers(-75);
  expect([0, ...layers.map(({ to }) => to)]).toEqual([...layers.map(({ from }) => from), 5e-4]);
  for (const { from, to, consistency, flowIndex } of layers) {
    const y = (from + to) / 2;
    expectClose(consistency * channel.solve(-75).at(y).shearRate ** flowIndex, 75 * y, 1e-12);
  }
});

test("a gradient or a flow rate beyond the law's limit is refused", () => {
  const fluid = cross({ zeroShearViscosity: 1, infiniteShearViscosity: 0, timeConstant: 1, exponent: 2 });
  const channel = slit(precondition(fluid), { gap: 1 });
  expect(() => channel.flowRate(-1.1)).toThrow(/stress limit is 0.5 Pa/);
  expect(() => channel.pressureGradient(10)).toThrow(OutOfRangeError);
});

test.each([0, -1, Number.NaN, "1mm", undefined])("a gap of %s is refused", (gap) => {
  expect(() => slit(precondition(createFluid("water")), { gap })).toThrow(/^gap: /);
});

test("a fluid in place of its law is refused", () => {
  expect(() => slit(createFluid("water"), { gap: 1 })).toThrow(/^law: .*precondition/);
});
