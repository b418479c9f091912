import { existsSync, readFileSync } from "node:fs";

const read = (path) => readFileSync(`${import.meta.dirname}/${path}`, "utf8");

function model(path, constants, spec, property) {
  const source = existsSync(path) ? readFileSync(path, "utf8") : undefined;
  return { path, property, spec, world: { type: "prism", source, constants } };
}

const inOrder = ["F(a & F b) & G !hole", '(F ("a" & (F "b"))) & (G !"hole")'];
const patrol = ["GF a & GF b & G !hole", '(G (F "a")) & (G (F "b")) & (G !"hole")'];

export function lake(N, back) {
  return model(`${import.meta.dirname}/lake.prism`, { N, back }, ...(back > 0 ? inOrder : patrol));
}

/** Those that PRISM reads too. `suite` is a folder with three models of the PRISM Benchmark Suite. */
export function prismWorkloads(suite) {
  const all = {
    "lake 64, in order": lake(64, 0.02),
    "lake 128, in order": lake(128, 0.02),
    "lake 128, patrol": lake(128, 0),
    "lake 256, patrol": lake(256, 0),
    coin4: model(`${suite}/coin4.nm`, { K: 4 }, "F(finished & !agree)", 'F ("finished" & !"agree")'),
    csma3_2: model(
      `${suite}/csma3_2.nm`,
      {},
      "!collision_max_backoff U all_delivered",
      '!"collision_max_backoff" U "all_delivered"',
    ),
    zeroconf: model(`${suite}/zeroconf.nm`, { reset: false, N: 1000, K: 4 }, "F (l=4 & ip=1)", "F (l=4 & ip=1)"),
  };
  return Object.entries(all).filter(([, { world }]) => world.source !== undefined);
}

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
  const tiles = Object.fromEntries(["a", "b", "c"].map((label) => [label, { labels: [label] }]));
  return {
    spec: "F a & F b & F c & G !hole",
    world: { type: "grid", map, slip: 0.1, tiles: { ...tiles, o: { labels: ["hole"] } } },
  };
}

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
  const tiles = Object.fromEntries(symbols.map((symbol) => [symbol, { labels: [symbol] }]));
  return { spec: spec(symbols), world: { type: "grid", map, tiles } };
}

export const twelveGoals = (side) => labelled(12, side, (goals) => goals.map((goal) => `F ${goal}`).join(" & "));
export const twentyHazards = labelled(
  21,
  12,
  ([goal, ...hazards]) => `F ${goal} & ${hazards.map((hazard) => `G !${hazard}`).join(" & ")}`,
);
