import { fail, median, printHead, printRow } from "./figures.js";
import { measure } from "./measure.js";
import { lcp } from "./programs.js";

const marsRover = `${import.meta.dirname}/../../examples/mars-rover.json`;
const seeds = [1, 2, 3, 4, 5];

/** The CPU seconds and the samples until the certificate is met. */
function learn(program, scenario, seed) {
  const { cpu, output } = measure({ program, parameters: ["learn", scenario, "--seed", String(seed), "--json"] });
  const { samples, certificate } = JSON.parse(output);
  if (!certificate.met) fail(`${program} did not meet its certificate with seed ${seed}.`);
  return [cpu, samples];
}

export function certify({ release, scenario = marsRover }) {
  printHead("Seed", "CPU seconds", "Samples", ...(release ? ["Release, s", "Its samples", "Times as fast"] : []));
  const rows = seeds.map((seed) => {
    const ours = learn(lcp, scenario, seed);
    const theirs = release && learn(release, scenario, seed);
    const row = theirs ? [...ours, ...theirs, theirs[0] / ours[0]] : ours;
    printRow(seed, ...row);
    return row;
  });
  printRow("Median", ...rows[0].map((_, column) => median(rows.map((row) => row[column]))));
}
