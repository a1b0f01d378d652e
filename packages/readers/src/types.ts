import type { FlowCurve } from "@rheoduct/core";

export interface ReadOptions {
  /** What the columns hold, from the left: `"rate,stress"`, or `["skip", "rate:1/s", "viscosity:cP"]`. */
  readonly columns?: string | readonly string[] | undefined;
}

export interface FlowCurves {
  readonly curves: FlowCurve[];
  /** What was assumed, dropped or skipped. */
  readonly warnings: string[];
}

/** One steady flow. It has a pressure gradient, a pressure drop, or both. */
export interface FlowReading {
  /** dp/dx, Pa/m: negative, as it drives a positive flow. Known if the file gives it, or gives a length. */
  readonly pressureGradient?: number;
  /** Pa, positive. */
  readonly pressureDrop?: number;
  /** m³/s, positive; m²/s if the series is `perWidth`. */
  readonly flowRate: number;
}

/** Readings of one fluid in one conduit, with such of its sizes, in m, as the file gives. */
export interface ReadingSeries {
  readonly name: string;
  readonly readings: FlowReading[];
  readonly diameter?: number;
  readonly radius?: number;
  readonly length?: number;
  /** The flow rates are per unit width, as in a slit. */
  readonly perWidth?: true;
}

export interface FlowReadings {
  readonly series: ReadingSeries[];
  readonly warnings: string[];
}
