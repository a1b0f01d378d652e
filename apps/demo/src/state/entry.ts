import {
  formatQuantity,
  kindsOfUnit,
  type QuantityKind,
  type UnitSystem,
  unitSystems,
} from "@rheoduct/units";

/** From the first letter after a digit that is not part of an exponent. */
const UNIT = /\d\.?\s*(?![eE][+-]?\d|[x×] ?10)([\p{L}"″'′].*)$/u;
const BARE_NUMBER = /^(?:[\s\d.,/+−×*·^x-]|e(?=[+−-]?\d))*\d\.?\s*$/i;

/** The unit of an entry such as "0.4 mm", if it has one of this kind. */
export function unitOf(text: string, kind: QuantityKind): string | undefined {
  const unit = UNIT.exec(text)?.[1].trim();
  return unit !== undefined && kindsOfUnit(unit).includes(kind) ? unit : undefined;
}

export function isBareNumber(text: string): boolean {
  return BARE_NUMBER.test(text);
}

/** The unit that a field starts with. Nobody gives a bore in metres. */
export function entryUnit(kind: QuantityKind, units: UnitSystem): string {
  return kind === "length" && units === "si" ? "mm" : unitSystems[units][kind];
}

/** An SI value as the text of a field. */
export function entryOf(value: number, kind: QuantityKind, units: UnitSystem, digits = 7): string {
  return formatQuantity(value, kind, entryUnit(kind, units), digits);
}
