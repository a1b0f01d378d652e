import { type Conduit, InputError, requireKeys } from "@rheoduct/core";
import { extentOf } from "./extent";
import { fitPieces, packSpline } from "./fit";
import type { Piece } from "./hermite";
import { invert } from "./invert";
import { driveAtRate, masterCurve } from "./master-curve";
import { sparseCurve } from "./sparse";
import { locate, valueIn } from "./spline";
import { createTable } from "./table";
import type { FlowTable, TableFacts, TabulateOptions } from "./types";

/**
 * A lookup table of the conduit's flow law, for the same shape at every size, to the conduit's tolerance.
 * A query off its range goes to the conduit.
 */
export function tabulate(conduit: Conduit, options: TabulateOptions = {}): FlowTable {
  if (typeof conduit?.estimate !== "function") {
    throw new InputError("conduit", "must be a conduit, such as slit(law, { gap }) returns");
  }
  requireKeys("options", options, ["range", "onProgress"]);
  const { onProgress = (): void => {} } = options;
  if (typeof onProgress !== "function") throw new InputError("onProgress", "must be a function");
  onProgress(0);

  const { law, shape, dimensions, sizeName, sizeExponent, tolerance, costly } = conduit;
  const onset = conduit.yieldGradient * conduit.size;
  // The law spends most of the tolerance. Cells are cheap, so they follow even a coarse law closely.
  const target = 0.1 * Math.min(Math.max(tolerance, 1e-11), 1e-6);
  const sparseTarget = Math.max(0.1 * tolerance, target);

  const exact = masterCurve(conduit);
  const { range, start, end, tailExponent } = extentOf(
    conduit,
    exact,
    costly ? sparseTarget : target,
    options.range,
  );
  const curve = costly
    ? sparseCurve(exact, start, end, sparseTarget, (done) => onProgress(0.99 * done))
    : exact;
  const kinks = costly ? [] : law.fluid.kinks.map((rate) => driveAtRate(conduit, rate));
  const pieces = fitPieces(curve, start, end, kinks, target);
  const forward = packSpline(pieces);

  const kinkFlows = kinks
    .map((u) => valueIn(forward.cells, locate(forward, u), u))
    .filter((flow) => flow > 0);
  // Near yield, adding the onset rounds away whatever more the inverse might know of u.
  const inverse = invert(
    forward,
    range[1] - onset,
    kinkFlows,
    (u) => target + (8 * Number.EPSILON * onset) / u,
  );

  const accuracy = accuracyOf(pieces, onset, tolerance);
  const facts = {
    fluid: law.fluid.spec,
    shape,
    dimensions,
    sizeName,
    sizeExponent,
    range,
    tolerance,
    ...accuracy,
  };
  onProgress(1);
  return createTable({ facts, tailExponent, forward, inverse }, conduit);
}

/** Cells within twice the onset that miss the tolerance make the yield band. The rest give the error. */
function accuracyOf(
  pieces: Piece[],
  onset: number,
  tolerance: number,
): Pick<TableFacts, "errorEstimate" | "yieldBand"> {
  let band = Math.min(pieces[0].cell[0], onset);
  let errorEstimate = 0;
  for (const piece of pieces) {
    const inBand = piece.error > tolerance && piece.end <= onset && piece !== pieces[pieces.length - 1];
    if (inBand) band = piece.end;
    errorEstimate = inBand ? 0 : Math.max(errorEstimate, piece.error);
  }
  return { errorEstimate, yieldBand: [onset, onset + band] };
}
