// Usage: npx tsx examples/src/run-nozzle.ts
import { herschelBulkley } from "@rheoduct/viscosity";
import { nozzle } from "./nozzle";

// A made-up hydrogel ink, in a 3 mL syringe with a 0.41 mm needle.
const ink = herschelBulkley({ yieldStress: 60, consistency: 25, flowIndex: 0.45 });
const extrude = nozzle(ink, [
  { name: "barrel", length: 40e-3, inletDiameter: 9.6e-3, outletDiameter: 9.6e-3 },
  { name: "cone", length: 18e-3, inletDiameter: 4e-3, outletDiameter: 0.41e-3 },
  { name: "needle", length: 12.7e-3, inletDiameter: 0.41e-3, outletDiameter: 0.41e-3 },
]);
const FLOW_RATE = 5e-9;
/** Pa. Put here what your cells are known to stand. */
const HARMFUL_STRESS = 500;

const { pressure, parts } = extrude(FLOW_RATE);
const show = (value: number): number => Number(value.toPrecision(3));
console.log(`${show(FLOW_RATE * 1e9)} µL/s takes ${show(pressure / 1000)} kPa.`);
const rows = parts.map((part) => [
  part.name,
  {
    "drop (kPa)": show(part.pressureDrop / 1000),
    "time (s)": show(part.residenceTime),
    "median stress (Pa)": show(part.medianStress),
    "wall stress (Pa)": show(part.maxStress),
    [`cells over ${HARMFUL_STRESS} Pa (%)`]: show(100 * part.shareAbove(HARMFUL_STRESS)),
  },
]);
console.table(Object.fromEntries(rows));
