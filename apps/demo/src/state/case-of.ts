import { type FluidDocument, kindOfDrive, type ShapeDimension, shapes } from "@rheoduct/cases";
import type { QuantityKind } from "@rheoduct/units";
import { models } from "@rheoduct/viscosity";
import type { Entries, State } from "./state";

/** A case with its quantities as they were typed. */
export interface CaseDocument {
  readonly version: 1;
  readonly fluid: string | FluidDocument;
  readonly conduit: Readonly<Partial<Entries>>;
  readonly [field: string]: unknown;
}

/** The case that the form describes. With measured data there is none until they have been `fitted`. */
export function caseOf(state: State, fitted?: FluidDocument): CaseDocument | undefined {
  const fluid = { preset: state.preset, model: modelOf(state), data: fitted }[state.source];
  if (fluid === undefined) return undefined;
  const { length, density, tolerance } = state;
  return {
    version: 1,
    fluid,
    conduit: conduitOf(state),
    // Even when blank, so that the complaint is about this drive and not the lack of one.
    [state.drive]: state.drives[driveKind(state)] ?? "",
    ...filled({ length, density, tolerance }),
  };
}

export function conduitOf(state: State): Entries {
  const keys = shapes[state.shape].dimensions.map((dimension) => keyOf(dimension, state));
  return { shape: state.shape, ...pick(state.dimensions, keys) };
}

/** The name under which a dimension is being given: its own, or its diameter's. */
export function keyOf({ name, diameter }: ShapeDimension, { dimensions }: State): string {
  return diameter !== undefined && diameter in dimensions ? diameter : name;
}

export function driveKind({ drive, shape }: State): QuantityKind {
  // The kind depends on the shape alone, and the typed lengths may be wrong.
  const examples = shapes[shape].dimensions.map(({ name, example }) => [name, example]);
  return kindOfDrive(drive, { shape, ...Object.fromEntries(examples) });
}

function modelOf({ model, parameters }: State): FluidDocument {
  const names = models[model].parameters.map(({ name }) => name);
  return { model, ...pick(parameters, names) };
}

function pick(entries: Entries, names: string[]): Entries {
  return Object.fromEntries(names.map((name) => [name, entries[name] ?? ""]));
}

function filled(entries: Entries): Entries {
  return Object.fromEntries(Object.entries(entries).filter(([, text]) => text.trim() !== ""));
}
