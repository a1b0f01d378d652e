// Apart from the catalogue, so that a program that builds one fluid does not bundle every formula's text.

export type ModelName =
  | "newtonian"
  | "power-law"
  | "truncated-power-law"
  | "carreau"
  | "carreau-yasuda"
  | "cross"
  | "powell-eyring"
  | "ellis"
  | "sisko"
  | "bingham"
  | "herschel-bulkley"
  | "casson"
  | "tabulated";

export type ParameterName =
  | "viscosity"
  | "zeroShearViscosity"
  | "infiniteShearViscosity"
  | "plasticViscosity"
  | "consistency"
  | "flowIndex"
  | "timeConstant"
  | "exponent"
  | "yieldStress"
  | "halfViscosityStress"
  | "shearRate";

/** Saved fits list their values in this order, so it may not change. */
export const PARAMETERS: Readonly<Record<ModelName, readonly ParameterName[]>> = {
  newtonian: ["viscosity"],
  "power-law": ["consistency", "flowIndex"],
  "truncated-power-law": ["zeroShearViscosity", "infiniteShearViscosity", "consistency", "flowIndex"],
  carreau: ["zeroShearViscosity", "infiniteShearViscosity", "timeConstant", "flowIndex"],
  "carreau-yasuda": ["zeroShearViscosity", "infiniteShearViscosity", "timeConstant", "flowIndex", "exponent"],
  cross: ["zeroShearViscosity", "infiniteShearViscosity", "timeConstant", "exponent"],
  "powell-eyring": ["zeroShearViscosity", "infiniteShearViscosity", "timeConstant"],
  ellis: ["zeroShearViscosity", "halfViscosityStress", "exponent"],
  sisko: ["infiniteShearViscosity", "consistency", "flowIndex"],
  bingham: ["yieldStress", "plasticViscosity"],
  "herschel-bulkley": ["yieldStress", "consistency", "flowIndex"],
  casson: ["yieldStress", "plasticViscosity"],
  tabulated: ["shearRate", "viscosity"],
};

export function mayBeZero(name: ParameterName): boolean {
  return name === "infiniteShearViscosity" || name === "yieldStress";
}
