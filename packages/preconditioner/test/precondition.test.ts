import { InputError, OutOfRangeError, RheoductError } from "@rheoduct/core";
import { paperConstruction, precondition } from "@rheoduct/preconditioner";
import { createFluid, cross, custom, presets, tabulated } from "@rheoduct/viscosity";
import { describe, expect, test } from "vitest";
import { expectClose, logUniform, seededRandom } from "../../../tests/support";

/** The largest error in γ̇ at random stresses. The fluid's own formula, run forward, is the reference. */
function worstError(law, [min, max] = [1e-10, 1e12]) {
  const random = seededRandom(3);
  const errors = Array.from({ length: 20_000 }, () => {
    const rate = logUniform(random, min, max);
    return Math.abs(law.shearRate(law.fluid.excessStress(rate)) / rate - 1);
  });
  return Math.max(...errors);
}

const paper = createFluid("paper");

describe.each([1e-2, 1e-6, 1e-9])("at a tolerance of %d", (tolerance) => {
  test.each(Object.keys(presets).filter((name) => name !== "carbopol"))(
    "%s is within its estimate",
    (name) => {
      const law = precondition(createFluid(name), { tolerance });
      expect(worstError(law)).toBeLessThanOrEqual(law.errorEstimate);
      expect(law.errorEstimate).toBeLessThanOrEqual(tolerance);
    },
  );

  test.each([
    [
      "thins, thickens and thins",
      (rate) => (1 + 4 * Math.exp(-(Math.log(rate / 300) ** 2) / 20)) / (1 + rate) ** 0.6,
    ],
    ["has a kink that is not declared", (rate) => Math.min(2, rate ** -0.5)],
    [
      "bends slightly, once, in a hundred decades",
      (rate) => 1 + 0.366 * (1 + (0.0169 * rate) ** 2) ** -0.000555,
    ],
    ["thickens without end", (rate) => 1 + rate],
  ])("so is a function that %s", (_, viscosity) => {
    const law = precondition(custom(viscosity), { tolerance });
    expect(worstError(law)).toBeLessThanOrEqual(law.errorEstimate);
  });
});

test.each([1e-2, 1e-6, 1e-9])(
  "a fluid that hardly bends is within %d, however it compares with that",
  (tolerance) => {
    const random = seededRandom(11);
    for (let trial = 0; trial < 150; trial++) {
      const fluid = cross({
        zeroShearViscosity: 1 + tolerance * logUniform(random, 0.1, 5),
        infiniteShearViscosity: 1,
        timeConstant: logUniform(random, 1e-4, 1e4),
        exponent: logUniform(random, 0.3, 3),
      });
      const law = precondition(fluid, { tolerance });
      for (const rate of [1e-9, 1e-3, 1, 1e3, 1e9])
        expectClose(law.shearRate(fluid.excessStress(rate)), rate, law.errorEstimate);
    }
  },
);

test("the estimate is not padded: the true error is over half of it", () => {
  const law = precondition(paper);
  expect(worstError(law)).toBeGreaterThan(law.errorEstimate / 2);
});

test("the error falls as the square of the number of breakpoints", () => {
  const [coarse, fine] = [200, 2000].map((breakpoints) => precondition(paper, { breakpoints }));
  expect([coarse.breakpoints, fine.breakpoints]).toEqual([200, 2000]);
  expectClose(Math.log10(worstError(coarse) / worstError(fine)), 2, 0.05);
});

test("Herschel–Bulkley is one exact segment", () => {
  const law = precondition(createFluid("carbopol"));
  expect(law.segments()).toHaveLength(1);
  expect(law.shearRate(1.198)).toBe(0);
  expectClose(law.shearRate(1.198 + 0.2717), 1, 1e-14);
});

test("a truncated power law breaks at its two kinks and nowhere else", () => {
  const starts = precondition(createFluid("paper-truncated"))
    .segments()
    .map(({ shearRate }) => shearRate);
  // K γ̇^(n−1) meets each plateau at γ̇ = (K/η)^(1/(1−n)).
  expect(starts).toHaveLength(3);
  expectClose(starts[1], (0.005 / 0.5) ** (1 / 0.7), 1e-12);
  expectClose(starts[2], (0.005 / 0.001) ** (1 / 0.7), 1e-12);
});

describe("a law that ends", () => {
  const crossOf = (exponent) =>
    cross({ zeroShearViscosity: 1, infiniteShearViscosity: 0, timeConstant: 1, exponent });

  // γ̇/(1 + γ̇) saturates at 1, and γ̇/(1 + γ̇²) peaks at 1/2.
  test.each([
    ["saturates", crossOf(1), 1, 0.9, 9],
    ["peaks", crossOf(2), 0.5, 0.4, 0.5],
    ["falls between two points", tabulated({ shearRate: [1, 4, 8], viscosity: [1, 0.5, 0.1] }), 2, 1.5, 2.25],
  ])("where its stress %s answers below the limit, and gives it beyond", (_, fluid, limit, stress, rate) => {
    const law = precondition(fluid);
    expectClose(law.maxStress, limit, 1e-4);
    expect(law.maxStress).toBeLessThanOrEqual(limit * (1 + 1e-12));
    expectClose(law.shearRate(stress), rate, 1e-6);
    expect(() => law.shearRate(1.01 * limit)).toThrow(OutOfRangeError);
  });
});

test.each([
  [{ tolerance: 1e-10 }, /^tolerance: /],
  [{ tolerance: 0.1 }, /^tolerance: /],
  [{ breakpoints: 2.5 }, /^breakpoints: /],
  [{ tolerance: 1e-6, breakpoints: 20 }, /not both/],
  [{ tolerence: 1e-6 }, /did you mean tolerance/],
])("the options %j are refused", (options, message) => {
  expect(() => precondition(paper, options)).toThrow(message);
});

test.each([
  ["NaN", () => Number.NaN],
  ["negative", () => -1],
  ["a hidden yield stress", (rate) => 1 + 1 / rate],
  ["noise", (rate) => 1 + 1e-3 * Math.sin(1e9 * Math.log(rate))],
])("a function that gives %s ends in a clear error", (_, viscosity) => {
  expect(() => precondition(custom(viscosity))).toThrow(RheoductError);
});

test("the paper's construction is log-uniform, and needs two plateaus", () => {
  const rates = paperConstruction(paper, { breakpoints: 20 })
    .segments()
    .slice(1)
    .map(({ shearRate }) => shearRate);
  for (let i = 2; i < 19; i++) expectClose(rates[i] / rates[i - 1], rates[1] / rates[0], 1e-12);
  expect(() => paperConstruction(createFluid("melt"), { breakpoints: 20 })).toThrow(InputError);
});
