import type { Conduit, ShearLaw } from "@rheoduct/core";
import { type Edge, requireAxes, type SectionOptions, sectionConduit } from "@rheoduct/section";

/** In metres. Either may be the longer, by up to 1000 times. */
export interface EllipticDimensions {
  /** Along z. */
  readonly semiMajor: number;
  /** Along y. It is the conduit's size. */
  readonly semiMinor: number;
}

/** Flow in a duct whose wall is (y/semiMinor)² + (z/semiMajor)² = 1. */
export function elliptic(
  law: ShearLaw,
  dimensions: EllipticDimensions,
  options?: SectionOptions,
): Conduit<never> {
  const axes = requireAxes("elliptic", dimensions, ["semiMajor", "semiMinor"]);
  const wall: Edge = (t) => [
    axes.semiMinor * Math.cos(2 * Math.PI * t),
    axes.semiMajor * Math.sin(2 * Math.PI * t),
  ];
  return sectionConduit(
    law,
    { shape: "elliptic", dimensions: axes, sizeName: "semiMinor", outline: [wall] },
    options,
  );
}
