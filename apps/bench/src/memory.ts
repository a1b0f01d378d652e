import type { FlowTable } from "@rheoduct/table";
import { queryLoop } from "./loops";
import { firstOf, type Pairs } from "./workload";

/**
 * Heap bytes a query, once the engine has optimised it. A stretch is short, so that few hold a collection,
 * and the median passes over those.
 */
export function bytesPerQuery(table: FlowTable, pairs: Pairs): number {
  const stretch = firstOf(pairs, 10_000);
  const growths = Array.from({ length: 21 }, () => {
    const before = process.memoryUsage().heapUsed;
    queryLoop(table, stretch);
    return process.memoryUsage().heapUsed - before;
  });
  return growths.sort((a, b) => a - b)[10] / stretch.out.length;
}

/** What a table's first batch adds to the process, in bytes: to its resident pages or its buffers, whichever is more. */
export function bytesForBatch(table: FlowTable, { sizes, gradients, out }: Pairs): number {
  const before = process.memoryUsage();
  table.flowRates(sizes, gradients, out);
  const after = process.memoryUsage();
  return Math.max(after.rss - before.rss, after.external - before.external, 0);
}
