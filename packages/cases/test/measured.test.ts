import { fitCurve, solveCase } from "@rheoduct/cases";
import { expect, test } from "vitest";
import { expectClose, seededRandom } from "../../../tests/support";

/** 31 points from 0.1 to 1000 1/s, with uniform noise of the given standard deviation in ln η. */
function sampled(viscosity, noise = 0, seed = 1) {
  const random = seededRandom(seed);
  const shearRate = Array.from({ length: 31 }, (_, i) => 0.1 * 10 ** (i / 7.5));
  const noisy = (rate) => viscosity(rate) * Math.exp(noise * Math.sqrt(12) * (random() - 0.5));
  return { name: "sample", shearRate, viscosity: shearRate.map(noisy) };
}

const powerLaw = (rate) => 2 / Math.sqrt(rate);
const conduit = { shape: "circular", radius: 1e-3 };
// A power law in a pipe: Q = πR³·n/(3n + 1)·(τw/K)^(1/n), here with τw = 10 Pa.
const truth = { pressureGradient: -2e4, flowRate: Math.PI * 1e-9 * 0.2 * 25 };

test("the interval of a flow rate holds the truth about 95 times in 100", () => {
  const held = Array.from({ length: 100 }, (_, seed) => {
    const { document } = fitCurve(sampled(powerLaw, 0.03, seed), "power-law");
    const { intervals } = solveCase({ fluid: document, conduit, pressureGradient: truth.pressureGradient });
    return intervals.flowRate[0] < truth.flowRate && truth.flowRate < intervals.flowRate[1];
  }).filter(Boolean).length;
  expect(held).toBeGreaterThanOrEqual(89);
  expect(held).toBeLessThan(100);
});

test("a fluid that went through JSON gives the pressure drop with its interval", () => {
  const fluid = JSON.parse(JSON.stringify(fitCurve(sampled(powerLaw, 0.02)).document));
  const { pressureDrop, intervals, warnings } = solveCase({
    fluid,
    conduit,
    flowRate: truth.flowRate,
    length: 0.5,
  });
  expectClose(pressureDrop, 1e4, 0.02);
  expect(intervals.pressureDrop[0]).toBeLessThan(pressureDrop);
  expect(intervals.pressureDrop[1]).toBeGreaterThan(pressureDrop);
  expect(warnings.join()).not.toMatch(/measured range/);
  expect(solveCase({ fluid, conduit, flowRate: 1e-5 }).warnings.join()).toMatch(/outside the measured range/);
});

test("a fluid that was edited after its fit loses its interval, and says so", () => {
  const fluid = { ...fitCurve(sampled(powerLaw, 0.02), "power-law").document, consistency: 3 };
  const result = solveCase({ fluid, conduit, flowRate: truth.flowRate });
  expect(result.intervals).toBeUndefined();
  expect(result.warnings.join()).toMatch(/changed after its fit/);
});

test("auto follows the points where no model does, but not where they are merely noisy", () => {
  const humped = (rate) => powerLaw(rate) * (1 + Math.exp(-(Math.log(rate / 20) ** 2) / 4));
  const { document, note } = fitCurve(sampled(humped, 0.005));
  expect([document.model, note]).toEqual(["tabulated", expect.stringMatching(/no model follows them/)]);
  const result = solveCase({ fluid: document, conduit, pressureGradient: -2000 * 20 * humped(20) });
  expectClose(result.wallShearRate, 20, 0.03);
  expect(result.intervals.flowRate[1]).toBeGreaterThan(result.flowRate);
  expect(fitCurve(sampled(powerLaw, 0.1)).document.model).not.toBe("tabulated");
});

test("beyond a table's end, the interval runs from its plateau to its last slope", () => {
  const { document } = fitCurve(sampled(powerLaw), "tabulated");
  // τw = 200 Pa, so the power law's wall rate is 10⁴ 1/s, ten times the last that was measured.
  const { intervals, flowRate } = solveCase({ fluid: document, conduit, pressureGradient: -4e5 });
  expectClose(intervals.flowRate[0], flowRate, 1e-6);
  expectClose(intervals.flowRate[1], 400 * truth.flowRate, 1e-6);
});
