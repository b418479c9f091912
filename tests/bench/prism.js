import { execFileSync, spawnSync } from "node:child_process";
import { fail, geometricMean, printHead, printRow } from "./figures.js";
import { sideBySide } from "./measure.js";
import { constantsOf, propertyOf, solveCommand } from "./programs.js";
import { prismWorkloads } from "./workloads.js";

/** PRISM stops when its change is small, which leaves it this far from the truth. */
const agreement = 1e-4;
const longestSeconds = 600;

function ours(workload) {
  const { solve } = sideBySide({ solve: solveCommand(workload) });
  return { seconds: solve.wall, probability: solve.answer };
}

/** Null if it takes longer than `patience` seconds. */
function theirs(program, engine, workload, patience) {
  const parameters = [workload.path, ...constantsOf(workload, "-const"), engine, "-pf", propertyOf(workload)];
  // PRISM's own limit also ends the Java process behind its launcher.
  const limit = ["-timeout", String(Math.ceil(patience))];
  const began = performance.now();
  const result = spawnSync(program, [...parameters, ...limit], { encoding: "utf8" });
  const seconds = (performance.now() - began) / 1000;
  const probability = result.stdout?.match(/^Result: (\S+)/m)?.[1];
  if (probability) return { seconds, probability: Number(probability) };
  if (seconds >= patience) return null;
  throw new Error(`PRISM gave no result: ${result.error ?? result.stdout.slice(-500)}`);
}

/** Whole processes. An engine that is already slower than the other is not waited for. */
export function besidePrism({ prism, suite, chosen }) {
  if (!prism) return console.log("Skipped: name PRISM's program with --prism.");
  console.log(execFileSync(prism, ["-version"], { encoding: "utf8" }));
  printHead("Workload", "lcp, s", "PRISM sparse, s", "PRISM explicit, s", "Times as fast", "lcp's answer", "PRISM's");
  const ratios = [];
  for (const [name, workload] of chosen(prismWorkloads(suite))) {
    const lcp = ours(workload);
    const sparse = theirs(prism, "-sparse", workload, longestSeconds);
    const explicit = theirs(prism, "-explicit", workload, sparse?.seconds ?? longestSeconds);
    const answered = [sparse, explicit].filter(Boolean).sort((a, b) => a.seconds - b.seconds);
    if (answered.length === 0) throw new Error(`PRISM did not solve ${name} in ${longestSeconds} s.`);
    ratios.push(answered[0].seconds / lcp.seconds);
    printRow(
      name,
      lcp.seconds,
      sparse?.seconds ?? "slower",
      explicit?.seconds ?? "slower",
      ratios.at(-1),
      ...[lcp, answered[0]].map((run) => run.probability.toPrecision(6)),
    );
    if (answered.some((run) => Math.abs(run.probability - lcp.probability) > agreement))
      fail(`The answers to ${name} differ.`);
  }
  console.log(`\nGeometric mean: ${geometricMean(ratios).toFixed(1)} times as fast.`);
}
