import type { Conduit, FlowCurve, FluidSpec, Interval } from "@rheoduct/core";
import type { FittedFluid, Reading } from "@rheoduct/fit";
import { lineChart, type Series } from "@rheoduct/plot";
import { createFluid, type ModelName, models } from "@rheoduct/viscosity";
import type { Units } from "./display";
import { axis, converted } from "./figures";

const titleOf = ({ model }: FluidSpec): string => models[model as ModelName].title;

function logSpaced([low, high]: Interval, count: number): number[] {
  return Array.from({ length: count }, (_, i) => low * (high / low) ** (i / (count - 1)));
}

/** Each curve's points under its fits: all of them for one curve, and the first for several. */
export function curvesFigure(
  fitted: readonly { readonly curve: FlowCurve; readonly fits: readonly FittedFluid[] }[],
  units: Units,
): string {
  const series = (rates: readonly number[], viscosities: readonly number[]): Series => ({
    x: converted(rates, "shearRate", units),
    y: converted(viscosities, "viscosity", units),
  });
  const line = ({ fluid, shearRateRange }: FittedFluid): Series => {
    const rates = logSpaced(shearRateRange, 160);
    return series(rates, rates.map(createFluid(fluid).viscosity));
  };
  const single = fitted.length === 1;
  return lineChart({
    title: single ? fitted[0].curve.name : "Flow curves and their fits",
    x: axis("Shear rate", "shearRate", units, true),
    y: axis("Viscosity", "viscosity", units, true),
    series: fitted.flatMap(({ curve, fits }, i): Series[] => [
      {
        ...series(curve.shearRate, curve.viscosity),
        style: "points",
        colour: i,
        label: single ? "Measured" : curve.name,
      },
      ...(single
        ? fits.map(
            (fit, j): Series => ({
              ...line(fit),
              style: j ? "dashed" : "line",
              colour: j + 1,
              label: titleOf(fit.fluid),
            }),
          )
        : [{ ...line(fits[0]), colour: i }]),
    ]),
  }).svg;
}

/** Each series of readings, with the fitted fluid's flow in the same conduit. */
export function readingsFigure(
  fitted: readonly {
    readonly name: string;
    readonly readings: readonly Reading[];
    readonly conduit: Conduit;
  }[],
  units: Units,
): string {
  const kind = fitted[0].conduit.sizeExponent === 2 ? "flowRatePerWidth" : "flowRate";
  const series = (readings: readonly Reading[]): Series => ({
    x: converted(
      readings.map(({ pressureGradient }) => Math.abs(pressureGradient)),
      "pressureGradient",
      units,
    ),
    y: converted(
      readings.map(({ flowRate }) => Math.abs(flowRate)),
      kind,
      units,
    ),
  });
  return lineChart({
    title: "Readings and the fitted fluid's flow",
    x: axis("Pressure gradient −dp/dx", "pressureGradient", units, true),
    y: axis("Flow rate", kind, units, true),
    series: fitted.flatMap(({ name, readings, conduit }, colour): Series[] => {
      const flows = readings.map(({ flowRate }) => Math.abs(flowRate)).sort((a, b) => a - b);
      const solved = logSpaced([flows[0], flows[flows.length - 1]], 40).map(conduit.solveForFlowRate);
      return [
        { ...series(readings), style: "points", colour, label: name },
        { ...series(solved), colour },
      ];
    }),
  }).svg;
}
