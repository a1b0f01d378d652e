import { circular } from "@rheoduct/circular";
import { InputError } from "@rheoduct/core";
import { paperConstruction, precondition } from "@rheoduct/preconditioner";
import { slit } from "@rheoduct/slit";
import { createFluid, cross, presets } from "@rheoduct/viscosity";
import { describe, expect, test } from "vitest";
import { expectClose, referenceRows } from "../../../tests/support";
import {
  appendixScheme,
  directSolve,
  hypergeometricSlit,
  layerSum,
  paperErrors,
  powerLawPipe,
  powerLawSlit,
  printedErrors,
  quadratureLaw,
  truncatedPowerLawSlit,
} from "../src";

const rowsOf = (model, shape) =>
  referenceRows("one-dimensional", shape).filter((row) => row.fluid.model === model);
const paper = createFluid("paper");

describe("the quadrature law", () => {
  test.each(referenceRows("one-dimensional", "slit", "circular"))("holds to 1e-12: $title", (row) => {
    const { shape, ...dimensions } = row.conduit;
    const conduit = { slit, circular }[shape](quadratureLaw(createFluid(row.fluid)), dimensions);
    const flow = conduit.solve(row.pressureGradient);
    // Just above yield, the estimate also counts the rounding of the gradient itself.
    expect(flow.errorEstimate).toBeLessThan(row.fluid.yieldStress ? 1e-11 : 1.01e-12);
    for (const name of ["flowRate", "maxVelocity", "wallShearRate"]) {
      expectClose(flow[name], row.expected[name], flow.errorEstimate);
    }
  });

  test("stays finite where the shear rate nears underflow", () => {
    const law = quadratureLaw(createFluid({ model: "power-law", consistency: 1, flowIndex: 0.002 }));
    // m₁ = γ̇/(1/n + 2), with γ̇ = τ^(1/n) near 1e-290.
    expectClose(law.moment(1, 0.263), 0.263 ** 500 / 502, 1e-9);
  });

  test("ends where the stress peaks", () => {
    // τ = γ̇/(1 + γ̇²) peaks at 1/2.
    const law = quadratureLaw(
      cross({ zeroShearViscosity: 1, infiniteShearViscosity: 0, timeConstant: 1, exponent: 2 }),
    );
    expectClose(law.maxStress, 0.5, 1e-9);
    expectClose(law.shearRate(0.4), 0.5, 1e-12);
    expect(() => law.shearRate(0.51)).toThrow(/limit is 0.5 Pa/);
  });
});

describe.each([
  ["the power law in a slit", powerLawSlit, "power-law", "slit", 1e-13],
  ["the power law in a pipe", powerLawPipe, "power-law", "circular", 1e-13],
  ["the truncated power law", truncatedPowerLawSlit, "truncated-power-law", "slit", 1e-13],
  ["the hypergeometric form", hypergeometricSlit, "carreau", "slit", 1e-12],
  ["the appendix scheme", appendixScheme, "carreau", "slit", 1e-7],
  ["the direct solve", (fluid) => directSolve(fluid).flowRate, "carreau", "slit", 1e-7],
  ["the direct solve above yield", (fluid) => directSolve(fluid).flowRate, "herschel-bulkley", "slit", 1e-9],
])("%s", (_, method, model, shape, tolerance) => {
  test.each(rowsOf(model, shape))(
    "matches the reference: $title",
    ({ fluid, conduit, pressureGradient, expected }) => {
      const flowRate = method(createFluid(fluid));
      expectClose(flowRate(conduit.gap ?? conduit.radius, pressureGradient), expected.flowRate, tolerance);
      expectClose(flowRate(conduit.gap ?? conduit.radius, -pressureGradient), -expected.flowRate, tolerance);
    },
  );
});

test.each([1 / 3, 0.5, 0.5 + 1e-10, 1, 1.5, 2])(
  "the hypergeometric form has no pole at n = %d",
  (flowIndex) => {
    const fluid = createFluid({ ...presets.paper.spec, flowIndex });
    const exact = slit(quadratureLaw(fluid), { gap: 1e-3 });
    for (const gradient of [0.1, 1.7, 5, 3e3]) {
      expectClose(hypergeometricSlit(fluid)(1e-3, gradient), exact.flowRate(gradient), 1e-11);
    }
  },
);

test("the appendix scheme converges at fourth order or better", () => {
  const error = (nodes) => Math.abs(appendixScheme(paper, { nodes })(1e-3, -5) / 1.00583094155037e-8 - 1);
  expect(Math.log2(error(41) / error(81))).toBeGreaterThan(3.7);
});

test("the direct solve's derivative is that of the quadrature law", () => {
  const exact = slit(quadratureLaw(paper), { gap: 1e-3 });
  for (const gradient of [0, -5, 75]) {
    expectClose(
      directSolve(paper).withDerivative(1e-3, gradient).byGradient,
      exact.derivatives(gradient).byGradient,
      1e-7,
    );
  }
});

test("a closed form refuses another model", () => {
  expect(() => powerLawSlit(paper)).toThrow(InputError);
});

describe.each([20, 50, 100, 200])("with %d breakpoints", (breakpoints) => {
  const channel = (law) => slit(law, { gap: 1e-3 });
  const exact = channel(quadratureLaw(paper));
  const original = paperConstruction(paper, { breakpoints });
  const adaptive = precondition(paper, { breakpoints });
  const printed = printedErrors[breakpoints];

  test("the paper's construction gives its largest viscosity error within 10 %", () => {
    expectClose(paperErrors(channel(original), exact).viscosity.max, printed.viscosity.max, 0.1);
  });

  test("the adaptive construction beats the paper's largest errors", () => {
    const errors = paperErrors(channel(adaptive), exact);
    expect(adaptive.breakpoints).toBe(breakpoints);
    expect(errors.viscosity.max).toBeLessThan(printed.viscosity.max);
    expect(errors.flowRate.max).toBeLessThan(printed.flowRate.max);
  });

  test("the moment formula equals the paper's layer-by-layer sum", () => {
    for (const law of [original, adaptive]) {
      for (const gradient of [-1e-3, -1, -5, -75, 150, -1e7]) {
        expectClose(channel(law).flowRate(gradient), layerSum(law)(1e-3, gradient), 1e-13);
      }
    }
  });
});
