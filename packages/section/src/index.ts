export { requireAxes } from "./aspect";
export { type Edge, line, polygon } from "./outline";
export type { Point } from "./plane";
export { type SectionOptions, type SectionShape, sectionConduit } from "./section-conduit";
