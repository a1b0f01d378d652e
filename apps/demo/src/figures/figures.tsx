import type { FlowCurve } from "@rheoduct/core";
import { formatNumber, type UnitSystem } from "@rheoduct/units";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { optionsOf, Select } from "../inputs/choices";
import { MAP_FIELDS, type MapField } from "../work/section-map";
import type { Solution } from "../work/solve";
import type { ShortCut } from "../work/sweep";
import { profileChart, sweepChart, viscosityChart } from "./charts";
import { FigureCard } from "./figure-card";
import { linePlot } from "./line-plot";
import { MAP_MEASURES, mapPlot } from "./map-plot";

interface FiguresProps {
  readonly solution: Solution;
  readonly units: UnitSystem;
  /** The points that the fluid was fitted to. */
  readonly curve?: FlowCurve;
  readonly outdated: boolean;
}

export function Figures({ solution, units, curve, outdated }: FiguresProps): JSX.Element {
  const [field, setField] = useState<MapField>("velocity");
  const { map, sweep } = solution;
  const plots = useMemo(
    () => ({
      viscosity: linePlot(viscosityChart(solution, curve), units),
      profile: linePlot(profileChart(solution), units),
      map: map && mapPlot(map, field, units),
      sweep: sweep && linePlot(sweepChart(solution, sweep), units),
    }),
    [solution, units, curve, field],
  );
  const options = optionsOf(MAP_FIELDS, (name) => MAP_MEASURES[name].label);
  return (
    <div class="pair plots">
      <FigureCard title="Viscosity" plot={plots.viscosity} outdated={outdated} />
      <FigureCard title="Velocity profile" plot={plots.profile} outdated={outdated} />
      <FigureCard
        title="Cross-section"
        plot={plots.map}
        outdated={outdated}
        control={<Select<MapField> label="Colour by" value={field} options={options} onChange={setField} />}
      />
      <FigureCard title="Flow against gradient" plot={plots.sweep} outdated={outdated || !sweep?.complete}>
        <p class="hint caption">{costOf(sweep?.shortCuts ?? [])}</p>
      </FigureCard>
    </div>
  );
}

function costOf(shortCuts: readonly ShortCut[]): string {
  const costs = shortCuts.map(({ name, error }) => {
    const miss = `${formatNumber(100 * Math.abs(error), 2)} % too ${error > 0 ? "high" : "low"}`;
    return `the ${name === "Newtonian" ? name : "power-law"} estimate is ${Math.abs(error) < 1e-3 ? "within 0.1 %" : miss}`;
  });
  return costs.length > 0 ? `Matched to the fluid at this case's wall, ${costs.join(" and ")}.` : "";
}
