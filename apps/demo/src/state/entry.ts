import {
  formatQuantity,
  kindsOfUnit,
  parseQuantity,
  type QuantityKind,
  type UnitSystem,
  unitSystems,
} from "@rheoduct/units";
import { attempt } from "../work/problem";

/** From the first letter after a digit that is not part of an exponent. */
const UNIT = /\d\.?\s*(?![eE][+-]?\d|[x×] ?10)([\p{L}"″'′].*)$/u;

/** The unit of an entry such as "0.4 mm", if it has one of this kind. */
export function unitOf(text: string, kind: QuantityKind): string | undefined {
  const unit = UNIT.exec(text)?.[1].trim();
  return unit !== undefined && kindsOfUnit(unit).includes(kind) ? unit : undefined;
}

/** Only a number with no unit can be read both as a length and as a time. */
export function isBareNumber(text: string): boolean {
  return !attempt(() => parseQuantity(text, "length") + parseQuantity(text, "time")).problem;
}

/** The unit that a field starts with, and that an axis has. Nobody gives a bore in metres. */
export function entryUnit(kind: QuantityKind, units: UnitSystem): string {
  return kind === "length" && units === "si" ? "mm" : unitSystems[units][kind];
}

/** An SI value as the text of a field. */
export function entryOf(value: number, kind: QuantityKind, units: UnitSystem, digits = 7): string {
  return formatQuantity(value, kind, entryUnit(kind, units), digits);
}
