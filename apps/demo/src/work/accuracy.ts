import type { Conduit, Flow, Segment } from "@rheoduct/core";
import { paperConstruction, precondition } from "@rheoduct/preconditioner";
import {
  type ErrorSummary,
  type PaperErrors,
  paperErrors,
  printedErrors,
  quadratureLaw,
} from "@rheoduct/reference";
import { slit } from "@rheoduct/slit";
import { createFluid } from "@rheoduct/viscosity";

export interface Construction {
  readonly segments: Segment[];
  readonly errors: PaperErrors;
}

export interface Accuracy {
  readonly count: number;
  readonly paper: Construction;
  readonly adaptive: Construction;
  /** What the paper prints, if it has this N. */
  readonly printed?: PaperErrors<ErrorSummary>;
}

const fluid = createFluid("paper");
const SLIT = { gap: 1e-3 };
const exact = remembering(slit(quadratureLaw(fluid), SLIT));

/** The paper's accuracy study, for its construction and for ours, with `count` breakpoints each. */
export function* measureAccuracy(count: number): Generator<Accuracy> {
  const [paper, adaptive] = [paperConstruction, precondition].map((construct) => {
    const law = construct(fluid, { breakpoints: count });
    return { segments: law.segments(), errors: paperErrors(slit(law, SLIT), exact) };
  });
  yield { count, paper, adaptive, printed: printedErrors[count] };
}

/** Quadrature is slow, and every N is compared with it at the same points. */
function remembering(conduit: Conduit): Conduit {
  const solve = (gradient: number): Flow => {
    const flow = conduit.solve(gradient);
    return { ...flow, at: memoize(flow.at) };
  };
  return { ...conduit, flowRate: memoize(conduit.flowRate), solve: memoize(solve) };
}

function memoize<Value>(f: (x: number) => Value): (x: number) => Value {
  const known = new Map<number, Value>();
  return (x) => {
    const value = known.get(x) ?? f(x);
    known.set(x, value);
    return value;
  };
}
