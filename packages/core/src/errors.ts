/** The base of every error that Rheoduct raises on purpose. Its message is `field: problem`. */
export class RheoductError extends Error {
  override readonly name: string = "RheoductError";
  /** What is at fault: a parameter (`gap`), a path (`fluid.flowIndex`), an element (`sizes[7]`) or a line. */
  readonly field: string;
  readonly problem: string;

  constructor(field: string, problem: string) {
    super(`${field}: ${problem}`);
    this.field = field;
    this.problem = problem;
  }
}

/** A value that is missing, malformed or unphysical. */
export class InputError extends RheoductError {
  override readonly name: string = "InputError";
}

/** A well-formed query beyond where a law or table holds. */
export class OutOfRangeError extends RheoductError {
  override readonly name: string = "OutOfRangeError";
  /** The bound that `field` passed, in SI. */
  readonly limit: number;

  constructor(field: string, problem: string, limit: number) {
    super(field, problem);
    this.limit = limit;
  }
}

/** A computation that could not reach its tolerance. */
export class ConvergenceError extends RheoductError {
  override readonly name: string = "ConvergenceError";
}
