export { type Slit, type SlitDimensions, slit } from "./slit";
