import { precondition } from "@rheoduct/preconditioner";
import { carreau, newtonian } from "@rheoduct/viscosity";
import { agree, allowance, type Problems } from "./trial";
import type { ConduitBuilder } from "./types";

/** Q ∝ G/μ, with the known constant if there is one, and a fluid on its plateau flows likewise. */
export function* newtonianLimit(build: ConduitBuilder, known: number | undefined): Problems {
  const unit = build(precondition(newtonian({ viscosity: 1 })), 1);
  const flowRate = unit.flowRate(-1);
  if (known !== undefined)
    yield* agree("the flow rate at 1 Pa·s and -1 Pa/m", flowRate, known, allowance(unit));

  const thick = build(precondition(newtonian({ viscosity: 7 })), 1);
  yield* agree(
    "the flow rate at 7 Pa·s and -300 Pa/m",
    thick.flowRate(-300),
    (flowRate * 300) / 7,
    allowance(unit),
  );

  const fluid = carreau({
    zeroShearViscosity: 2,
    infiniteShearViscosity: 0,
    timeConstant: 1,
    flowIndex: 0.4,
  });
  const plateau = build(precondition(fluid), 1);
  const creeping = 1e-7 / unit.hydraulicDiameter;
  yield* agree(
    "the flow rate on a plateau of 2 Pa·s",
    plateau.flowRate(-creeping),
    (flowRate * creeping) / 2,
    allowance(plateau),
  );
}
