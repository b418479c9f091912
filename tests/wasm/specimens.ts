// Small scenarios that between them use every key of the JSON Schema. A new key needs a place in one of them, with a
// value that gives another answer than its default.

export const grid = {
  $schema: "scenario.schema.json",
  version: 1,
  title: "A grid",
  description: "With every kind of tile.",
  spec: "GF goal & GF key2 & G !ghost",
  lambda: 2,
  gain_slack: 0.5,
  pace: "paper",
  colors: { goal: "#009e73" },
  world: {
    type: "grid",
    map: ["Sk.Dg", ".~>#K", "T.#.."],
    tiles: {
      k: { labels: ["key"], pickup: true },
      K: { labels: ["key2"] },
      g: { labels: ["goal"] },
      D: { door: "key" },
      "~": { cost: 3, slip: 0.2 },
      ">": { wind: { to: "up", chance: 0.5 } },
      T: { trap: true, wall: false, start: false },
    },
    cost: 2,
    slip: 0.1,
    stay: false,
    movers: [
      { label: "dog", at: [2, 1], chase: 0.5 },
      {
        label: "ghost",
        route: [
          [2, 3],
          [2, 4],
        ],
      },
    ],
  },
};

export const torus = {
  spec: "F goal",
  properties: 'Pmin=? [ F "goal" ]',
  world: {
    type: "grid",
    map: ["S..t", "....", "...g"],
    tiles: { t: { teleport: [1, 1] }, g: { labels: ["goal"] } },
    fences: [
      [
        [0, 0],
        [0, 1],
      ],
    ],
    wrap: true,
    moves: 8,
    slip: 0.2,
    drift: "none",
    action_order: ["left"],
  },
};

export const turner = {
  spec: "F goal",
  world: { type: "grid", map: ["Sg"], tiles: { g: { labels: ["goal"] } }, moves: "heading", facing: "down" },
};

export const corridor = { spec: "true", world: { type: "grid", map: ["S"] } };

/** The short way leads past a hole, so some risk saves cost. */
export const ledge = {
  spec: "F goal",
  risk: 0.5,
  world: {
    type: "grid",
    map: [".O.", "S*g", ".#.", "..."],
    tiles: { O: { trap: true }, "*": { slip: 0.2 }, g: { labels: ["goal"] } },
  },
};

export const table = {
  spec: "F goal",
  world: {
    type: "mdp",
    initial: "start",
    states: {
      start: { actions: { dash: { cost: 2, to: { end: 0.75, pit: 0.25 } }, wait: { to: "start" } } },
      pit: { actions: { wait: { to: "pit" } } },
      end: { labels: ["goal"], actions: { wait: { to: "end" } } },
    },
  },
  learning: {
    samples: 3000,
    seed: 3,
    epsilon_probability: 0.2,
    epsilon_value: 4,
    delta: 0.2,
    beta: 0.2,
    value_bound: 20,
    discount: 0.9,
    learning_rate: 0.5,
    episode_steps: 10,
    shaped_cost: 0.2,
  },
};

/** Its actions do not say where they lead, so it can only be learned, from the samples at hand. */
export const tableWithoutDynamics = {
  spec: "F goal",
  world: {
    type: "mdp",
    initial: { start: 1 },
    states: { start: { actions: { go: {} } }, end: { labels: ["goal"], actions: { go: {} } } },
  },
  counts: { start: { go: { end: 5 } } },
  logs: [
    {
      id: "log-1",
      source: "log",
      counts: { end: { go: { end: 1 } } },
      log: { name: "a.csv", folder: "", rows: 1, digests: ["1", "2"], replaces: ["log-0"] },
    },
  ],
};

export const explorer = {
  spec: "F goal",
  world: ledge.world,
  learning: { access: "episodes", known: "rules", epsilon_value: "none" },
};

/** Nothing is known of it but what its log shows. */
export const simulator = {
  spec: "F goal",
  world: { type: "simulator" },
  logs: [
    {
      ...tableWithoutDynamics.logs[0],
      counts: { start: { go: { end: 1 } } },
      survey: {
        states: { start: { actions: { go: 2 }, has_all_actions: false }, end: { labels: ["goal"], actions: {} } },
        starts: { start: 1 },
        only_start: "start",
      },
    },
  ],
};

export const car = {
  spec: "F goal",
  world: { type: "mountain-car", bins: [18, 4] },
  learning: { method: "paper", samples_per_pair: 3 },
};

export const prism = {
  automaton: `HOA: v1 States: 1 Start: 0 AP: 1 "goal" Acceptance: 1 Inf(0) --BODY-- State: 0 [0] 0 {0} [!0] 0 --END--`,
  world: {
    type: "prism",
    source: `mdp
      const int N; const double p; const bool b;
      module counter
        x : [0..N]; broken : bool;
        [step] x < N & !broken & b -> p : (x'=x+1) + 1-p : (broken'=true);
        [rest] true -> true;
      endmodule
      label "goal" = x = N;
      rewards "time" true : 2; endrewards`,
    constants: { N: 2, p: 0.9, b: true },
    cost: "time",
  },
};

export const specimens = {
  grid,
  torus,
  turner,
  corridor,
  ledge,
  table,
  tableWithoutDynamics,
  explorer,
  simulator,
  car,
  prism,
};
