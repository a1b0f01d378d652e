import { annular } from "@rheoduct/annular";
import { circular } from "@rheoduct/circular";
import { precondition } from "@rheoduct/preconditioner";
import { slit } from "@rheoduct/slit";
import { createFluid, presets } from "@rheoduct/viscosity";
import { logUniform, seededRandom } from "../../../tests/support";

export const PAPER = presets.paper.spec;
export const CARBOPOL = presets.carbopol.spec;
export const THICKENING = { model: "power-law", consistency: 0.02, flowIndex: 1.6 };
/** Its stress peaks at 2^(2/3)/3 Pa, where γ̇^1.5 = 2. */
export const PEAKING = {
  model: "cross",
  zeroShearViscosity: 1,
  infiniteShearViscosity: 0,
  timeConstant: 1,
  exponent: 1.5,
};

export const shapes = {
  slit: (law, size) => slit(law, { gap: size }),
  pipe: (law, size) => circular(law, { radius: size }),
  annulus: (law, size) => annular(law, { innerRadius: 0.3 * size, outerRadius: size }),
};

export function conduitOf(shape, spec, options = {}, size = 1e-3) {
  return shapes[shape](precondition(createFluid(spec), options), size);
}

/** Seeded queries of both signs, with |dp/dx|·size log-uniform from `min` to `max`. */
export function randomQueries(count, min, max) {
  const random = seededRandom(count);
  const sizes = Float64Array.from({ length: count }, () => logUniform(random, 1e-5, 0.1));
  const gradients = sizes.map((size) => (Math.sign(random() - 0.5) * logUniform(random, min, max)) / size);
  return { sizes, gradients };
}

/** The largest relative difference. An expected 0 or infinity must be met exactly. */
export function largestError(actual, expected) {
  if (actual.length !== expected.length || actual.length === 0) throw new Error("nothing to compare");
  return Array.from(actual).reduce(
    (largest, value, i) => Math.max(largest, value === expected[i] ? 0 : Math.abs(value / expected[i] - 1)),
    0,
  );
}

/** What `action` throws, or undefined. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}
