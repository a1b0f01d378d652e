import { Conduit, Layer, ShearLaw } from "@rheoduct/core";
interface SlitDimensions {
    readonly gap: number;
}
interface Slit extends Conduit<"plugThickness"> {
    layers(pressureGradient: number): Layer[];
}
declare function slit(law: ShearLaw, dimensions: SlitDimensions): Slit;
export { type Slit, type SlitDimensions, slit };
