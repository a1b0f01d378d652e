export { type AnnularDimensions, type AnnularLength, annular } from "./annular";
