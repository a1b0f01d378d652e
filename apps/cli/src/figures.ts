import { type Analysis, type CaseResult, type SummaryRow, summarize } from "@rheoduct/cases";
import type { FlowPoint, Interval } from "@rheoduct/core";
import { type Axis, type Band, colourMap, lineChart } from "@rheoduct/plot";
import type { QuantityKind } from "@rheoduct/units";
import { type ModelName, models } from "@rheoduct/viscosity";
import { describeConduit, inUnits, splitWords, type Units } from "./display";
import { sectionGrid } from "./section-grid";
import type { Variable } from "./sweep-table";

const MAP_CELLS = 160;

export function axis(label: string, kind: QuantityKind, units: Units, log = false): Axis {
  return { label, unit: units[kind], scale: log ? "log" : "linear" };
}

export function converted(values: readonly number[], kind: QuantityKind, units: Units): number[] {
  return values.map((value) => inUnits(value, kind, units));
}

function titleOf({ fluid, conduit }: CaseResult, units: Units): string {
  return `${models[fluid.model as ModelName].title} fluid; ${describeConduit(conduit, units)}`;
}

export function profileFigure({ flow, result }: Analysis, units: Units): string {
  const points = flow.profile(401);
  const column = (name: keyof FlowPoint, kind: QuantityKind): number[] =>
    points.map((point) => inUnits(point[name], kind, units));
  const y = column("y", "length");
  const plug = y.filter((_, i) => result.yieldGradient > 0 && points[i].shearRate === 0);
  return lineChart({
    title: titleOf(result, units),
    x: axis("Position y", "length", units),
    y: axis("Velocity", "velocity", units),
    series: [{ x: y, y: column("velocity", "velocity") }],
    bands: plug.length > 1 ? [{ label: "Plug", x: [plug[0], plug[plug.length - 1]] }] : [],
  }).svg;
}

export function wallFigure({ conduit, flow, result }: Analysis, units: Units): string {
  const points = flow.wall(400);
  let distance = 0;
  const along = points.map(({ y, z }, i) => {
    const step = i === 0 ? 0 : Math.hypot(y - points[i - 1].y, z - points[i - 1].z);
    // A long step is from one wall to another.
    distance += step < conduit.section.perimeter / 50 ? step : 0;
    return distance;
  });
  const stresses = points.map(({ shearStress }) => inUnits(shearStress, "stress", units));
  return lineChart({
    title: titleOf(result, units),
    x: axis("Distance round the wall", "length", units),
    y: { ...axis("Wall shear stress", "stress", units), range: [0, 1.1 * Math.max(...stresses) || 1] },
    series: [{ x: converted(along, "length", units), y: stresses }],
    markers: [{ label: "Mean", y: inUnits(result.wallShearStress, "stress", units) }],
  }).svg;
}

export function sectionFigure(analysis: Analysis, units: Units): string {
  const { y, z, points } = sectionGrid(analysis, MAP_CELLS);
  const range = ([low, high]: Interval): Interval => [
    inUnits(low, "length", units),
    inUnits(high, "length", units),
  ];
  return colourMap({
    title: titleOf(analysis.result, units),
    x: { label: "z", unit: units.length, range: range(z) },
    y: { label: "y", unit: units.length, range: range(y) },
    value: axis("Velocity", "velocity", units),
    values: points.map((point) => (point ? inUnits(point.velocity, "velocity", units) : null)),
    columns: MAP_CELLS,
  }).svg;
}

/** What was solved for, against what was varied. A quantity that is never positive is drawn with its sign turned. */
export function sweepFigure(variable: Variable, results: readonly CaseResult[], units: Units): string {
  const rows = results.flatMap((result) =>
    summarize(result).filter(({ name }) => name === variable.response),
  );
  const signOf = (values: readonly number[]): number => (values.some((value) => value > 0) ? 1 : -1);
  const [xSign, ySign] = [signOf(variable.values), signOf(rows.map(({ value }) => value))];
  const named = (name: string, sign: number): string => {
    const words = splitWords(name, " ");
    if (name === "pressureGradient") return `Pressure gradient ${sign < 0 ? "−" : ""}dp/dx`;
    return sign < 0 ? `Reverse ${words}` : words[0].toUpperCase() + words.slice(1);
  };

  const x = variable.values.map((value) => xSign * inUnits(value, variable.kind, units));
  const column = (value: (row: SummaryRow) => number): number[] =>
    rows.map((row) => ySign * inUnits(value(row), row.kind, units));
  const y = column(({ value }) => value);
  const [low, high] = [0, 1].map((end) => column(({ value, interval }) => interval?.[end] ?? value));
  const bands: Band[] = rows.some(({ interval }) => interval)
    ? [{ label: "95 % interval", colour: 0, x, low, high }]
    : [];
  const [first] = results;
  return lineChart({
    title: titleOf(first, units).replace(variable.isDrive ? "" : /:.*/, ""),
    x: axis(named(variable.name, xSign), variable.kind, units, variable.log),
    y: axis(
      named(variable.response, ySign),
      rows[0].kind,
      units,
      variable.log && y.every((value) => value > 0),
    ),
    series: [{ x, y }],
    bands,
  }).svg;
}
