import type { Conduit } from "@rheoduct/core";
import { conduitLoop } from "./loops";
import { firstOf, type Pairs } from "./workload";

/** How many pairs, from the start of a workload, are checked. */
const CHECKED = 1000;

/** Flow rates of the first pairs, by a conduit that is far more exact than the method to be judged. */
export function truthOf(exact: Conduit, pairs: Pairs, count = CHECKED): Float64Array {
  const first = firstOf(pairs, count);
  conduitLoop(exact, first);
  return first.out.slice();
}

/** Relative, over as many elements as both have. Where 0 is expected, anything else is an infinite error. */
export function largestError(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < Math.min(actual.length, expected.length); i++) {
    if (actual[i] !== expected[i]) largest = Math.max(largest, Math.abs(actual[i] / expected[i] - 1));
  }
  return largest;
}
