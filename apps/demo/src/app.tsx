import type { JSX } from "preact";
import { Calculator } from "./calculator";
import { CopyButton } from "./export/copy-button";
import { Segmented } from "./inputs/choices";
import { Method } from "./method/method";
import { addressOf, useLinkedState } from "./state/use-linked-state";
import logo from "./styles/logo.svg";

export function App(): JSX.Element | null {
  const [opened, update] = useLinkedState();
  if (!opened) return null;
  const { state, complaint, visit } = opened;
  return (
    <>
      <header class="masthead">
        <h1>
          <img src={logo} alt="" width="26" height="26" />
          Rheoduct
        </h1>
        <p>Laminar flow of non-Newtonian fluids</p>
        <Segmented
          label="View"
          value={state.view}
          options={{ calculator: "Calculator", method: "The method" }}
          onChange={(view) => update({ view })}
        />
        <CopyButton label="Copy link" text={() => addressOf(state)} />
      </header>
      <main key={visit}>
        {complaint && (
          <p class="notice error" role="alert">
            This link {complaint}. What you see is the opening example, not the case that was shared.
          </p>
        )}
        {/* Hidden, not removed, so that a file that was read is still there on return. */}
        <div hidden={state.view !== "calculator"}>
          <Calculator state={state} update={update} />
        </div>
        {state.view === "method" && <Method state={state} update={update} />}
      </main>
      <footer>
        Steady, laminar, fully developed flow, with no slip and no elasticity, by the method of Michal
        Wrobel's paper. Everything is computed in your browser, and your data are sent nowhere.
      </footer>
    </>
  );
}
