import { ShearLaw, Conduit } from "@rheoduct/core";
import { SectionOptions } from "@rheoduct/section";
interface RectangularDimensions {
    readonly width: number;
    readonly height: number;
}
declare function rectangular(law: ShearLaw, dimensions: RectangularDimensions, options?: SectionOptions): Conduit<never>;
export { type RectangularDimensions, rectangular };
