import { existsSync, readFileSync } from "node:fs";

const read = (path) => readFileSync(`${import.meta.dirname}/${path}`, "utf8");
const tilesFor = (labels) => Object.fromEntries(labels.map((label) => [label, { labels: [label] }]));

/** `pathFormula` is `spec` in PRISM's syntax. A task with a `cost` asks for the least of it, and others for the chance. */
function model(path, constants, task) {
  const source = existsSync(path) ? readFileSync(path, "utf8") : undefined;
  return { path, ...task, world: { type: "prism", source, constants } };
}

const lakeAutomaton = (name) => ({ path: `${import.meta.dirname}/${name}.hoa`, labels: ["a", "b", "hole"] });
const inOrder = {
  spec: "F(a & F b) & G !hole",
  pathFormula: '(F ("a" & (F "b"))) & (G !"hole")',
  automaton: lakeAutomaton("in-order"),
};
const patrol = {
  spec: "GF a & GF b & G !hole",
  pathFormula: '(G (F "a")) & (G (F "b")) & (G !"hole")',
  automaton: lakeAutomaton("patrol"),
};
const disagree = { spec: "F(finished & !agree)", pathFormula: 'F ("finished" & !"agree")' };
const deliver = {
  spec: "!collision_max_backoff U all_delivered",
  pathFormula: '!"collision_max_backoff" U "all_delivered"',
};
const reachLabel = (label) => ({ spec: `F ${label}`, pathFormula: `F "${label}"` });
const reach = (condition) => ({ spec: `F (${condition})`, pathFormula: `F (${condition})` });

export function lake(N, back) {
  return model(`${import.meta.dirname}/lake.prism`, { N, back }, back > 0 ? inOrder : patrol);
}

/** Those that other model checkers read too. `suite` is a folder with models of the PRISM Benchmark Suite. */
function models(suite) {
  const of = (file, constants, task) => model(`${suite}/${file}.nm`, constants, task);
  return {
    "lake 64, in order": lake(64, 0.02),
    "lake 128, in order": lake(128, 0.02),
    "lake 128, patrol": lake(128, 0),
    "lake 256, patrol": lake(256, 0),
    coin4: of("coin4", { K: 4 }, disagree),
    "coin4, K=8, steps": of("coin4", { K: 8 }, { ...reachLabel("finished"), cost: "steps" }),
    coin6: of("coin6", { K: 2 }, disagree),
    csma3_2: of("csma3_2", {}, deliver),
    csma3_4: of("csma3_4", {}, deliver),
    zeroconf: of("zeroconf", { reset: false, N: 1000, K: 4 }, reach("l=4 & ip=1")),
    "zeroconf, K=8": of("zeroconf", { reset: false, N: 1000, K: 8 }, reach("l=4 & ip=1")),
    "wlan5, time": of("wlan5", { COL: 0 }, { ...reach("s1=12 & s2=12"), cost: "time" }),
    "firewire, time": of("firewire", { delay: 36 }, { ...reachLabel("done"), cost: "time" }),
  };
}

/** Pairs of a name and a workload, for the models whose files are there. */
function available(suite, names) {
  const wanted = Object.entries(models(suite)).filter(([name]) => names?.includes(name) ?? true);
  for (const [name, { path, world }] of wanted)
    if (suite && world.source === undefined) console.error(`Left out ${name}: there is no ${path}.`);
  return wanted.filter(([, { world }]) => world.source !== undefined);
}

const lakes = ["lake 64, in order", "lake 128, in order", "lake 128, patrol", "lake 256, patrol"];

export const stormWorkloads = (suite) => available(suite);
export const prismWorkloads = (suite) => available(suite, [...lakes, "coin4", "csma3_2", "zeroconf"]);
export const largeWorkloads = (suite) => [
  ...available(suite, ["lake 256, patrol", "coin6", "csma3_4", "zeroconf, K=8", "wlan5, time"]),
  ["two ghosts", twoGhosts(7, 15)],
  ["three goals", threeGoals(370)],
];

/** A slippery field with scattered walls and holes, and three goals to visit in any order. */
export function threeGoals(side) {
  const last = side - 1;
  const corners = { "0,0": "S", [`0,${last}`]: "a", [`${last},0`]: "b", [`${last},${last}`]: "c" };
  const symbol = (row, column) =>
    corners[`${row},${column}`] ??
    { 5: "o", 11: "#", 23: "#", 37: "#" }[(7 * column + 13 * row + row * column) % 47] ??
    ".";
  const map = Array.from({ length: side }, (_, row) =>
    Array.from({ length: side }, (_, column) => symbol(row, column)).join(""),
  );
  return {
    spec: "F a & F b & F c & G !hole",
    world: { type: "grid", map, slip: 0.1, tiles: { ...tilesFor([..."abc"]), o: { labels: ["hole"] } } },
  };
}

/** Each of four corners at least every 28 steps. The way round takes 24. */
export const deadlines = {
  spec: "G F<=28 a & G F<=28 b & G F<=28 c & G F<=28 d",
  world: {
    type: "grid",
    map: ["a...S...b", ".........", ".........", ".........", "d.......c"],
    tiles: tilesFor([..."abcd"]),
  },
};

/** Five counters that jump at random: one bottom SCC that mixes fast, and in which elimination fills in. */
export const shuffle = {
  spec: "GF home",
  world: {
    type: "prism",
    source: `dtmc
      module a x:[0..7]; [] true -> 0.5:(x'=mod(x+1,8)) + 0.5:(x'=mod(3*x,8)); endmodule
      module b=a[x=y] endmodule module c=a[x=z] endmodule module d=a[x=u] endmodule module e=a[x=v] endmodule
      label "home" = x=0 & y=0;`,
  },
};

export const pacman = JSON.parse(read("../../examples/pacman.json"));

/** Pacman with two ghosts, in a maze of pillars. */
export function twoGhosts(rows, columns) {
  const symbol = (row, column) =>
    row + column === 0
      ? "S"
      : row === rows - 1 && column === columns - 1
        ? "f"
        : row % 2 === 1 && column % 3 === 1
          ? "#"
          : ".";
  const map = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => symbol(row, column)).join(""),
  );
  const movers = [
    [rows - 1, 0],
    [0, columns - 1],
  ].map((at) => ({ label: "ghost", at, chase: 0.4 }));
  return {
    spec: "!ghost U food",
    world: { type: "grid", map, tiles: { f: { labels: ["food"], pickup: true } }, movers },
  };
}

function labelled(count, side, spec) {
  const symbols = [..."abcdefghijklmnopqrstu"].slice(0, count);
  const cells = Array(side * side).fill(".");
  symbols.forEach((symbol, place) => {
    cells[1 + ((place * 37) % (cells.length - 1))] = symbol;
  });
  const map = `S${cells.slice(1).join("")}`.match(new RegExp(`.{${side}}`, "g"));
  return { spec: spec(symbols), world: { type: "grid", map, tiles: tilesFor(symbols) } };
}

export const twelveGoals = (side) => labelled(12, side, (goals) => goals.map((goal) => `F ${goal}`).join(" & "));
export const twentyHazards = labelled(
  21,
  12,
  ([goal, ...hazards]) => `F ${goal} & ${hazards.map((hazard) => `G !${hazard}`).join(" & ")}`,
);
