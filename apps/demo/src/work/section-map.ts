import type { Analysis } from "@rheoduct/cases";
import type { FlowPoint } from "@rheoduct/core";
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

/** It yields after every row, so that a newer case need not wait for the rest. */
export function* sectionMapOf({ conduit, flow }: Analysis): Generator<undefined, SectionMap> {
  const outline = outlineOf(conduit);
  // Nothing varies along a slit's width.
  const columns = cellCentres(outline.z, conduit.sizeExponent === 2 ? 1 : CELLS).map((z) => ({
    z,
    chords: conduit.section.chords(z),
  }));
  const points: (FlowPoint | undefined)[] = [];
  for (const y of cellCentres(outline.y, CELLS)) {
    for (const { z, chords } of columns) {
      points.push(chords.some(([from, to]) => y >= from && y <= to) ? flow.at(y, z) : undefined);
    }
    yield;
  }
  const values = MAP_FIELDS.map((field) => [field, points.map((point) => point?.[field] ?? Number.NaN)]);
  return { outline, columns: columns.length, values: Object.fromEntries(values) };
}
