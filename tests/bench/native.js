import { execFileSync } from "node:child_process";
import { fail, printHead, printRow, sum } from "./figures.js";
import { phasesProgram, sweepProgram } from "./programs.js";
import {
  deadlines,
  lake,
  pacman,
  prismWorkloads,
  shuffle,
  threeGoals,
  twelveGoals,
  twentyHazards,
  twoGhosts,
} from "./workloads.js";

/** The median of a few runs, or one run if it is long. Starting the process is not counted. */
export function solveNatively({ spec, world }) {
  const runs = [];
  do {
    const input = JSON.stringify({ spec, world });
    const run = JSON.parse(execFileSync(phasesProgram, { input, stdio: "pipe" }));
    const seconds = sum(run.phases.map((phase) => phase[1]));
    runs.push({ ...run, seconds, megabytes: run.phases.at(-1)[2], states: run.report.product.states });
  } while (runs.length < (runs[0].seconds < 15 ? 3 : 1));
  return runs.sort((a, b) => a.seconds - b.seconds)[Math.floor(runs.length / 2)];
}

const columns = {
  World: /task$|world$/,
  Product: /^Joining/,
  Components: /^Finding/,
  Chance: /^Maximising/,
  Cost: /^Minimising/,
  Pace: /^Setting/,
  Evaluation: /^Checking/,
};

function printPhases(name, run) {
  const names = Object.keys(columns);
  const columnOf = (phase) => names.findLast((column) => columns[column].test(phase)) ?? names[0];
  const cells = names.map((column) => {
    const own = run.phases.filter(([phase]) => columnOf(phase) === column);
    if (own.length === 0) return "";
    return `${Math.round(1000 * sum(own.map((phase) => phase[1])))} (${Math.round(own.at(-1)[2])})`;
  });
  printRow(name, run.states, ...cells, Math.round(1000 * run.seconds));
}

export function phases({ suite, chosen }) {
  console.log("Milliseconds in each phase (and the peak megabytes at its end).\n");
  printHead("Workload", "Product states", ...Object.keys(columns), "In all");
  for (const [name, workload] of chosen([
    ...prismWorkloads(suite),
    ["Pacman", pacman],
    ["two ghosts", twoGhosts(7, 15)],
    ["12 goals in any order", twelveGoals(12)],
    ["20 labels to avoid", twentyHazards],
    ["five shuffling counters", shuffle],
    ["deadlines", deadlines],
  ])) {
    try {
      printPhases(name, solveNatively(workload));
    } catch (error) {
      fail(`No answer to ${name}. ${error.message}`);
    }
  }
}

/** Each has about ten times the states of the one before. */
const families = {
  "12 goals, no slip": [5, 16, 50].map((side) => () => twelveGoals(side)),
  "three goals": [37, 117, 370, 1172].map((side) => () => threeGoals(side)),
  "two ghosts": [
    [5, 10],
    [7, 15],
  ].map((size) => () => twoGhosts(...size)),
  "lake, patrol": [80, 253, 800].map((side) => () => lake(side, 0)),
  "lake, in order": [40, 126, 400].map((side) => () => lake(side, 0.02)),
};

export function scaling({ chosen }) {
  printHead("Family", "Product states", "Seconds", "Megabytes", "× states", "× time", "× memory");
  for (const [name, sizes] of chosen(Object.entries(families))) {
    let smaller;
    for (const workload of sizes) {
      const { states, seconds, megabytes } = solveNatively(workload());
      const figures = [states, seconds, megabytes];
      printRow(name, ...figures, ...figures.map((figure, place) => (smaller ? figure / smaller[place] : "")));
      smaller = figures;
    }
  }
}

export function sweep() {
  const { bandwidth, sweeps } = JSON.parse(execFileSync(sweepProgram));
  printHead("States", "Million transitions a second", "GB/s", `Share of ${(bandwidth / 1e9).toFixed(1)} GB/s`);
  for (const { states, transitions, bytes, seconds } of sweeps)
    printRow(
      states,
      transitions / seconds / 1e6,
      bytes / seconds / 1e9,
      `${Math.round((100 * bytes) / seconds / bandwidth)}%`,
    );
}
