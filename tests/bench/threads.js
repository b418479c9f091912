import { fail, geometricMean, printHead, printRow } from "./figures.js";
import { sideBySide } from "./measure.js";
import { solveCommand } from "./programs.js";
import { largeWorkloads } from "./workloads.js";

/** A report holds no times, so it must be the same to the last digit on any number of threads. */
export function threads({ suite, chosen }) {
  console.log("Seconds of `lcp solve`.\n");
  printHead("Workload", "Wall, one thread", "Wall, two", "Times as fast", "CPU, one thread", "CPU, two");
  const ratios = [];
  for (const [name, workload] of chosen(largeWorkloads(suite))) {
    const on = (count) => ({ ...solveCommand(workload), environment: { LCP_THREADS: String(count) } });
    const { one, two } = sideBySide({ one: on(1), two: on(2) });
    ratios.push(one.wall / two.wall);
    printRow(name, one.wall, two.wall, ratios.at(-1), one.cpu, two.cpu);
    if (one.output !== two.output) fail(`The reports on ${name} differ between one thread and two.`);
  }
  printRow("Geometric mean", "", "", geometricMean(ratios), "", "");
}
