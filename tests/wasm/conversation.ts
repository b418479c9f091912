import { learningMethods, overlays } from "../../web/src/core/protocol";
import "./conversation-exercise";
import "./conversation-files";
import "./conversation-rewards";
import "./conversation-walk";
import { core } from "./load";
import { ask, messages } from "./recorder";
import { car, explorer, grid, prism, simulator, table, tableWithoutDynamics } from "./specimens";
import { candidateWords } from "./words";

export { messages };

function askAboutAnswer(world) {
  ask("why", "");
  ask("automaton", { centre: 0, most: 20 });
  ask("export", "json");
  ask("route", {});
  ask("start", { seed: 1 });
  const run = ask("run", { seed: 1 });
  if (!run) return;
  const focus = run[0].position;
  ask("drive", { seed: 1 });
  ask("drive", { seed: 1, from: focus, action: 0 });
  ask("compare", { focus, spot: focus.spot });
  if (world.type === "prism") {
    ask("state", { focus });
    for (const x of [1, 2]) for (const broken of [0, 1]) ask("state", { focus, values: [x, broken] });
    return;
  }
  for (const overlay of overlays) ask("view", { focus, task: null, overlay, steps: 10 });
  for (const task of [0, 1, 2]) ask("view", { focus, task, overlay: "none", steps: 10 });
}

function answer(method, scenario) {
  const text = JSON.stringify(scenario);
  ask("read", text);
  if (ask(method, text)) askAboutAnswer(scenario.world);
}

const tiles = {
  g: { labels: ["goal"] },
  h: { labels: ["hole"], trap: true },
  a: { labels: ["a"] },
  "*": { slip: 0.02 },
  "~": { cost: 0.1 },
};
const onMap = (spec, ...map) => ({ spec, world: { type: "grid", map, tiles } });

const risky = onMap("F goal & G !hole", ".h.", "S*g");
const walledIn = onMap("F goal", "S#g");
const contradictory = onMap("F goal & G !goal", "Sg");
const conflicting = onMap("F goal & G !a", "Sag");
const patrol = { ...onMap("GF goal", "g.S.~"), gain_slack: 0.5 };
const bargain = onMap("F goal", ".h.", "S*g", ".#.", ".#.", "...");
const trivial = { ...onMap("G(hole -> F goal)", "Sg"), lamda: 1 };

for (const scenario of [grid, table, prism, risky, walledIn, contradictory, conflicting, patrol, trivial])
  answer("solve", scenario);
for (const scenario of [risky, walledIn, patrol, bargain]) ask("tradeOffs", JSON.stringify(scenario));

for (const method of learningMethods) answer("learn", { ...risky, learning: { method, samples: 300 } });
for (const scenario of [table, car, tableWithoutDynamics, { ...prism, learning: { samples: 300 } }])
  answer("learn", scenario);
answer("learn", { ...tableWithoutDynamics, learning: { method: "paper", samples: 0 } });
answer("learn", { ...risky, spec: "GF goal", learning: { method: "paper", samples: 300, epsilon_value: 1e-200 } });
for (const scenario of [explorer, simulator, { ...simulator, logs: undefined }]) answer("learn", scenario);
answer("learn", { ...grid, pace: undefined, learning: { access: "episodes", known: "graph", samples: 2000 } });
answer("learn", { ...grid, pace: undefined, learning: { access: "episodes", method: "lcrl", samples: 2000 } });
for (const scenario of [risky, car])
  ask("trial", { scenario: JSON.stringify(scenario), method: 0, inEpisodes: true, budget: 3000, seed: 1 });

for (const spec of ["F gaol", "(".repeat(1000)]) answer("solve", { ...risky, spec });
answer("solve", { ...prism, world: { ...prism.world, constants: {} } });
const startOfUtf32 = Buffer.from([0xff, 0xfe, 0, 0]);
const inLatin1 = Buffer.from(JSON.stringify({ ...risky, title: "Café" }), "latin1");
for (const text of [prism.automaton, prism.world.source, "{", inLatin1, startOfUtf32]) ask("read", text);
ask("run", { seed: 1 });

function addLog(samples) {
  const head = JSON.stringify({ name: "a.csv", ...samples });
  return JSON.parse(ask("log", Buffer.from(`${head}\nstate,action,next state\nstart,go,end\n`)).samples);
}
addLog(addLog({ counts: tableWithoutDynamics.counts }));

ask("solve", JSON.stringify(bargain));
for (const scenario of [onMap("F goal", ".h.", "S#g", ".#.", ".#.", "..."), walledIn])
  ask("draft", JSON.stringify(scenario));

ask("solve", JSON.stringify(risky));
messages.formats = candidateWords.filter((word) => !core("export", word).failure);
