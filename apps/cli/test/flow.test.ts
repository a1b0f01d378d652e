import { writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { expectClose, referenceRows } from "../../../tests/support";
import { rheoduct, workInExampleFolder } from "./support";

workInExampleFolder();

const PAPER = "flow --fluid paper --shape slit --gap 1mm --pressure-gradient -75";
const paperCase = { fluid: "paper", conduit: { shape: "slit", gap: 1e-3 }, pressureGradient: -75 };
/** From the reference rows. */
const PAPER_FLOW = 4.228587e-6;

test("the paper's example is printed with its unit, and nothing else is said", async () => {
  expect(await rheoduct(PAPER)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("4.228587e-6 m²/s"),
    stderr: "",
  });
});

test("a list of cases on stdin gives a list of results", async () => {
  const rows = referenceRows("one-dimensional");
  const cases = rows.map(({ fluid, conduit, pressureGradient }) => ({ fluid, conduit, pressureGradient }));
  const results = (await rheoduct("flow - --json", cases)).json();
  expect(results).toHaveLength(rows.length);
  for (const [i, { expected }] of rows.entries()) expectClose(results[i].flowRate, expected.flowRate, 1e-6);
});

test.each([
  [
    "a model's flags",
    "flow --model carreau --zero-shear-viscosity 500cP --infinite-shear-viscosity 1cP --time-constant 10min --flow-index 0.25 --gap 1mm --pressure-gradient=-0.075kPa/m",
  ],
  ["units apart from their numbers", "flow --fluid paper --gap 1 mm --pressure-drop 150 Pa --length 2 m"],
  ["flags that replace a file's drive and size", "flow - --gap 1mm --pressure-gradient -75"],
])("the same flow comes from %s", async (_, args) => {
  const file = { fluid: "paper", conduit: { shape: "slit", gap: 5 }, flowRate: 1 };
  expectClose((await rheoduct(`${args} --json`, file)).json().flowRate, PAPER_FLOW, 1e-6);
});

test.each([
  ["with a byte-order mark", Buffer.from(`\ufeff${JSON.stringify(paperCase)}`)],
  ["in UTF-16", Buffer.from(`\ufeff${JSON.stringify(paperCase)}`, "utf16le")],
])("a case file is read %s", async (_, bytes) => {
  expectClose((await rheoduct("flow - --json", bytes)).json().flowRate, PAPER_FLOW, 1e-6);
});

test("a plain CSV of the paper's fluid gives the paper's flow, and says what was assumed", async () => {
  const rates = Array.from({ length: 41 }, (_, i) => 10 ** (i / 5 - 4));
  const rows = rates.map((rate) => `${rate},${1e-3 + 0.499 * (1 + (600 * rate) ** 2) ** -0.375}`);
  writeFileSync("plain.csv", ["shear rate (1/s),viscosity (Pa.s)", ...rows].join("\n"));
  const result = (await rheoduct(`${PAPER.replace("paper", "plain.csv")} --json`)).json();
  expectClose(result.flowRate, PAPER_FLOW, 2e-6);
  expect(result.notes).toEqual([expect.stringMatching(/fitted carreau to 41 points/)]);
});

test("results come in the units asked for", async () => {
  // 128μLQ/πD⁴ = 4.07437e4 Pa.
  const { stdout } = await rheoduct(
    "flow --model newtonian --viscosity 10cP --diameter 1mm --length 1m --flow-rate 6mL/min --units lab,bar,mL/h,dyn/cm2",
  );
  expect(stdout).toMatch(/Flow rate +360 mL\/h\n/);
  expect(stdout).toMatch(/Pressure drop +0.407436\d bar\n/);
  expect(stdout).toMatch(/Wall shear stress +101.8592 dyn\/cm2\n/);
});

test("a warning goes to stderr and into the JSON", async () => {
  const { code, stderr, json } = await rheoduct(
    "flow --fluid water --diameter 2in --flow-rate 300gpm --density 998 --json",
  );
  expect([code, stderr]).toEqual([0, `warning: ${json().warnings[0]}\n`]);
  expect(stderr).toMatch(/laminar/);
});

test("a case's name cannot steer the terminal", async () => {
  expect((await rheoduct("flow -", { ...paperCase, name: "a\x1b[2Jb" })).stdout).toContain("a [2Jb");
});

describe("bad input exits with 2 and one message", () => {
  test.each([
    [PAPER.replace("1mm", "0"), "", /^--gap: must be positive/],
    [PAPER.replace("1mm", "1bar"), "", /^--gap: .*length/],
    [PAPER.replace("-75", "NaN"), "", /^--pressure-gradient \(pressureGradient\): /],
    [PAPER.replace("paper", "blod"), "", /did you mean blood/],
    [PAPER.replace("paper", "absent.csv"), "", /^absent.csv: cannot be read/],
    [PAPER.replace("paper", "sweeps.csv"), "", /^--curve: .*\n +1 +thin\n/],
    [`${PAPER} --flow-rate 1`, "", /^--flow-rate .*cannot be given with/],
    [`${PAPER} --model cross`, "", /^--model: /],
    [`${PAPER} --yield-stress 1`, "", /^--yield-stress .*not a field of carreau/],
    [`${PAPER} --curve 1`, "", /^--curve: applies only/],
    [`${PAPER} --units furlongs`, "", /^--units: /],
    [`${PAPER} --gpa 1`, "", /unknown option '--gpa'/],
    ["flow .", "", /it is a folder/],
    ["flow -", "", /^stdin: is empty/],
    ["flow -", '{\n"fluid": "paper",\n"conduit": oops\n}', /^stdin, line 3: .*"oops"/],
    ["flow -", '{\n"fluid": "paper",\n}', /^stdin, line 3: /],
    ["flow -", '{\n"fluid": "pap', /^stdin, line 2: .*at its end/],
    ["flow -", "null", /^case: must be an object/],
    ["flow -", [paperCase, { ...paperCase, density: -1 }], /^cases\[1\].density: /],
    ["flow -", new Array(100_001).fill(0), /over the limit of 100000/],
  ])("%#: %s", async (args, stdin, message) => {
    const { code, stdout, stderr } = await rheoduct(args, stdin);
    expect([code, stdout, stderr.match(/^error: /gm)]).toEqual([2, "", ["error: "]]);
    expect(stderr.slice("error: ".length)).toMatch(message);
  });
});
