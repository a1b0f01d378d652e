import { type ModelInfo, models, presets } from "@rheoduct/viscosity";
import { DRIVES } from "./parse-case";
import { namesOf } from "./parse-conduit";
import { type Shape, shapes } from "./shapes";

type Schema = Record<string, unknown>;

const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const exactlyOne = (names: readonly string[]): Schema => ({
  oneOf: names.map((name) => ({ required: [name] })),
});
const quantity = (bound: Schema): Schema => ({
  description: "A number in SI, or text such as 5 mL/min.",
  anyOf: [{ type: "number", ...bound }, { type: "string" }],
});

/** The JSON Schema (draft 7) of a case. It checks the structure; units and physics are left to `parseCase`. */
export function caseSchema(): Schema {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Rheoduct case",
    ...record(["fluid", "conduit"], {
      $schema: { type: "string" },
      version: { const: 1 },
      name: { type: "string" },
      fluid: { oneOf: [{ enum: Object.keys(presets) }, ...Object.entries(models).map(modelSchema)] },
      conduit: { oneOf: Object.entries(shapes).map(shapeSchema) },
      ...Object.fromEntries(DRIVES.map((drive) => [drive, ref("signed")])),
      length: ref("positive"),
      density: ref("positive"),
      tolerance: quantity({ minimum: 1e-9, maximum: 1e-2 }),
    }),
    ...exactlyOne(DRIVES),
    dependencies: { pressureDrop: ["length"] },
    definitions: {
      signed: quantity({}),
      positive: quantity({ exclusiveMinimum: 0 }),
      notNegative: quantity({ minimum: 0 }),
      measured: record(["shearRateRange"], {
        shearRateRange: { type: "array", items: { type: "number" }, minItems: 2, maxItems: 2 },
        uncertainty: { type: "object" },
        scatter: { type: "number", minimum: 0 },
        warnings: { type: "array", items: { type: "string" } },
      }),
    },
  };
}

function record(required: string[], properties: Schema): Schema {
  return { type: "object", required, properties, additionalProperties: false };
}

function modelSchema([model, { title, formula, parameters }]: [string, ModelInfo]): Schema {
  const fields = parameters.map(({ name, mayBeZero }) => {
    const value = ref(mayBeZero ? "notNegative" : "positive");
    return [name, model === "tabulated" ? { type: "array", items: value, minItems: 2 } : value];
  });
  return {
    title,
    description: formula,
    ...record(["model", ...parameters.map(({ name }) => name)], {
      version: { const: 1 },
      model: { const: model },
      ...Object.fromEntries(fields),
      measured: ref("measured"),
    }),
  };
}

function shapeSchema([shape, { title, dimensions }]: [string, Shape]): Schema {
  const lengths = dimensions.flatMap(namesOf).map((name) => [name, ref("positive")]);
  return {
    title,
    ...record(["shape"], { shape: { const: shape }, ...Object.fromEntries(lengths) }),
    allOf: dimensions.map((dimension) => exactlyOne(namesOf(dimension))),
  };
}
