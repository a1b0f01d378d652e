import { bingham, newtonian, powerLaw } from "@rheoduct/viscosity";
import { expect, test } from "vitest";
import { expectClose } from "../../tests/support";
import { nozzle } from "../src/nozzle";

const cone = { name: "cone", length: 0.02, inletDiameter: 4e-3, outletDiameter: 4e-4 };
const needle = { name: "needle", length: 0.01, inletDiameter: 4e-4, outletDiameter: 4e-4 };
const [wide, narrow] = [2e-3, 2e-4];
const flowRate = 5e-9;

test.each([0.2, 0.5, 1, 1.5])(
  "a cone and a needle match the closed forms for a power law of index %d",
  (n) => {
    // τw = K((3n + 1)Q/(nπR³))ⁿ and dp/dx = −2τw/R, integrated along a radius that changes linearly.
    const wallStress = (radius) => 30 * (((3 * n + 1) * flowRate) / (n * Math.PI * radius ** 3)) ** n;
    const inCone = (2 * cone.length * (wallStress(narrow) - wallStress(wide))) / (3 * n * (wide - narrow));
    const inNeedle = (2 * needle.length * wallStress(narrow)) / narrow;
    const { pressure, parts } = nozzle(powerLaw({ consistency: 30, flowIndex: n }), [cone, needle])(flowRate);
    expectClose(parts[0].pressureDrop, inCone, 1e-7);
    expectClose(parts[0].maxStress, wallStress(narrow), 1e-12);
    expectClose(pressure, inCone + inNeedle, 1e-7);
  },
);

test("cells in a Newtonian needle see the stresses of Poiseuille flow", () => {
  // The share of the flow beyond x = r/R = τ/τw is (1 − x²)².
  const [part] = nozzle(newtonian({ viscosity: 2 }), [needle])(flowRate).parts;
  for (const x of [0, 0.3, 0.9, 1]) expectClose(part.shareAbove(x * part.maxStress), (1 - x * x) ** 2, 1e-6);
  expectClose(part.medianStress, part.maxStress * Math.sqrt(1 - Math.SQRT1_2), 1e-6);
  expectClose(part.residenceTime, needle.length / (flowRate / (Math.PI * narrow ** 2)), 1e-14);
});

test("cells in a Bingham fluid's plug see less than its yield stress", () => {
  // Buckingham and Reiner's flow at τw = 2τy, of which the plug, of radius R/2, carries 6/17.
  const rate = ((Math.PI * narrow ** 3 * 200) / 4) * (17 / 48);
  const [part] = nozzle(bingham({ yieldStress: 100, plasticViscosity: 1 }), [needle])(rate).parts;
  expectClose(part.maxStress, 200, 1e-12);
  expectClose(part.shareAbove(100), 11 / 17, 1e-9);
});

test("refuses a bad part or flow rate", () => {
  const water = newtonian({ viscosity: 1e-3 });
  expect(() => nozzle(water, [cone, { ...needle, length: 0 }])).toThrow("parts[1].length: ");
  expect(() => nozzle(water, [needle])(-1)).toThrow("flowRate: ");
});
