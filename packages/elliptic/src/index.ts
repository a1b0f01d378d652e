export { directAdaptation } from "./direct-adaptation";
export { type EllipticDimensions, elliptic } from "./elliptic";
