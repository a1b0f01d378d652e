import { colourMap } from "@rheoduct/plot";
import type { FractureFlow } from "../fracture";
import type { Aperture } from "./aperture";

/** The flux as an SVG figure, in multiples of what an even flow would have. */
export function fluxPicture({ length, cells }: Aperture, { flux, inflow }: FractureFlow): string {
  return colourMap({
    title: "Flow through a rough fracture, from left to right",
    x: { label: "x", unit: "m", range: [0, length] },
    y: { label: "y", unit: "m", range: [0, length] },
    value: { label: "Flux ÷ mean flux", scale: "log", range: [0.03, 10] },
    values: flux.map((value) => (value * length) / inflow),
    columns: cells,
  }).svg;
}
