import { circular } from "@rheoduct/circular";
import { type Fluid, findRoot, InputError, integrate, requireBetween, requirePositive } from "@rheoduct/core";
import { precondition } from "@rheoduct/preconditioner";
import { tabulate } from "@rheoduct/table";

/** A cylinder or a cone, in metres. */
export interface Part {
  readonly name: string;
  readonly length: number;
  readonly inletDiameter: number;
  readonly outletDiameter: number;
}

/** Cells are taken to be spread evenly through the ink, so a share of the flow is that share of the cells. */
export interface PartFlow {
  readonly name: string;
  /** Pa. */
  readonly pressureDrop: number;
  /** The mean time that a cell spends in the part, s. */
  readonly residenceTime: number;
  /** The most that any cell sees, at the wall of the narrow end, Pa. */
  readonly maxStress: number;
  /** Half of the cells see more than this at the narrow end, Pa. */
  readonly medianStress: number;
  /** The share of the cells that see more than `stress` there. */
  shareAbove(stress: number): number;
}

export interface NozzleFlow {
  /** Pa, above that at the outlet. */
  readonly pressure: number;
  readonly parts: readonly PartFlow[];
}

/**
 * A nozzle as a function of flow rate, m³/s. Each cross-section is taken to flow as a long pipe of its radius
 * would, which holds for gentle tapers. The losses of entry and of stretching are left out.
 */
export function nozzle(fluid: Fluid, parts: readonly Part[]): (flowRate: number) => NozzleFlow {
  if (parts.length === 0) throw new InputError("parts", "must have at least one part");
  parts.forEach((part, i) => {
    for (const key of ["length", "inletDiameter", "outletDiameter"] as const)
      requirePositive(`parts[${i}].${key}`, part[key]);
  });
  const law = precondition(fluid);
  // One table answers for every radius along the way.
  const pipes = tabulate(circular(law, { radius: 1e-3 }));

  function flowThrough({ name, length, inletDiameter, outletDiameter }: Part, flowRate: number): PartFlow {
    const [from, to] = [inletDiameter / 2, outletDiameter / 2];
    const gradientAt = (x: number): number =>
      -pipes.pressureGradient(from + ((to - from) * x) / length, flowRate);
    const radius = Math.min(from, to);
    const flow = circular(law, { radius }).solveForFlowRate(flowRate);
    const maxStress = flow.wallShearStress;

    // Stress grows in step with r. Inside r, the flow is that of a pipe of radius r, carried along at v(r).
    function shareAbove(stress: number): number {
      const r = radius * (requireBetween("stress", stress, 0, Infinity) / maxStress);
      if (r === 0) return 1;
      if (r >= radius) return 0;
      const inside = pipes.flowRate(r, flow.pressureGradient) + Math.PI * r * r * flow.at(r).velocity;
      return Math.max(1 - inside / flowRate, 0);
    }

    return {
      name,
      pressureDrop: integrate(gradientAt, 0, length, 1e-8).value,
      residenceTime: (Math.PI * length * (from * from + from * to + to * to)) / (3 * flowRate),
      maxStress,
      medianStress: findRoot((stress) => shareAbove(stress) - 0.5, 0, maxStress),
      shareAbove,
    };
  }

  return (flowRate) => {
    requirePositive("flowRate", flowRate);
    const flows = parts.map((part) => flowThrough(part, flowRate));
    return { pressure: flows.reduce((sum, { pressureDrop }) => sum + pressureDrop, 0), parts: flows };
  };
}
