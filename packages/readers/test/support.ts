import { utils, write } from "@e965/xlsx";
import { readFlowCurves } from "@rheoduct/readers";
import { expect } from "vitest";
import { expectClose } from "../../../tests/support";

/** Most fixtures hold this curve: 2, 5 and 12.5 Pa at 1, 10 and 100 1/s. */
export const RATES = [1, 10, 100];
const VISCOSITIES = [2, 0.5, 0.125];

export function expectCurve(curve, rates = RATES, viscosities = VISCOSITIES, tolerance = 1e-12) {
  expect(curve.shearRate).toHaveLength(rates.length);
  for (const [i, rate] of rates.entries()) {
    expectClose(curve.shearRate[i], rate, tolerance);
    expectClose(curve.viscosity[i], viscosities[i], tolerance);
  }
}

/** Asserts that the file holds just the usual curve, and returns the warnings as one text. */
export async function expectUsualCurve(data, columns) {
  const { curves, warnings } = await readFlowCurves(data, { columns });
  expect(curves).toHaveLength(1);
  expectCurve(curves[0]);
  return warnings.join("\n");
}

export function lines(...all) {
  return `${all.flat().join("\n")}\n`;
}

/** `sheets` maps each sheet's name to its rows. */
export function workbook(sheets, bookType = "xlsx") {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return new Uint8Array(
    write(book, { type: "buffer", bookType, compression: true, bookSST: bookType !== "biff5" }),
  );
}
