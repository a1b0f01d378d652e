// Usage: npx tsx examples/src/run-fracture.ts [picture.svg]
import { writeFileSync } from "node:fs";
import { createFluid } from "@rheoduct/viscosity";
import { type FractureFlow, solveFracture } from "./fracture";
import { roughAperture } from "./fracture/aperture";
import { directLaw, tableLaw } from "./fracture/flow-laws";
import { fluxPicture } from "./fracture/picture";

const [file = "fracture.svg"] = process.argv.slice(2);
const fluid = createFluid("paper");
const aperture = roughAperture({ length: 1, cells: 256, meanGap: 1e-3, spread: 0.4, seed: 1 });
const PRESSURE_DROP = 10;

/** In ms. Unlike the clock, it does not count the time that other programs take. */
function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The whole run is timed, from the fluid's parameters on, so the table pays for being built. */
function run(name: string, lawOf: typeof tableLaw): { flow: FractureFlow; seconds: number } {
  const start = processorTime();
  const law = lawOf(fluid);
  let inLaw = processorTime() - start;
  const flow = solveFracture(
    aperture,
    (gaps, gradients, out) => {
      const before = processorTime();
      law(gaps, gradients, out);
      inLaw += processorTime() - before;
    },
    PRESSURE_DROP,
  );
  const seconds = (processorTime() - start) / 1000;
  console.log(`${name}
  flow rate       ${flow.inflow.toExponential(7)} m³/s
  mass imbalance  ${flow.imbalances.map((each) => each.toExponential(0)).join(" → ")}
  iterations      ${flow.imbalances.length - 1} of Newton, ${flow.linearIterations} of conjugate gradients
  processor time  ${seconds.toFixed(2)} s, of which the flow law took ${(inLaw / 1000).toFixed(2)} s`);
  return { flow, seconds };
}

// The table goes first, so it also pays for compiling the solver.
const table = run("With the table", tableLaw);
const direct = run("With the direct solve", directLaw);
const difference = Math.abs(table.flow.inflow / direct.flow.inflow - 1).toExponential(1);
console.log(
  `The table's run is ${(direct.seconds / table.seconds).toFixed(1)} times as fast; the flows differ by ${difference}.`,
);
writeFileSync(file, fluxPicture(aperture, table.flow));
console.log(`The flux is drawn in ${file}.`);
