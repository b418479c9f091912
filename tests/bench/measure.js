import { spawnSync } from "node:child_process";
import { median } from "./figures.js";

// Node tells nothing of what a child used. Bash's `time` has milliseconds, and GNU time the peak memory.
const gnuTime = process.platform === "darwin" ? "gtime" : "time";
const script = `ulimit -t "$0"; TIMEFORMAT="%3U %3S %3R"; time command ${gnuTime} -f %M "$@"`;
const killed = 128 + 9;

/**
 * One run of a whole process: its CPU seconds (user and system), wall seconds, peak megabytes, output and answer.
 * Null if it needs more than `patience` CPU seconds.
 */
export function measure({ program, parameters, input, environment, patience, answer }) {
  const limit = patience ? String(Math.ceil(patience)) : "hard";
  const { status, stdout, stderr, error } = spawnSync("bash", ["-c", script, limit, program, ...parameters], {
    input,
    env: { ...process.env, ...environment, LC_ALL: "C" },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  if (stderr.includes(`${gnuTime}: command not found`))
    throw new Error("Please install GNU time: apt-get install time, or brew install gnu-time.");
  const [kibibytes, user, system, wall] = stderr.trim().split(/\s+/).slice(-4).map(Number);
  const cpu = user + system;
  // The kernel counts in ticks, so it may stop a process a little before the limit.
  if (status === killed && cpu > 0.9 * patience) return null;
  if (status !== 0) throw new Error(`${program} ${parameters.join(" ")} failed:\n${stdout.slice(-500)}${stderr}`);
  return { cpu, wall, megabytes: kibibytes * 1.024e-3, output: stdout, answer: answer?.(stdout) };
}

const runsFor = ({ cpu }) => (cpu < 1 ? 5 : cpu < 5 ? 3 : 1);

function medians(runs) {
  const figures = ["cpu", "wall", "megabytes"].map((key) => [key, median(runs.map((run) => run[key]))]);
  return { ...runs[0], ...Object.fromEntries(figures) };
}

/**
 * Measures named commands, and gives the medians by name. They take turns, so that a busy spell falls on them all, and
 * long ones run less often. A command may be a function of the first runs of those before it.
 */
export function sideBySide(commands) {
  const first = {};
  const entries = Object.entries(commands).map(([name, given]) => {
    const command = typeof given === "function" ? given(first) : given;
    first[name] = measure(command);
    return { name, command, runs: [first[name]] };
  });
  const unfinished = ({ runs }) => !runs.includes(null) && runs.length < runsFor(runs[0]);
  while (entries.some(unfinished))
    for (const { command, runs } of entries.filter(unfinished)) runs.push(measure(command));
  return Object.fromEntries(entries.map(({ name, runs }) => [name, runs[0] && medians(runs.filter(Boolean))]));
}
