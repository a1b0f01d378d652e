/** A piece of work to time. */
export interface Trial {
  readonly label: string;
  /** How many items one run does. */
  readonly count: number;
  run(): void;
  /** The largest relative error of what the latest run wrote. */
  error(): number;
}

export interface Timing {
  readonly label: string;
  /** The best time an item. */
  readonly nanoseconds: number;
  /** How far the median round is above the best, as a fraction. */
  readonly spread: number;
  readonly error: number;
}

/** A trial runs this many times together, so that the caches hold its data and not the last trial's. */
const RUNS = 3;

/** Times the trials in turn, round after round, so that a busy moment on the machine spares none and spoils none. */
export function race<Id extends string>(trials: Record<Id, Trial>, rounds: number): Record<Id, Timing> {
  const entries = Object.entries<Trial>(trials).map(([id, trial]) => ({ id, trial, times: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { trial, times } of entries)
      times.push(Math.min(...Array.from({ length: RUNS }, () => timeOf(trial))));
  }
  const timings = entries.map(({ id, trial, times }): [string, Timing] => {
    times.sort((a, b) => a - b);
    // Trials share their output arrays.
    trial.run();
    const spread = times[times.length >> 1] / times[0] - 1;
    return [id, { label: trial.label, nanoseconds: times[0], spread, error: trial.error() }];
  });
  return Object.fromEntries(timings) as Record<Id, Timing>;
}

function timeOf(trial: Trial): number {
  const start = performance.now();
  trial.run();
  return (1e6 * (performance.now() - start)) / trial.count;
}
