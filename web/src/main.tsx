import { render } from "preact";
import { App } from "./app";
import { startNavigation } from "./state/navigation";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/layout.css";
import "./styles/panels.css";
import "./styles/world.css";
import "./styles/model.css";
import "./styles/dialogs.css";
import "./styles/charts.css";

startNavigation();
render(<App />, document.getElementById("app") ?? document.body);
