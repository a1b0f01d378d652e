import { InputError } from "@rheoduct/core";
import { isNumber } from "./cells";
import { type Column, columnsOf, describeColumn } from "./columns";
import { Evidence, isQuantity } from "./headings";
import { noteAssumedUnit, scaled, valuesOf } from "./numbers";
import { filledCells, locate, textAt } from "./sheet";
import { NotWanted, type Source } from "./source";
import { isNear, isPositive, median } from "./sweeps";
import { dialStress, isDialViscometer, speedRate } from "./viscometer";
import { fold, PERSON } from "./vocabulary";

/** Two or three of shear rate, stress and viscosity, in SI, for each row of a table. */
export interface Trace {
  readonly rate?: readonly number[] | undefined;
  readonly stress?: readonly number[] | undefined;
  readonly viscosity?: readonly number[] | undefined;
  readonly columns: readonly Column[];
  /** The columns that may label its rows. */
  readonly neighbours: readonly Column[];
  readonly caption: string;
}

interface Measured {
  readonly column: Column;
  readonly values: readonly number[];
}

/** Finds which columns of a table go together. */
export function findTraces(source: Source): Trace[] {
  const { columns } = source;
  const stresses = columnsOf(columns, "stress");
  const best = columnsOf(columns, "viscosity");
  // In a table of samples' viscosities, some may be named only by the sample.
  const viscosities = columns.filter(
    (column) =>
      best.includes(column) ||
      (stresses.length === 0 &&
        column.role === "viscosity" &&
        column.hasNumbers &&
        column.evidence === Evidence.unit),
  );
  let leads = columnsOf(columns, "rate");
  if (leads.length === 0 && (stresses.length === 0 || viscosities.length === 0))
    leads = columnsOf(columns, "rpm");
  if (leads.length === 0 && viscosities.length > 0) leads = stresses;

  let others = [...viscosities, ...stresses].filter((column) => !leads.includes(column));
  // "Reading" may only count the rows.
  const dials = columnsOf(columns, "dial").filter(({ index }) =>
    source.table.rows.some((row, i) => textAt(row, index) !== String(i + 1)),
  );
  // Beside rpm, the dial is the measurement, and a stress or a viscosity is someone's conversion of it.
  if (others.length === 0 || (leads[0]?.role === "rpm" && dials.length > 0)) others = dials;
  if (others.length === 0 && leads[0]?.role === "rpm" && isDialViscometer(valuesOf(source, leads[0]))) {
    const unnamed = columns.filter(
      ({ role, hasNumbers, unit, index }) =>
        /^(?:unknown|sample|step|temperature)$/.test(role) &&
        hasNumbers &&
        index > leads[0].index &&
        (role !== "temperature" || /\d/.test(textAt(source.table.header[0], index))) &&
        !unit?.measures,
    );
    others = unnamed.map((column) => ({
      ...column,
      role: "dial",
      name: textAt(source.table.header[0], column.index),
    }));
  }
  if (leads.length === 0 || others.length === 0) throw noCurve(source);

  for (const column of columns) {
    if (
      column.hasNumbers ||
      column.evidence < Evidence.name ||
      !/^(?:rate|stress|viscosity)$/.test(column.role)
    )
      continue;
    source.warnings.add(`${describeColumn(column)} holds no number that could be read, and was not used`);
  }
  const groups = group(leads, others);
  const traces = groups.flatMap(([lead, members], i) => {
    const first = (j: number): number => Math.min(groups[j][0].index, groups[j][1][0].index);
    const last = (j: number): number => Math.max(groups[j][0].index, (groups[j][1].at(-1) as Column).index);
    // Labels before the first curve serve all of them, unless each has its own.
    const own = columns.filter(
      ({ index }) => (i === 0 || index > last(i - 1)) && (i === groups.length - 1 || index <= last(i)),
    );
    const shared =
      own.some(({ role }) => role === "sample") || i === 0
        ? []
        : columns.filter(({ index }) => index < first(0));
    const neighbours = [...shared, ...own].filter(
      ({ index }) => !members.some((member) => member.index === index),
    );
    return pair(source, lead, members).map((trace) => ({ ...trace, neighbours }));
  });
  return traces.map((trace, i) => ({
    ...trace,
    caption: traces.length > 1 ? captionOf(source, trace.columns, traces[i === 0 ? 1 : 0].columns) : "",
  }));
}

/** Gives each lead the columns beside it. As many stand before each as stand before the first. */
function group(leads: readonly Column[], others: readonly Column[]): [Column, Column[]][] {
  const all = [...leads, ...others].sort((a, b) => a.index - b.index);
  const places = leads.map((lead) => all.indexOf(lead));
  // All the rates, then all the stresses.
  if (
    leads.length > 1 &&
    others.length === leads.length &&
    places.every((place, i) => place === i) &&
    new Set(others.map(({ role }) => role)).size === 1
  ) {
    return leads.map((lead, i) => [lead, [others[i]]]);
  }
  const groups = places.map((place, i): [Column, Column[]] => [
    leads[i],
    all
      .slice(place - places[0], i + 1 < places.length ? places[i + 1] - places[0] : undefined)
      .filter((column) => others.includes(column)),
  ]);
  return groups.filter(([, members]) => members.length > 0);
}

