import { readFileSync } from "node:fs";
import { expect } from "vitest";

/** Rows of `fixtures/<name>.json` for the given shapes; `fixtures/README.md` states their origin. */
export function referenceRows(name, ...shapes) {
  const rows = JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"));
  return rows
    .filter((row) => shapes.length === 0 || shapes.includes(row.conduit.shape))
    .map((row) => ({
      ...row,
      title: `${row.fluid.model}, ${row.conduit.shape}, ${row.pressureGradient} Pa/m`,
    }));
}

/** Agreement to a relative tolerance. An expected 0 must be met exactly. */
export function expectClose(actual, expected, tolerance) {
  if (expected === 0) expect(actual).toBe(0);
  else
    expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** Seeded uniform numbers in [0, 1), from the Lehmer generator with multiplier 48271. */
export function seededRandom(seed) {
  let state = (seed * 7919 + 104729) % 2147483647;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

export function logUniform(random, min, max) {
  return min * (max / min) ** random();
}
