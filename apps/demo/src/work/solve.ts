import { analyzeCase, type Case, type CaseResult } from "@rheoduct/cases";
import type { CaseDocument } from "../state/case-of";
import { type Profile, profileOf } from "./profile";
import { type SectionMap, sectionMapOf } from "./section-map";
import { type Sweep, sweepOf } from "./sweep";
import { type ViscosityCurve, viscosityCurveOf } from "./viscosity-curve";

/** All that the page shows of one case, in SI. */
export interface Solution {
  readonly document: CaseDocument;
  readonly case: Case;
  readonly result: CaseResult;
  readonly viscosity: ViscosityCurve;
  readonly profile: Profile;
  /** Where the conduit is costly, these two follow the rest. */
  readonly map?: SectionMap;
  readonly sweep?: Sweep;
}

export function* solve(document: CaseDocument): Generator<Solution> {
  const analysis = analyzeCase(document);
  const { costly } = analysis.conduit;
  const viscosity = viscosityCurveOf(analysis);
  const profile = profileOf(analysis, viscosity.breakpoints.stress);
  let solution: Solution = { document, case: analysis.case, result: analysis.result, viscosity, profile };
  if (costly) yield solution;
  solution = { ...solution, map: sectionMapOf(analysis) };
  if (costly) yield solution;
  for (const sweep of sweepOf(analysis)) if (costly || sweep.complete) yield { ...solution, sweep };
}
