const built = `${import.meta.dirname}/../../build/native`;

export const lcp = process.env.LCP_PROGRAM ?? `${built}/lcp`;
export const phasesProgram = process.env.LCP_BENCH_PHASES ?? `${built}/tests/bench/lcp_bench_phases`;
export const sweepProgram = `${built}/tests/bench/lcp_bench_sweep`;

/** The arguments that give a PRISM model its constants. Each tool has its own name for the option. */
export function constantsOf({ world }, option) {
  const pairs = Object.entries(world.constants).map((pair) => pair.join("="));
  return pairs.length > 0 ? [option, pairs.join(",")] : [];
}

export const propertyOf = ({ cost, pathFormula }) => `${cost ? `R{"${cost}"}min` : "Pmax"}=? [ ${pathFormula} ]`;

/** The command that solves a workload, for `measure`. `answer` finds the value of the workload's property. */
export function solveCommand(workload, program = lcp) {
  const { path, spec, world, cost } = workload;
  const source = path ? [path, ...constantsOf(workload, "--const"), "--spec", spec] : ["-"];
  return {
    program,
    parameters: ["solve", ...source, ...(cost ? ["--cost", cost] : []), "--json"],
    input: path ? undefined : JSON.stringify({ version: 1, spec, world }),
    answer: (output) => JSON.parse(output).optimum[cost ? "transient_cost" : "probability"],
  };
}