function pair(
  source: Source,
  lead: Column,
  members: readonly Column[],
): Omit<Trace, "neighbours" | "caption">[] {
  const measure = (column: Column): Measured => ({
    column,
    values: column.role === "dial" ? dialStress(source, column) : valuesOf(source, column),
  });
  const viscosities = distinct(members.filter(({ role }) => role === "viscosity").map(measure));
  const stresses = distinct(members.filter(({ role }) => role !== "viscosity").map(measure));
  const x = lead.role === "rpm" ? speedRate(source, lead, members) : valuesOf(source, lead);
  noteAssumedUnit(source, lead);

  if (viscosities.length === 0) {
    return stresses.map(({ column, values }) => {
      noteAssumedUnit(source, column);
      if (column.role === "stress" && column.evidence === Evidence.unit && column.name !== "") {
        source.warnings.add(
          `${describeColumn(column)} was taken for shear stress by its unit alone; if it is not, use --columns`,
        );
      }
      return { rate: x, stress: values, columns: [column, lead] };
    });
  }
  return viscosities.map(({ column, values }, i) => {
    const columns = [column, lead];
    if (lead.role === "stress") {
      noteAssumedUnit(source, column);
      return { stress: x, viscosity: values, columns };
    }
    const ratioTo = (stress: Measured): number =>
      median(values.map((value, row) => (value * x[row]) / stress.values[row]).filter(isPositive));
    const stress =
      stresses.length === viscosities.length
        ? stresses[i]
        : viscosities.length === 1
          ? (stresses.find((one) => isNear(ratioTo(one), 1, 0.05)) ?? stresses.at(0))
          : undefined;
    const scale = column.unit || !stress ? undefined : inferScale(source, ratioTo(stress), stress.column);
    if (scale === undefined) noteAssumedUnit(source, column);
    return {
      rate: x,
      stress: stress?.values,
      viscosity: values.map((value) => scaled(value, scale ?? 1)),
      columns,
    };
  });
}

/** The unit of a viscosity that states none, from its ratio to stress ÷ rate. */
function inferScale(source: Source, ratio: number, stress: Column): number | undefined {
  const found = (
    [
      [1, "Pa·s"],
      [10, "poise"],
      [1000, "mPa·s"],
    ] as const
  ).find(([factor]) => isNear(ratio, factor, 0.05));
  if (!found) return undefined;
  noteAssumedUnit(source, stress);
  source.warnings.add(`no unit is given for viscosity; it is in ${found[1]}, to judge by stress ÷ rate`);
  return 1 / found[0];
}

/** Leaves out a column that only repeats the one before it in another unit. */
function distinct(all: readonly Measured[]): Measured[] {
  return all.filter(({ column, values }, i) => {
    const before = all[i - 1];
    if (!before || before.column.name !== column.name || before.column.unit?.text === column.unit?.text)
      return true;
    return !isNear(
      median(values.map((value, row) => value / before.values[row]).filter(isPositive)),
      1,
      0.01,
    );
  });
}

/** What the header says of one curve and not of `other`, which stands beside it. */
function captionOf({ table }: Source, columns: readonly Column[], other: readonly Column[]): string {
  const [y, x] = columns;
  const own = columns.find(({ caption }, i) => caption !== "" && caption !== other[i].caption);
  if (own) return own.caption;
  const above = table.preamble.at(-1);
  if (
    above &&
    filledCells(above).length > 1 &&
    !/:$/.test(filledCells(above)[0]) &&
    !PERSON.test(fold(filledCells(above)[0]))
  ) {
    const from = x.index === other[1].index ? y.index : Math.min(x.index, y.index);
    const title = [from, y.index, from + 1, from - 1].map((index) => textAt(above, index)).find(Boolean);
    if (title && (y.name === other[0].name || table.header.length === 0)) return title;
  }
  if (y.name === other[0].name) return x.name === other[1].name ? "" : x.name;
  const rest = y.name
    .replace(/^(?:(?:shear|apparent)[ _]?)?(?:viscosity|stress|dial(?:[ _]reading)?)[ _,:-]*/i, "")
    .replace(/^\((.*)\)$/, "$1");
  return rest === "" || isNumber(rest) ? y.name : rest;
}

function noCurve({ table, columns }: Source): InputError {
  const has = (role: string): boolean => columns.some((column) => column.role === role && column.hasNumbers);
  const place = locate(
    table.sheet,
    table.header.length > 0 ? table.header.slice(0, 1) : table.rows.slice(0, 1),
  );
  if (has("oscillation")) return new NotWanted(place, "holds an oscillatory test, not a flow curve");
  if (has("flow") && (has("pressure") || has("gradient") || has("stress"))) {
    return new NotWanted(
      place,
      "holds pressures and flow rates, not a flow curve; fit a fluid to them, with the shape and size of their conduit",
    );
  }
  const advice =
    "say what the columns hold with --columns, as in --columns rate,stress or --columns skip,rate,viscosity:cP";
  if (table.header.length === 0 && !columns.some(({ evidence }) => evidence === Evidence.user)) {
    return new InputError(place, `the columns have no names; ${advice}`);
  }
  const found = [
    ...new Set(
      columns.filter(({ role, hasNumbers }) => isQuantity(role) && hasNumbers).map(({ role }) => role),
    ),
  ];
  const problem = `two of shear rate, stress and viscosity are needed, and ${found.length > 0 ? `only ${found.join(" and ")}` : "none"} was found; ${advice}`;
  return new NotWanted(place, problem);
}
