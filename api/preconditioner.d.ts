import { ShearLaw, Fluid } from "@rheoduct/core";
interface PiecewiseLaw extends ShearLaw {
    readonly breakpoints: number;
}
interface PaperOptions {
    readonly breakpoints: number;
    readonly cutoff?: number;
}
declare function paperConstruction(fluid: Fluid, options: PaperOptions): PiecewiseLaw;
interface PreconditionOptions {
    readonly tolerance?: number;
    readonly breakpoints?: number;
}
declare function precondition(fluid: Fluid, options?: PreconditionOptions): PiecewiseLaw;
export { type PaperOptions, type PiecewiseLaw, type PreconditionOptions, paperConstruction, precondition };
