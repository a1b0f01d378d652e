/** The kind of quantity that a parameter is, which decides its units. */
export type ParameterKind = "viscosity" | "stress" | "time" | "consistency" | "shearRate" | "number";

export interface ParameterInfo {
  readonly name: string;
  /** As it stands in the model's formula. */
  readonly symbol: string;
  readonly kind: ParameterKind;
  /** Otherwise it must be positive. */
  readonly mayBeZero: boolean;
}

export interface ModelInfo {
  readonly title: string;
  readonly formula: string;
  readonly parameters: readonly ParameterInfo[];
}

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

const viscosity: ParameterInfo = { name: "viscosity", symbol: "μ", kind: "viscosity", mayBeZero: false };
const zeroShear: ParameterInfo = {
  name: "zeroShearViscosity",
  symbol: "η₀",
  kind: "viscosity",
  mayBeZero: false,
};
const infiniteShear: ParameterInfo = {
  name: "infiniteShearViscosity",
  symbol: "η∞",
  kind: "viscosity",
  mayBeZero: true,
};
const plastic: ParameterInfo = { name: "plasticViscosity", symbol: "μ", kind: "viscosity", mayBeZero: false };
const consistency: ParameterInfo = {
  name: "consistency",
  symbol: "K",
  kind: "consistency",
  mayBeZero: false,
};
const flowIndex: ParameterInfo = { name: "flowIndex", symbol: "n", kind: "number", mayBeZero: false };
const timeConstant: ParameterInfo = { name: "timeConstant", symbol: "λ", kind: "time", mayBeZero: false };
const yieldStress: ParameterInfo = { name: "yieldStress", symbol: "τy", kind: "stress", mayBeZero: true };
const halfStress: ParameterInfo = {
  name: "halfViscosityStress",
  symbol: "τ½",
  kind: "stress",
  mayBeZero: false,
};
const exponent = (symbol: string): ParameterInfo => ({
  name: "exponent",
  symbol,
  kind: "number",
  mayBeZero: false,
});

/** Every model's formula and parameters. Those of `tabulated` are lists. */
export const models: Readonly<Record<ModelName, ModelInfo>> = {
  newtonian: { title: "Newtonian", formula: "η = μ", parameters: [viscosity] },
  "power-law": { title: "Power law", formula: "η = K γ̇^(n−1)", parameters: [consistency, flowIndex] },
  "truncated-power-law": {
    title: "Truncated power law",
    formula: "η = K γ̇^(n−1), held between η₀ and η∞",
    parameters: [zeroShear, infiniteShear, consistency, flowIndex],
  },
  carreau: {
    title: "Carreau",
    formula: "η = η∞ + (η₀ − η∞)(1 + (λγ̇)²)^((n−1)/2)",
    parameters: [zeroShear, infiniteShear, timeConstant, flowIndex],
  },
  "carreau-yasuda": {
    title: "Carreau–Yasuda",
    formula: "η = η∞ + (η₀ − η∞)(1 + (λγ̇)^a)^((n−1)/a)",
    parameters: [zeroShear, infiniteShear, timeConstant, flowIndex, /* @__PURE__ */ exponent("a")],
  },
  cross: {
    title: "Cross",
    formula: "η = η∞ + (η₀ − η∞)/(1 + (λγ̇)^m)",
    parameters: [zeroShear, infiniteShear, timeConstant, /* @__PURE__ */ exponent("m")],
  },
  "powell-eyring": {
    title: "Powell–Eyring",
    formula: "η = η∞ + (η₀ − η∞) asinh(λγ̇)/(λγ̇)",
    parameters: [zeroShear, infiniteShear, timeConstant],
  },
  ellis: {
    title: "Ellis",
    formula: "η = η₀/(1 + (τ/τ½)^(α−1))",
    parameters: [zeroShear, halfStress, /* @__PURE__ */ exponent("α")],
  },
  sisko: {
    title: "Sisko",
    formula: "η = η∞ + K γ̇^(n−1)",
    parameters: [infiniteShear, consistency, flowIndex],
  },
  bingham: { title: "Bingham", formula: "τ = τy + μγ̇", parameters: [yieldStress, plastic] },
  "herschel-bulkley": {
    title: "Herschel–Bulkley",
    formula: "τ = τy + K γ̇ⁿ",
    parameters: [yieldStress, consistency, flowIndex],
  },
  casson: { title: "Casson", formula: "√τ = √τy + √(μγ̇)", parameters: [yieldStress, plastic] },
  tabulated: {
    title: "Tabulated",
    formula: "straight lines between the points on log–log axes; η is held beyond the ends",
    parameters: [
      { name: "shearRate", symbol: "γ̇", kind: "shearRate", mayBeZero: false },
      { name: "viscosity", symbol: "η", kind: "viscosity", mayBeZero: false },
    ],
  },
};
