import type { Analysis } from "@rheoduct/cases";
import type { FlowPoint, Interval } from "@rheoduct/core";

export interface SectionGrid {
  readonly y: Interval;
  readonly z: Interval;
  /** Row by row in rising y, and in rising z along each row. A cell outside the section is undefined. */
  readonly points: (FlowPoint | undefined)[];
}

/** The flow at the centres of count × count cells that cover the section. */
export function sectionGrid({ conduit: { section }, flow }: Analysis, count: number): SectionGrid {
  const centres = ([low, high]: Interval): number[] =>
    Array.from({ length: count }, (_, i) => low + ((high - low) * (i + 0.5)) / count);
  const columns = centres(section.span).map((z) => ({ z, chords: section.chords(z) }));
  const ends = [...section.chords(0), ...columns.flatMap(({ chords }) => chords)].flat();
  const height: Interval = [Math.min(...ends), Math.max(...ends)];
  const points = centres(height).flatMap((y) =>
    columns.map(({ z, chords }) =>
      chords.some(([from, to]) => y >= from && y <= to) ? flow.at(y, z) : undefined,
    ),
  );
  return { y: height, z: section.span, points };
}
