import { measure } from "./measure";
import { reportOf } from "./report";

const PAIRS = 1e6;
const ROUNDS = 25;

const options = process.argv.slice(2);
if (options.some((option) => option !== "--json")) {
  console.error("usage: npm run bench [-- --json]");
  process.exitCode = 2;
} else {
  console.error("Measuring, for about a minute…");
  const results = measure(PAIRS, ROUNDS);
  console.log(options.length > 0 ? JSON.stringify(results, null, 2) : reportOf(results));
}
