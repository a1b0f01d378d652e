import { render } from "preact";
import { App } from "./app";
import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/results.css";

render(<App />, document.getElementById("app") as HTMLElement);
