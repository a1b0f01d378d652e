import {
  type Conduit,
  describeValue,
  type FlowDerivatives,
  OutOfRangeError,
  requireFinite,
  requireSize,
} from "@rheoduct/core";
import type { TableContents } from "./contents";
import { CELL_LENGTH } from "./spline";

/** The rare queries that no cell answers: bad input, the creeping flow below the first cell, and the rest off the range. */
export interface OffCells {
  flowRate(size: number, pressureGradient: number): number;
  derivatives(size: number, pressureGradient: number): FlowDerivatives;
  pressureGradient(size: number, flowRate: number): number;
}

/** A query that missed the cells lies below them if it is less than this multiple of their start. */
const BELOW = 1 + 1e-9;

export function offCells({ facts, forward, tailExponent }: TableContents, conduit?: Conduit): OffCells {
  const { sizeExponent, range, yieldBand } = facts;
  const onset = yieldBand[0];
  const start = forward.cells[CELL_LENGTH];
  const startFlow = forward.cells[CELL_LENGTH + 2];
  const hasTail = range[0] === 0;

  /** u/start. */
  function depth(size: number, pressureGradient: number): number {
    const drive = requireSize("size", size) * Math.abs(requireFinite("pressureGradient", pressureGradient));
    return Math.max(drive - onset, 0) / start;
  }

  /** Asks the conduit, whose size is 1/scale of the one in question. */
  function ask<Answer>(
    field: string,
    value: number,
    size: number,
    below: boolean,
    question: (source: Conduit, scale: number) => Answer,
  ): Answer {
    const atLimit = conduit && !below && range[1] >= conduit.maxGradient * conduit.size;
    if (conduit && !atLimit) return question(conduit, size / conduit.size);
    const end = below ? CELL_LENGTH : forward.cells.length - 2 * CELL_LENGTH;
    const flow = forward.cells.subarray(end + 2, end + (below ? 3 : CELL_LENGTH)).reduce((a, b) => a + b);
    const limit = field === "flowRate" ? flow * size ** sizeExponent : range[below ? 0 : 1] / size;
    const what = atLimit ? "beyond where this fluid's law holds" : "off the table's range";
    const where = `at size ${describeValue(size)} m the limit is ${describeValue(limit)}`;
    throw new OutOfRangeError(field, `${describeValue(value)} is ${what}: ${where}`, limit);
  }

  return {
    flowRate(size: number, pressureGradient: number): number {
      const ratio = depth(size, pressureGradient);
      if (hasTail && ratio < BELOW) {
        return 0 - Math.sign(pressureGradient) * size ** sizeExponent * startFlow * ratio ** tailExponent;
      }
      return ask(
        "pressureGradient",
        pressureGradient,
        size,
        ratio < BELOW,
        (source, scale) => source.flowRate(pressureGradient * scale) * scale ** sizeExponent,
      );
    },
    derivatives(size: number, pressureGradient: number): FlowDerivatives {
      const ratio = depth(size, pressureGradient);
      if (onset > 0 && ratio === 0) return { byGradient: 0, bySize: 0 };
      if (hasTail && ratio < BELOW) {
        const slope = (tailExponent * startFlow * ratio ** (tailExponent - 1)) / start;
        const byGradient = 0 - size ** (sizeExponent + 1) * slope;
        const flowRate = this.flowRate(size, pressureGradient);
        return {
          byGradient,
          bySize: ratio && (sizeExponent * flowRate + pressureGradient * byGradient) / size,
        };
      }
      return ask("pressureGradient", pressureGradient, size, ratio < BELOW, (source, scale) => {
        const { byGradient, bySize } = source.derivatives(pressureGradient * scale);
        return {
          byGradient: byGradient * scale ** (sizeExponent + 1),
          bySize: bySize * scale ** (sizeExponent - 1),
        };
      });
    },
    pressureGradient(size: number, flowRate: number): number {
      const volume = requireSize("size", size) ** sizeExponent;
      const ratio = Math.abs(requireFinite("flowRate", flowRate)) / volume / startFlow;
      const below = ratio < BELOW;
      if (hasTail && below)
        return 0 - (Math.sign(flowRate) * (onset + start * ratio ** (1 / tailExponent))) / size;
      return ask(
        "flowRate",
        flowRate,
        size,
        below,
        (source, scale) => source.pressureGradient(flowRate / scale ** sizeExponent) / scale,
      );
    },
  };
}
