import type { Conduit, Flow } from "@rheoduct/core";
import { renaming } from "./fields";
import type { Case } from "./types";

/** dp/dx, if the case is driven by pressure. */
export function givenGradient({ pressureGradient, pressureDrop, length }: Case): number | undefined {
  return pressureDrop !== undefined && length !== undefined ? 0 - pressureDrop / length : pressureGradient;
}

/** Solves for whichever of flow rate and gradient the case leaves open. Errors name the drive that it gave. */
export function drive(input: Case, conduit: Conduit): Flow {
  const gradient = givenGradient(input);
  const asGiven = (field: string): string => {
    if (field === "pressureGradient" && input.pressureDrop !== undefined) return "pressureDrop";
    return field === "flowRate" && input.meanVelocity !== undefined ? "meanVelocity" : field;
  };
  return renaming(asGiven, () =>
    gradient === undefined
      ? conduit.solveForFlowRate(input.flowRate ?? Number(input.meanVelocity) * conduit.section.area)
      : conduit.solve(gradient),
  );
}
