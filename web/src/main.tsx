import { render } from "preact";
import { App } from "./app";
import { startNavigation } from "./state/navigation";
import { paceRendering } from "./ui/render-pace";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/layout.css";
import "./styles/panels.css";
import "./styles/world.css";
import "./styles/model.css";
import "./styles/dialogs.css";
import "./styles/charts.css";

startNavigation();
paceRendering();
// In a task of its own, so that the core is already on its way and the page does not block for both.
setTimeout(() => render(<App />, document.getElementById("app") ?? document.body));
