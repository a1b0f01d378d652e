import type { Analysis } from "@rheoduct/cases";
import { type Outline, outlineOf } from "../outline";
import { cellCentres } from "../spacing";

export const MAP_FIELDS = ["velocity", "shearRate", "shearStress", "viscosity"] as const;
export type MapField = (typeof MAP_FIELDS)[number];

export interface SectionMap {
  readonly outline: Outline;
  readonly columns: number;
  /** At the centres of cells, row by row from the lowest y. NaN is outside the section. */
  readonly values: Readonly<Record<MapField, number[]>>;
}

const CELLS = 100;

export function sectionMapOf({ conduit, flow }: Analysis): SectionMap {
  const outline = outlineOf(conduit);
  // Nothing varies along a slit's width.
  const columns = cellCentres(outline.z, conduit.sizeExponent === 2 ? 1 : CELLS).map((z) => ({
    z,
    chords: conduit.section.chords(z),
  }));
  const points = cellCentres(outline.y, CELLS).flatMap((y) =>
    columns.map(({ z, chords }) =>
      chords.some(([from, to]) => y >= from && y <= to) ? flow.at(y, z) : undefined,
    ),
  );
  const values = MAP_FIELDS.map((field) => [field, points.map((point) => point?.[field] ?? Number.NaN)]);
  return { outline, columns: columns.length, values: Object.fromEntries(values) };
}
