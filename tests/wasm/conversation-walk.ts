import { ask } from "./recorder";
import { car, prism, table } from "./specimens";

function walkThrough(scenario, learn) {
  const walk = ask("walk", { scenario: JSON.stringify(scenario), learn, firstSheet: 0, mostSheets: 4, placing: 0 });
  for (const [film, frames] of Object.entries(walk.films)) if (frames.length > 0) ask("walkFrame", { film, frame: 0 });
  for (let spot = 0; spot < Math.min(walk.spots, 6); spot++) ask("walkPlace", { sheet: 0, spot });
  ask("walkPlace", { sheet: 0, spot: 0, action: 1 });
}

const tiles = { g: { labels: ["goal"] }, h: { labels: ["hole"], trap: true }, k: { labels: ["key"], pickup: true } };
const world = { type: "grid", map: [".hk", "S.g"], tiles, slip: 0.2 };
const guarded = { ...world, movers: [{ label: "guard", route: [[0, 0]] }] };

walkThrough({ spec: "FG goal & G !hole", world: guarded }, false);
walkThrough({ spec: "F(goal & hole)", world }, false);
for (const scenario of [table, prism]) walkThrough(scenario, false);
for (const method of ["certified", "paper"])
  walkThrough({ spec: "F goal & G !hole", world, learning: { method, samples: 300 } }, true);
walkThrough(car, true);
