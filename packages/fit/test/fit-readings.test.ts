import { annular } from "@rheoduct/annular";
import { circular } from "@rheoduct/circular";
import { InputError } from "@rheoduct/core";
import { fitReadings } from "@rheoduct/fit";
import { precondition } from "@rheoduct/preconditioner";
import { slit } from "@rheoduct/slit";
import { createFluid } from "@rheoduct/viscosity";
import { expect, test } from "vitest";
import { expectClose, seededRandom } from "../../../tests/support";
import { logSpaced, normal, TYPICAL, typical } from "./samples";

const pipe = (radius) => (fluid) => circular(precondition(fluid), { radius });

/** Buckingham and Reiner's flow of the typical Bingham fluid. */
function binghamReading(radius, wallStress) {
  const { yieldStress, plasticViscosity } = typical("bingham");
  const x = Math.min(yieldStress / wallStress, 1);
  const shape = x < 1 ? 1 - (4 * x) / 3 + x ** 4 / 3 : 0;
  return {
    pressureGradient: (-2 * wallStress) / radius,
    flowRate: ((Math.PI * radius ** 3 * wallStress) / (4 * plasticViscosity)) * shape,
  };
}

test("recovers a Bingham fluid from the Buckingham–Reiner formula, and leaves out readings below yield", () => {
  const fit = fitReadings(
    [5, 9, 12, 20, 50].map((stress) => binghamReading(1e-3, stress)),
    "bingham",
    pipe(1e-3),
  );
  expectClose(fit.fluid.yieldStress, 8, 1e-8);
  expectClose(fit.fluid.plasticViscosity, 0.05, 1e-8);
  expectClose(fit.shearRateRange[1], (50 - 8) / 0.05, 1e-8);
  expect(fit.warnings).toEqual(["1 of 5 readings had no flow, and were left out"]);
});

test("fits readings from pipes of several sizes together", () => {
  const radii = [1e-3, 2e-3, 5e-3, 1e-2, 2e-2];
  const readings = radii.map((radius, i) => binghamReading(radius, 10 + 15 * i));
  const { fluid } = fitReadings(readings, "herschel-bulkley", (trial) =>
    radii.map((radius) => pipe(radius)(trial)),
  );
  expectClose(fluid.yieldStress, 8, 1e-7);
  expectClose(fluid.flowIndex, 1, 1e-7);
});

test.each(TYPICAL)("recovers $model from its flow in a slit", (spec) => {
  const conduitFor = (fluid) => slit(precondition(fluid), { gap: 1e-3 });
  const channel = conduitFor(createFluid(spec));
  const readings = logSpaced(1e-9, 1e-2, 12).map((flowRate) => ({
    flowRate,
    pressureGradient: channel.pressureGradient(flowRate),
  }));
  for (const { name, value } of fitReadings(readings, spec.model, conduitFor).parameters)
    expectClose(value, spec[name], 1e-4);
});

test("finds the least squares of noisy readings in an annulus", () => {
  const conduitFor = (fluid) => annular(precondition(fluid), { innerRadius: 0.02, outerRadius: 0.05 });
  const truth = conduitFor(createFluid(typical("herschel-bulkley")));
  const random = seededRandom(1);
  const readings = logSpaced(1e-5, 0.1, 8).map((flowRate) => ({
    flowRate,
    pressureGradient: truth.pressureGradient(flowRate) * Math.exp(0.03 * normal(random)),
  }));
  const rmsOf = (spec) => {
    const conduit = conduitFor(createFluid(spec));
    const errors = readings.map((each) =>
      Math.log(conduit.pressureGradient(each.flowRate) / each.pressureGradient),
    );
    return Math.hypot(...errors) / Math.sqrt(errors.length);
  };
  const fit = fitReadings(readings, "herschel-bulkley", conduitFor);
  expectClose(fit.rmsLogError, rmsOf(fit.fluid), 1e-9);
  for (const { name, value } of fit.parameters) {
    for (const factor of [0.995, 1.005])
      expect(rmsOf({ ...fit.fluid, [name]: value * factor })).toBeGreaterThan(fit.rmsLogError);
  }
});

const reading = { pressureGradient: -1, flowRate: 1e-9 };
test.each([
  ["readings", [], pipe(1e-3)],
  ["readings", [{ ...reading, flowRate: 0 }], pipe(1e-3)],
  ["readings[1].pressureGradient", [reading, { flowRate: 1 }], pipe(1e-3)],
  ["readings[0].pressureGradient", [{ ...reading, pressureGradient: 0 }], pipe(1e-3)],
  ["conduitFor", [reading], undefined],
  ["conduitFor", [reading], () => []],
])("refuses bad input, naming %s (%#)", (field, readings, conduitFor) => {
  expect(() => fitReadings(readings, "newtonian", conduitFor)).toThrow(InputError);
  expect(() => fitReadings(readings, "newtonian", conduitFor)).toThrow(`${field}: `);
});
