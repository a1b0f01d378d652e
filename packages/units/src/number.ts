import { describeValue, InputError } from "@rheoduct/core";
import { plainText } from "./grammar";

/** `1/2`, `8 1/2` or `8-1/2`. */
const FRACTION = /^(?:(\d+)[ -])?(\d+) ?\/ ?(\d+)(?![\d.,])/;
/** Digits with any points and commas, then `e3` or `×10^3`. */
const DECIMAL = /^([.,]?\d(?:[.,]?\d)*\.?)(?:e([+-]?\d+)| ?[x×*·] ?10\^\(?([+-]?\d+)\)?)?/i;

/** Splits "0.4 mm" into its number and the text of its unit. */
export function splitQuantity(text: string, field: string): { number: number; unit: string } {
  const [, sign, body] = /^([+-]?) ?(.*)$/s.exec(plainText(text)) as RegExpExecArray;
  const signed = (magnitude: number, read: string): { number: number; unit: string } => ({
    number: sign === "-" ? 0 - magnitude : magnitude,
    unit: body.slice(read.length).trim(),
  });

  const fraction = FRACTION.exec(body);
  if (fraction) {
    return signed(Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]), fraction[0]);
  }
  const decimal = DECIMAL.exec(body);
  const digits = decimal && withDecimalPoint(decimal[1], text, field);
  if (!decimal || !digits) {
    throw new InputError(field, `must be a number, with or without a unit, got ${describeValue(text)}`);
  }
  return signed(Number(`${digits}e${decimal[2] ?? decimal[3] ?? 0}`), decimal[0]);
}

/** A comma is a decimal mark or groups thousands, where only one of the two is possible. */
function withDecimalPoint(digits: string, text: string, field: string): string | undefined {
  if (/^\d*\.?\d*$/.test(digits)) return digits;
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const readings = `${digits.replace(",", "")} or ${digits.replace(",", ".")}`;
    throw new InputError(field, `${describeValue(text)} is ambiguous; write ${readings}`);
  }
  if (/^\d*,\d+$/.test(digits)) return digits.replace(",", ".");
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits)) return digits.replaceAll(",", "");
  if (/^[1-9]\d{0,2}(\.\d{3})+,\d+$/.test(digits)) return digits.replaceAll(".", "").replace(",", ".");
  return undefined;
}
