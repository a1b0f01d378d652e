import type { Interval } from "@rheoduct/core";
import type { JSX } from "preact";

interface SliderProps {
  readonly label: string;
  readonly range: Interval;
  /** Outside the range, or not a number, it puts the thumb at an end. */
  readonly value: number;
  /** The value as it is read out. */
  readonly text: string;
  onChange(value: number): void;
}

/** One step is 4.7 %, which three digits can always tell from the last. */
const STEPS_A_DECADE = 50;

export function LogSlider({ label, range: [low, high], value, text, onChange }: SliderProps): JSX.Element {
  const step = (each: number): number => Math.round(STEPS_A_DECADE * Math.log10(each));
  return (
    <input
      type="range"
      aria-label={label}
      aria-valuetext={text}
      min={step(low)}
      max={step(high)}
      value={step(Math.min(value > low ? value : low, high))}
      onInput={(event) => onChange(10 ** (event.currentTarget.valueAsNumber / STEPS_A_DECADE))}
    />
  );
}
