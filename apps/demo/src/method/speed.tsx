import { formatNumber } from "@rheoduct/units";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { describeProblem } from "../work/problem";
import { useTask } from "../work/use-task";

/** The bars' logarithmic scale runs from 0.1 ns over this many decades. */
const DECADES = 7;

export function Speed(): JSX.Element {
  const [run, setRun] = useState<object>();
  const { current: timings, problem, busy } = useTask("speed", run);
  const fastest = Math.min(...(timings ?? []).map(({ nanoseconds }) => nanoseconds));
  return (
    <section class="card speed" aria-busy={busy}>
      <div class="heading">
        <h2>Speed, in your browser</h2>
        <button type="button" class="primary" onClick={() => busy || setRun({})}>
          {busy ? "Running…" : "Run the comparison"}
        </button>
      </div>
      <p class="hint">
        Each method finds the same 1024 flow rates of that slit, from 1 to 150 Pa/m. A time is for one flow
        rate, without set-up, in the fastest of ten rounds. The bars are logarithmic. It takes a few seconds.
      </p>
      {problem && (
        <p class="problem" role="alert">
          {describeProblem(problem)}
        </p>
      )}
      {timings && (
        <table>
          <thead>
            <tr>
              <th scope="col">Method</th>
              <td class="bar" />
              <th scope="col">Time (ns)</th>
              <th scope="col">Ratio</th>
              <th scope="col">Largest error</th>
            </tr>
          </thead>
          <tbody>
            {timings.map(({ method, ours, nanoseconds, error }) => (
              <tr key={method}>
                <th scope="row">{method}</th>
                <td class="bar">
                  <span
                    class={ours ? "ours" : ""}
                    style={{ width: `${(100 * Math.log10(10 * nanoseconds)) / DECADES}%` }}
                  />
                </td>
                <td>{formatNumber(nanoseconds, 2)}</td>
                <td>{formatNumber(nanoseconds / fastest, 2)}</td>
                <td>{error.toExponential(1)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
