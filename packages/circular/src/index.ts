export { type Circular, type CircularDimensions, circular } from "./circular";
