type QuantityKind = "length" | "area" | "time" | "velocity" | "shearRate" | "stress" | "pressure" | "pressureGradient" | "viscosity" | "consistency" | "flowRate" | "flowRatePerWidth" | "density" | "number";
declare function kindsOfUnit(unit: string): QuantityKind[];
interface ParseOptions {
    readonly field?: string;
    readonly flowIndex?: number;
}
declare function parseQuantity(value: unknown, kind: QuantityKind, options?: ParseOptions): number;
declare function fromSI(value: number, kind: QuantityKind, unit: string): number;
declare function formatNumber(value: number, digits?: number): string;
declare function formatQuantity(value: number, kind: QuantityKind, unit?: string, digits?: number): string;
type UnitSystem = "si" | "lab" | "oilfield";
declare const unitSystems: Readonly<Record<UnitSystem, Readonly<Record<QuantityKind, string>>>>;
export { type ParseOptions, type QuantityKind, type UnitSystem, formatNumber, formatQuantity, fromSI, kindsOfUnit, parseQuantity, unitSystems };
