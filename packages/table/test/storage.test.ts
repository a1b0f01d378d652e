import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { InputError, RheoductError } from "@rheoduct/core";
import { exportC, exportPython, loadTable, saveTable, tabulate } from "@rheoduct/table";
import { expect, test } from "vitest";
import { expectClose, seededRandom } from "../../../tests/support";
import { CARBOPOL, conduitOf, PAPER, randomQueries, thrownBy } from "./support";

const table = tabulate(conduitOf("pipe", CARBOPOL));
const saved = saveTable(tabulate(conduitOf("slit", PAPER), { range: [0.05, 0.2] }));

/** Makes the checksum good again, with the CRC-32 that ends a gzip stream. */
function sealed(bytes) {
  bytes.set(gzipSync(bytes.subarray(16)).subarray(-8, -4), 12);
  return bytes;
}

function withHeading(edit) {
  const length = Buffer.from(saved).readUInt32LE(16);
  const text = Buffer.from(edit(Buffer.from(saved.subarray(20, 20 + length)).toString()));
  const bytes = Buffer.concat([saved.subarray(0, 20), text, saved.subarray(20 + length)]);
  bytes.writeUInt32LE(text.length, 16);
  return sealed(bytes);
}

test("a loaded table has the same facts and answers, and saves to the same bytes", () => {
  const loaded = loadTable(saveTable(table));
  const { sizes, gradients } = randomQueries(500, 0.1, 1e4);
  const results = table.flowRatesAndDerivatives(sizes, gradients);
  expect(JSON.stringify(loaded)).toBe(JSON.stringify(table));
  expect(loaded.flowRatesAndDerivatives(sizes, gradients)).toEqual(results);
  expect(loaded.pressureGradients(sizes, results.flowRates)).toEqual(
    table.pressureGradients(sizes, results.flowRates),
  );
  expect(saveTable(loaded)).toEqual(saveTable(table));
});

test("it loads from a transferred buffer, shared memory or an unaligned view, and keeps no hold on them", () => {
  const { buffer } = saved.slice();
  const shared = new Uint8Array(new SharedArrayBuffer(saved.length));
  shared.set(saved);
  const unaligned = Buffer.concat([Buffer.alloc(3), saved]).subarray(3);
  const tables = [structuredClone(buffer, { transfer: [buffer] }), shared.buffer, unaligned].map(loadTable);
  shared.fill(0);
  unaligned.fill(0);
  for (const each of tables) expectClose(each.flowRate(1e-3, -75), 4.228587e-6, 1e-6);
  expect(() => loadTable(buffer)).toThrow("bytes: is not a saved table");
});

// Never regenerate this file: every later release must open it.
test("a table saved in format 1 opens, and gives the Buckingham–Reiner flow", () => {
  const sample = loadTable(readFileSync(new URL("fixtures/bingham-pipe-v1.table", import.meta.url)));
  expect(sample).toMatchObject({
    fluid: { model: "bingham", yieldStress: 5, plasticViscosity: 0.1 },
    shape: "circular",
    sizeName: "radius",
    range: [0, 1000],
    tolerance: 1e-6,
  });
  expect(sample.flowRate(0.01, -999)).toBe(0);
  for (const gradient of [1010, 2000, 1e5]) {
    const x = 1000 / gradient;
    const flow = ((Math.PI * 0.01 ** 4 * gradient) / (8 * 0.1)) * (1 - (4 * x) / 3 + x ** 4 / 3);
    expectClose(sample.flowRate(0.01, -gradient), flow, 1e-6);
    expectClose(sample.pressureGradient(0.01, flow), -gradient, 1e-6);
  }
});

test("a change to any byte, a cut at any length and a byte too many are refused", () => {
  const random = seededRandom(1);
  const accepted = [];
  for (let i = 0; i < saved.length; i++) {
    const changed = saved.slice();
    changed[i] ^= 1 << Math.floor(8 * random());
    for (const bytes of [changed, saved.subarray(0, i)]) {
      if (!(thrownBy(() => loadTable(bytes)) instanceof InputError)) accepted.push(i);
    }
  }
  expect(accepted).toEqual([]);
  expect(() => loadTable(Uint8Array.of(...saved, 0))).toThrow("damaged");
});

test("a later format is refused by its number", () => {
  expect(() => loadTable(saved.with(8, 2))).toThrow("has format version 2, and this release reads version 1");
});

test.each([undefined, null, "table.bin", [1, 2], {}])("%j is neither bytes nor a table", (value) => {
  expect(thrownBy(() => loadTable(value))).toMatchObject({ name: "InputError", field: "bytes" });
  for (const write of [saveTable, exportC, exportPython]) {
    expect(thrownBy(() => write(value))).toMatchObject({ name: "InputError", field: "table" });
  }
});

test.each([
  [/.*/, "null"],
  [/.*/, "{"],
  [/"cells":\d+/, '"cells":1e9'],
  [/"cells":\d+/, '"cells":1'],
  [/"splines":.*/, '"splines":[]}'],
  [/"sizeExponent":2/, '"sizeExponent":4'],
  [/"tailExponent":1/, '"tailExponent":-1'],
  [/"range":\[.*?]/, '"range":[2,1]'],
  [/"range":\[.*?]/, '"range":[0.05,1000]'],
  [/"dimensions":{.*?}/, '"dimensions":null'],
  [/"flowIndex":0.25/, '"flowIndex":[[{}]]'],
])("a good checksum does not excuse a heading with %s as %s", (pattern, text) => {
  expect(loadTable(withHeading((heading) => heading)).shape).toBe("slit");
  expect(() => loadTable(withHeading((heading) => heading.replace(pattern, text)))).toThrow("damaged");
});

test("random damage under a good checksum ends in a number or a typed error", () => {
  const random = seededRandom(2);
  const { sizes, gradients } = randomQueries(64, 0.05, 0.2);
  let refused = 0;
  for (let trial = 0; trial < 1500; trial++) {
    const bytes = saved.slice();
    bytes[16 + Math.floor((bytes.length - 16) * random())] = 256 * random();
    const error = thrownBy(() => {
      const loaded = loadTable(sealed(bytes));
      const flows = loaded.flowRates(sizes, gradients);
      expect([...flows, ...loaded.pressureGradients(sizes, flows)].every(Number.isFinite)).toBe(true);
    });
    if (error && !(error instanceof RheoductError)) throw error;
    if (error) refused++;
  }
  expect(refused).toBeGreaterThan(300);
});
