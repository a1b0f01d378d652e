import { type Conduit, type Flow, OutOfRangeError, RheoductError } from "@rheoduct/core";
import type { Case } from "./types";

/** dp/dx, if the case is driven by pressure. */
export function givenGradient({ pressureGradient, pressureDrop, length }: Case): number | undefined {
  return pressureDrop !== undefined && length !== undefined ? 0 - pressureDrop / length : pressureGradient;
}

/** Solves for whichever of flow rate and gradient the case leaves open. */
export function drive(input: Case, conduit: Conduit): Flow {
  const { area } = conduit.section;
  const gradient = givenGradient(input);
  try {
    if (gradient !== undefined) return conduit.solve(gradient);
    return conduit.solveForFlowRate(input.flowRate ?? Number(input.meanVelocity) * area);
  } catch (error) {
    if (input.pressureDrop !== undefined) throw restated(error, "pressureDrop", Number(input.length));
    throw input.meanVelocity === undefined ? error : restated(error, "meanVelocity", 1 / area);
  }
}

/** An error about the gradient or the flow rate, as one about the drive that the case gave. */
function restated(error: unknown, field: string, factor: number): unknown {
  if (!(error instanceof RheoductError && ["pressureGradient", "flowRate"].includes(error.field)))
    return error;
  const limit = error instanceof OutOfRangeError ? error.limit * factor : Infinity;
  const subject = error.field === "flowRate" ? "its flow rate" : "its gradient";
  return new OutOfRangeError(field, `${subject} ${error.problem.replace(/^(?=[-\d])/, "of ")}`, limit);
}
