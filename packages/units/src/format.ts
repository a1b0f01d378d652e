import { requireCount, requireFinite, requireOneOf } from "@rheoduct/core";
import { fromSI } from "./convert";
import { KIND_NAMES, type QuantityKind } from "./kinds";
import { unitSystems } from "./systems";

/** To `digits` significant figures, without trailing zeros: 0.0375, 4.228587e-6, 2.5e7, ∞. */
export function formatNumber(value: number, digits = 7): string {
  requireCount("digits", digits, 1, 17);
  if (Math.abs(value) === Infinity) return value > 0 ? "∞" : "-∞";
  const rounded = Number(requireFinite("value", value).toPrecision(digits));
  const magnitude = Math.abs(rounded);
  if (magnitude === 0 || (magnitude >= 1e-3 && magnitude < 1e7)) return String(rounded);
  return value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
}

/** An SI value as text in `unit`, which is the SI unit unless given. */
export function formatQuantity(value: number, kind: QuantityKind, unit?: string, digits?: number): string {
  const shown = unit ?? unitSystems.si[requireOneOf("kind", kind, KIND_NAMES)];
  return `${formatNumber(fromSI(value, kind, shown), digits)} ${shown}`.trimEnd();
}
