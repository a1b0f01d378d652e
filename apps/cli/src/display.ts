import type { ConduitDocument } from "@rheoduct/cases";
import { describeValue, type FluidSpec, InputError, requireOneOf } from "@rheoduct/core";
import {
  formatQuantity,
  fromSI,
  kindsOfUnit,
  parseQuantity,
  type QuantityKind,
  type UnitSystem,
  unitSystems,
} from "@rheoduct/units";
import { type ModelName, models } from "@rheoduct/viscosity";

/** The unit in which to show each kind of quantity. */
export type Units = Readonly<Record<QuantityKind, string>>;

/** Reads `--units`: a system, units, or `kind=unit`, with commas between. Later ones win. */
export function parseUnits(text = "si"): Units {
  return Object.assign({ ...unitSystems.si }, ...text.split(",").map((item) => unitsOf(item.trim())));
}

function unitsOf(item: string): Partial<Units> {
  if (Object.hasOwn(unitSystems, item.toLowerCase())) return unitSystems[item.toLowerCase() as UnitSystem];
  const [unit, named] = item.split("=").reverse();
  const kinds = kindsOfUnit(unit);
  if (kinds.length === 0) {
    const systems = Object.keys(unitSystems).join(", ");
    throw new InputError("--units", `${describeValue(item)} is neither a unit nor one of ${systems}`);
  }
  if (named !== undefined) return { [requireOneOf("--units", named, kinds)]: unit };
  if (!kinds.includes("pressure")) return { [kinds[0]]: unit };
  // Whoever asks for bar or psi means the pressure drop; whoever asks for dyn/cm² means the wall stress.
  return parseQuantity(`1 ${unit}`, "pressure") > 10 ? { pressure: unit } : { stress: unit };
}

export function show(value: number, kind: QuantityKind, units: Units, digits?: number): string {
  return formatQuantity(value, kind, units[kind], digits);
}

export function inUnits(value: number, kind: QuantityKind, units: Units): number {
  return fromSI(value, kind, units[kind]);
}

/** A column's or an axis's name with its unit. */
export function heading(name: string, kind: QuantityKind, units: Units): string {
  return units[kind] ? `${name} (${units[kind]})` : name;
}

export function describeFluid(fluid: FluidSpec, units: Units): string {
  const { title, parameters } = models[fluid.model as ModelName];
  if (Array.isArray(fluid.shearRate)) return `${title}, ${fluid.shearRate.length} points`;
  const values = parameters.map(
    ({ name, symbol, kind }) => `${symbol} = ${show(Number(fluid[name]), kind, units, 5)}`,
  );
  return `${title}: ${values.join(", ")}`;
}

export function describeConduit({ shape, ...lengths }: ConduitDocument, units: Units): string {
  const values = Object.entries(lengths).map(
    ([name, length]) => `${splitWords(name, " ")} ${show(Number(length), "length", units)}`,
  );
  return `${shape}: ${values.join(", ")}`;
}

/** `flowIndex` as "flow index" or "flow-index". */
export function splitWords(name: string, separator: string): string {
  return name.replace(/[A-Z]/g, (capital) => separator + capital.toLowerCase());
}
