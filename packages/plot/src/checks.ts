import { describeValue, InputError, requireKeys } from "@rheoduct/core";

/** Like `requireKeys`, but a stray key is named by its whole path. */
export function requireFields(field: string, value: unknown, known: readonly string[]): void {
  try {
    requireKeys(field, value, known);
  } catch (error) {
    if (!(error instanceof InputError) || error.field === field) throw error;
    throw new InputError(`${field}.${error.field}`, error.problem);
  }
}

export function requireText(field: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw new InputError(
    field,
    value === undefined ? "is missing" : `must be text, got ${describeValue(value)}`,
  );
}

/** An array or typed array, of the given length if there is one. */
export function requireList<T>(field: string, value: ArrayLike<T>, length?: number): T[] {
  if (!(Array.isArray(value) || ArrayBuffer.isView(value))) {
    throw new InputError(
      field,
      value === undefined ? "is missing" : `must be a list, got ${describeValue(value)}`,
    );
  }
  if (length === undefined || value.length === length) return Array.from(value as ArrayLike<T>);
  throw new InputError(field, `must have ${length} values, got ${value.length}`);
}

/** Null becomes NaN, since JSON turns NaN into null. */
export function requireNumbers(field: string, value: ArrayLike<number | null>, length?: number): number[] {
  return requireList(field, value, length).map((each, i) => {
    if (typeof each === "number" || each === null) return each ?? Number.NaN;
    throw new InputError(`${field}[${i}]`, `must be a number, got ${describeValue(each)}`);
  });
}
