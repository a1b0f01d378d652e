import { circular } from "@rheoduct/circular";
import { InputError } from "@rheoduct/core";
import { expect, test } from "vitest";
import { checkConduit } from "../src";

const pipe = (law, scale) => circular(law, { radius: scale });

/** A pipe with some of its members replaced. */
const spoilt = (fault) => (law, scale) => ({ ...pipe(law, scale), ...fault(pipe(law, scale), scale) });

const withFlow = (fault) => (good) => ({
  solve: (gradient) => ({ ...good.solve(gradient), ...fault(good.solve(gradient)) }),
});
const withVelocity = (fault) =>
  withFlow((flow) => ({ at: (y, z) => ({ ...flow.at(y, z), velocity: fault(flow.at(y, z).velocity) }) }));

const faults = [
  ["newtonian", /7 Pa·s/, (good) => ({ flowRate: (g) => good.flowRate(g) * Math.abs(g) ** 1e-4 })],
  ["oddness", /should be -/, (good) => ({ flowRate: (g) => good.flowRate(g) * (g > 0 ? 1.0001 : 1) })],
  ["oddness", /not positive/, (good) => ({ flowRate: (g) => -good.flowRate(g) })],
  ["monotonicity", /lesser gradient/, (good) => ({ flowRate: (g) => good.flowRate(Math.max(g, -10)) })],
  ["monotonicity", /should be 0/, (good) => ({ flowRate: (g) => good.flowRate(g) - 1e-15 * g })],
  ["monotonicity", /yield gradient/, (good) => ({ yieldGradient: 1.1 * good.yieldGradient })],
  ["scaling", /flow rate at scale/, (good, scale) => ({ flowRate: (g) => good.flowRate(g) * scale ** 1e-3 })],
  ["scaling", /size at scale/, () => ({ size: 1 })],
  [
    "inverse",
    /gradient for the flow/,
    (good) => ({ pressureGradient: (q) => 1.0001 * good.pressureGradient(q) }),
  ],
  ["inverse", /NaN/, () => ({ pressureGradient: () => Number.NaN })],
  ["derivatives", /byGradient/, (good) => ({ derivatives: (g) => good.derivatives(1.01 * g) })],
  ["derivatives", /bySize/, (good) => ({ derivatives: (g) => ({ ...good.derivatives(g), bySize: 0 }) })],
  ["profile", /integral of the velocity/, withVelocity((velocity) => 1.01 * velocity)],
  ["profile", /on the wall/, withVelocity((velocity) => velocity + 0.05)],
  ["profile", /maxVelocity/, withFlow((flow) => ({ maxVelocity: flow.meanVelocity }))],
  ["profile", /area/, (good) => ({ section: { ...good.section, area: 3 } })],
];

test.each(faults)("the %s check reports %s", (name, pattern, fault) => {
  const report = checkConduit(spoilt(fault));
  expect(report.passed).toBe(false);
  expect(report.failures.filter((failure) => failure.startsWith(name)).join("\n")).toMatch(pattern);
});

test("catches a factor that the flow rate and the velocity share, with no known value to go by", () => {
  const eager = (law, scale) => {
    const moment = (order, stress) => 1.02 * law.moment(order, stress);
    return pipe({ ...law, moment, meanShearRate: (from, to) => 1.02 * law.meanShearRate(from, to) }, scale);
  };
  expect(checkConduit(eager).failures.join("\n")).toMatch(/power dissipated/);
});

test("holds a conduit to a known Newtonian flow rate", () => {
  expect(checkConduit(pipe, { newtonianFlowRate: Math.PI / 8 }).passed).toBe(true);
  expect(checkConduit(pipe, { newtonianFlowRate: 0.3927 * 1.001 }).failures).toEqual([
    expect.stringMatching(/^newtonian/),
  ]);
});

test("reports an error that the conduit raises, and goes on to the other fluids", () => {
  const report = checkConduit((law, scale) => pipe(law, law.yieldStress > 0 ? -1 : scale));
  expect(report.failures).toHaveLength(6);
  for (const failure of report.failures)
    expect(failure).toMatch(/herschel-bulkley.*raised InputError: radius/);
});

test("refuses a conduit in place of its builder, and an unknown option", () => {
  expect(() => checkConduit({})).toThrow(InputError);
  expect(() => checkConduit(pipe, { newtonianFlow: 1 })).toThrow(/did you mean newtonianFlowRate/);
});
