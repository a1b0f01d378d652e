import { Conduit, Layer, ShearLaw } from "@rheoduct/core";
type CircularDimensions = {
    readonly radius: number;
} | {
    readonly diameter: number;
};
interface Circular extends Conduit<"plugRadius"> {
    layers(pressureGradient: number): Layer[];
}
declare function circular(law: ShearLaw, dimensions: CircularDimensions): Circular;
export { type Circular, type CircularDimensions, circular };
