import type { Conduit, ShearLaw } from "@rheoduct/core";
import { polygon, requireAxes, type SectionOptions, sectionConduit } from "@rheoduct/section";

/** In metres. Either may be the longer, by up to 1000 times. */
export interface RectangularDimensions {
  /** Along z. */
  readonly width: number;
  /** Along y. It is the conduit's size. */
  readonly height: number;
}

/** Flow in a duct whose walls are y = ±height/2 and z = ±width/2. */
export function rectangular(
  law: ShearLaw,
  dimensions: RectangularDimensions,
  options?: SectionOptions,
): Conduit<never> {
  const sides = requireAxes("rectangular", dimensions, ["width", "height"]);
  const [y, z] = [sides.height / 2, sides.width / 2];
  const outline = polygon([
    [y, -z],
    [y, z],
    [-y, z],
    [-y, -z],
  ]);
  return sectionConduit(
    law,
    { shape: "rectangular", dimensions: sides, sizeName: "height", outline },
    options,
  );
}
