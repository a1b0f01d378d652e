import type { Trace } from "./pairing";
import { isPositive } from "./sweeps";

export interface Point {
  /** An index into the table's rows. */
  readonly row: number;
  readonly rate: number;
  readonly viscosity: number;
  /** The file's viscosity over its stress ÷ rate; NaN unless it has all three. */
  readonly agreement: number;
}

export function rateAt({ rate, stress, viscosity }: Trace, row: number): number {
  const given = rate?.[row] ?? Number.NaN;
  return Number.isNaN(given) ? (stress?.[row] ?? Number.NaN) / (viscosity?.[row] ?? Number.NaN) : given;
}

/** The point in a row, if any two of its rate, stress and viscosity are there and none is negative. */
export function pointAt(trace: Trace, row: number): Point | undefined {
  const rate = rateAt(trace, row);
  const stress = trace.stress?.[row] ?? Number.NaN;
  const given = trace.viscosity?.[row] ?? Number.NaN;
  const viscosity = Number.isNaN(given) ? stress / rate : given;
  if (!isPositive(rate) || !isPositive(viscosity) || stress < 0) return undefined;
  return { row, rate, viscosity, agreement: stress > 0 ? (given * rate) / stress : Number.NaN };
}
