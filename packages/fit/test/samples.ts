import { createFluid, models } from "@rheoduct/viscosity";

export const PARAMETRIC = Object.keys(models).filter((name) => name !== "tabulated");

/** A fluid of each model with its features between 0.01 and 10⁴ 1/s. */
export const TYPICAL = [
  { model: "newtonian", viscosity: 0.3 },
  { model: "power-law", consistency: 2, flowIndex: 0.45 },
  {
    model: "truncated-power-law",
    zeroShearViscosity: 3,
    infiniteShearViscosity: 0.03,
    consistency: 1,
    flowIndex: 0.4,
  },
  { model: "carreau", zeroShearViscosity: 3, infiniteShearViscosity: 0.03, timeConstant: 2, flowIndex: 0.3 },
  {
    model: "carreau-yasuda",
    zeroShearViscosity: 3,
    infiniteShearViscosity: 0.03,
    timeConstant: 2,
    flowIndex: 0.3,
    exponent: 0.8,
  },
  { model: "cross", zeroShearViscosity: 3, infiniteShearViscosity: 0.03, timeConstant: 2, exponent: 0.7 },
  { model: "powell-eyring", zeroShearViscosity: 3, infiniteShearViscosity: 0.03, timeConstant: 2 },
  { model: "ellis", zeroShearViscosity: 3, halfViscosityStress: 5, exponent: 2.6 },
  { model: "sisko", infiniteShearViscosity: 0.03, consistency: 2, flowIndex: 0.3 },
  { model: "bingham", yieldStress: 8, plasticViscosity: 0.05 },
  { model: "herschel-bulkley", yieldStress: 8, consistency: 1.5, flowIndex: 0.55 },
  { model: "casson", yieldStress: 8, plasticViscosity: 0.05 },
];

export function typical(model) {
  return TYPICAL.find((spec) => spec.model === model);
}

export function logSpaced(from, to, count) {
  return Array.from({ length: count }, (_, i) => from * (to / from) ** (i / (count - 1)));
}

/** Standard normal, by Box and Muller. */
export function normal(random) {
  return Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
}

/** The fluid's curve, with `noise(i)` added to each ln(viscosity). */
export function sample(spec, shearRate, noise = () => 0) {
  const fluid = createFluid(spec);
  return { shearRate, viscosity: shearRate.map((rate, i) => fluid.viscosity(rate) * Math.exp(noise(i))) };
}

export function parameter(fit, name) {
  return fit.parameters.find((each) => each.name === name);
}

export function covers([low, high], value) {
  return value >= low && value <= (high ?? Infinity);
}
