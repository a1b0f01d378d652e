import { type CaseResult, kindOfDrive } from "@rheoduct/cases";
import type { FlowCurve } from "@rheoduct/core";
import { createFluid } from "@rheoduct/viscosity";
import { extent, logSpaced } from "../spacing";
import { fitTitle } from "../words";
import type { Candidate } from "../work/fit";
import type { Profile } from "../work/profile";
import type { Sweep } from "../work/sweep";
import type { ViscosityCurve } from "../work/viscosity-curve";
import type { Chart } from "./line-plot";
import type { Measure } from "./plot";

export const SHEAR_RATE: Measure = { label: "Shear rate", kind: "shearRate", scale: "log" };
export const VISCOSITY: Measure = { label: "Viscosity", kind: "viscosity", scale: "log" };
export const GRADIENT: Measure = {
  label: "Pressure gradient |dp/dx|",
  kind: "pressureGradient",
  scale: "log",
};

/** Places in the palette. */
const [BLUE, ORANGE, GREEN, PINK, INK] = [0, 1, 2, 3, 6];

export function viscosityChart(curve: ViscosityCurve, result: CaseResult, measured?: FlowCurve): Chart {
  const { stride, shearRate, stress } = curve.breakpoints;
  const wall = result.maxWallShearRate;
  return {
    x: SHEAR_RATE,
    y: VISCOSITY,
    series: [
      { label: "Fluid", x: curve.shearRate, y: curve.viscosity, colour: BLUE },
      {
        label: thinned("Breakpoints", stride),
        x: shearRate,
        y: stress.map((each, i) => each / shearRate[i]),
        style: "points",
        colour: BLUE,
      },
      ...(measured ? [pointsOf(measured)] : []),
    ],
    bands: wall > 0 ? [{ label: "Range in this flow", x: [0, wall], colour: GREEN }] : [],
  };
}

export function profileChart({ points, layerEdges, stride, plugs }: Profile): Chart {
  const trace = (list: typeof points) => ({
    x: list.map(({ y }) => y),
    y: list.map(({ velocity }) => velocity),
  });
  return {
    x: { label: "Position y", kind: "length" },
    y: { label: "Velocity", kind: "velocity" },
    series: [
      { label: "Velocity", ...trace(points), colour: BLUE },
      {
        label: thinned("Layer edges", stride),
        ...trace(layerEdges),
        style: "points",
        colour: BLUE,
      },
    ],
    bands: plugs.map((x, i) => ({ x, colour: ORANGE, label: i === 0 ? "Plug" : undefined })),
  };
}

export function sweepChart({ gradient, flowRate, shortCuts }: Sweep, result: CaseResult): Chart {
  const kind = kindOfDrive("flowRate", result.conduit);
  const [given, flow] = [Math.abs(result.pressureGradient), Math.abs(result.flowRate)];
  const [least, most] = extent([...flowRate, flow].filter((each) => each > 1e-280 && each < 1e280));
  return {
    x: GRADIENT,
    y: {
      label: kind === "flowRate" ? "Flow rate" : "Flow per width",
      kind,
      scale: "log",
      // A short cut may leave the real curve by many decades, and must not flatten it.
      range: least <= most ? [least / 3, most * 3] : undefined,
    },
    series: [
      { label: "This fluid", x: gradient, y: flowRate, colour: BLUE },
      ...shortCuts.map(({ name, flowRate: y }, i) => ({
        label: name,
        x: gradient,
        y,
        style: "dashed" as const,
        colour: ORANGE + i,
      })),
      ...(flow > 0
        ? [{ label: "This case", x: [given], y: [flow], style: "points" as const, colour: INK }]
        : []),
    ],
    markers: flow === 0 && given > 0 ? [{ label: "This case: no flow", x: given }] : [],
  };
}

/** The fit in use, and its two best rivals, over the measured range. */
export function fitsChart(curve: FlowCurve, inUse: Candidate, candidates: readonly Candidate[]): Chart {
  const [low, high] = extent(curve.shearRate);
  const x = logSpaced(low / 1.5, high * 1.5, 100);
  const drawn = [inUse, ...candidates.filter((each) => each !== inUse).slice(0, 2)];
  const lines = drawn.map(({ fluid }, i) => {
    const { viscosity } = createFluid(fluid);
    const style = i === 0 ? ("line" as const) : ("dashed" as const);
    return {
      label: fitTitle(fluid.model),
      x,
      y: x.map((rate) => viscosity(rate)),
      style,
      colour: [BLUE, GREEN, PINK][i],
    };
  });
  return { x: SHEAR_RATE, y: VISCOSITY, series: [pointsOf(curve), ...lines] };
}

function pointsOf({ shearRate, viscosity }: FlowCurve): Chart["series"][number] {
  return { label: "Measured", x: shearRate, y: viscosity, style: "points", colour: ORANGE };
}

function thinned(label: string, stride: number): string {
  return stride > 1 ? `${label} (1 in ${stride})` : label;
}
