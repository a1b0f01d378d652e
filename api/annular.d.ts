import { ShearLaw, Conduit } from "@rheoduct/core";
interface AnnularDimensions {
    readonly innerRadius: number;
    readonly outerRadius: number;
}
type AnnularLength = "zeroStressRadius" | "plugInnerRadius" | "plugOuterRadius";
declare function annular(law: ShearLaw, dimensions: AnnularDimensions): Conduit<AnnularLength>;
export { type AnnularDimensions, type AnnularLength, annular };
