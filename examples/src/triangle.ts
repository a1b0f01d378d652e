import { type Conduit, requireKeys, requireSize, type ShearLaw } from "@rheoduct/core";
import { polygon, type SectionOptions, sectionConduit } from "@rheoduct/section";

export interface TriangleDimensions {
  /** m. */
  readonly side: number;
}

/** Flow in a duct whose section is an equilateral triangle, with its centroid at the origin and its apex on y. */
export function triangular(law: ShearLaw, dimensions: TriangleDimensions, options?: SectionOptions): Conduit {
  const side = requireSize("side", requireKeys("triangular", dimensions, ["side"]).side);
  const height = (side * Math.sqrt(3)) / 2;
  const outline = polygon([
    [-height / 3, -side / 2],
    [-height / 3, side / 2],
    [(2 * height) / 3, 0],
  ]);
  return sectionConduit(
    law,
    { shape: "triangular", dimensions: { side }, sizeName: "side", outline },
    options,
  );
}
