import { circular } from "@rheoduct/circular";
import { precondition } from "@rheoduct/preconditioner";
import { bingham, carreau, herschelBulkley, newtonian } from "@rheoduct/viscosity";
import { expect, test } from "vitest";
import { expectClose } from "../../../tests/support";
import { directAdaptation } from "../src";

test("is exact for a Newtonian fluid: πa³b³G/4μ(a² + b²)", () => {
  const short = directAdaptation(precondition(newtonian({ viscosity: 1 })), { semiMajor: 1, semiMinor: 2 });
  expectClose(short.flowRate(-1), (2 * Math.PI) / 5, 1e-9);
  expectClose(short.flowRate(3), (-6 * Math.PI) / 5, 1e-9);
  expect(short.flowRate(0)).toBe(0);
});

test.each([-1.9, -2.1, -20])("is exact in a circle at %d Pa/m", (gradient) => {
  const law = precondition(bingham({ yieldStress: 1, plasticViscosity: 1 }));
  const short = directAdaptation(law, { semiMajor: 1, semiMinor: 1 });
  expectClose(short.flowRate(gradient), circular(law, { radius: 1 }).flowRate(gradient), 1e-9);
});

test("overstates two reference flows by the 16 % and 130 % that a separate prototype measured", () => {
  const paper = carreau({
    zeroShearViscosity: 0.5,
    infiniteShearViscosity: 1e-3,
    timeConstant: 600,
    flowIndex: 0.25,
  });
  const thin = directAdaptation(precondition(paper), { semiMajor: 1e-3, semiMinor: 5e-4 });
  expectClose(thin.flowRate(-5), 1.16 * 3.5083741e-12, 5e-3);
  const gel = precondition(herschelBulkley({ yieldStress: 0.5, consistency: 1, flowIndex: 0.5 }));
  expectClose(directAdaptation(gel, { semiMajor: 2, semiMinor: 1 }).flowRate(-1), 2.3 * 0.0122779, 2e-2);
});
