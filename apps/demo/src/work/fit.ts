import { type FluidDocument, fitCurve, fluidDocument } from "@rheoduct/cases";
import type { FlowCurve, FluidSpec } from "@rheoduct/core";
import type { Fit } from "@rheoduct/fit";
import { attempt } from "./problem";

export interface Candidate extends Partial<Pick<Fit, "aicc" | "parameters">> {
  readonly fluid: FluidSpec;
  readonly rmsLogError: number;
  readonly document: FluidDocument;
}

export interface Ranking {
  /** The models, best first, and then the curve through the points. */
  readonly candidates: Candidate[];
  /** The model that is taken unless the visitor picks one, and why. */
  readonly chosen: string;
  readonly note: string;
}

export function* fitAll(curve: FlowCurve): Generator<Ranking> {
  const { ranking, fit, note } = fitCurve(curve);
  const candidates: Candidate[] = ranking.map((each) => ({ ...each, document: fluidDocument(each) }));
  const table = attempt(() => fitCurve(curve, "tabulated")).value;
  if (table) candidates.push({ ...table.fit, document: table.document });
  yield { candidates, chosen: fit.fluid.model, note };
}

/** The fit that the visitor asked for; or if this curve has none such, the one that was chosen for it. */
export function candidateOf({ candidates, chosen }: Ranking, model: string): Candidate {
  const named = (name: string): Candidate | undefined => candidates.find(({ fluid }) => fluid.model === name);
  return named(model) ?? named(chosen) ?? candidates[0];
}
