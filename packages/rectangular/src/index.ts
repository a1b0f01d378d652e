export { type RectangularDimensions, rectangular } from "./rectangular";
