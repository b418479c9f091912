import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { fail, geometricMean, printHead, printRow } from "./figures.js";
import { sideBySide } from "./measure.js";
import { constantsOf, lcp, propertyOf, solveCommand } from "./programs.js";
import { stormWorkloads } from "./workloads.js";

/**
 * How far an answer may be from that of `lcp solve`, relative to it. Storm's sound mode promises 1e-6. Its plain mode
 * stops when the change is that small, and promises nothing.
 */
const agreement = { check: 1e-6, release: 1e-6, sound: 2e-6, plain: 1e-3 };
/** The sound mode is stopped at this many times the plain mode's CPU time. */
const soundPatience = 3;

function checkCommand(workload, folder) {
  const properties = `${folder}/workload.props`;
  writeFileSync(properties, propertyOf(workload));
  return {
    program: lcp,
    parameters: ["check", workload.path, properties, ...constantsOf(workload, "--const"), "--json"],
    answer: (output) => JSON.parse(output).results[0].result,
  };
}

/** Storm gets its automaton ready-made, so that it needs no Spot and pays for no translation. */
function stormProperty(workload) {
  if (!workload.automaton) return propertyOf(workload);
  const { path, labels } = workload.automaton;
  return propertyOf({ pathFormula: `HOA: {"${path}", ${labels.map((name) => `"${name}" -> "${name}"`).join(", ")}}` });
}

function stormAnswer(output) {
  const value = output.match(/^Result \(for initial states\): (\S+)/m)?.[1];
  if (!value) throw new Error(`Storm gave no result: ${output.slice(-500)}`);
  return Number(value);
}

function stormCommand(program, workload, ...options) {
  const model = ["--prism", workload.path, ...constantsOf(workload, "--constants")];
  return {
    program,
    parameters: [...model, "--prop", stormProperty(workload), "--engine", "sparse", ...options],
    answer: stormAnswer,
  };
}

function compare(name, workload, { storm, release }, folder) {
  const runs = sideBySide({
    solve: solveCommand(workload),
    check: checkCommand(workload, folder),
    plain: stormCommand(storm, workload),
    sound: ({ plain }) => ({ ...stormCommand(storm, workload, "--sound"), patience: soundPatience * plain.cpu }),
    ...(release && { release: solveCommand(workload, release) }),
  });
  const expected = runs.solve.answer;
  for (const [key, tolerance] of Object.entries(agreement)) {
    if (runs[key] && !(Math.abs(runs[key].answer - expected) <= tolerance * expected))
      fail(`The answers to ${name} differ: solve gives ${expected}, and ${key} ${runs[key].answer}.`);
  }
  return { name, ...runs, storm: runs.sound?.cpu < runs.plain.cpu ? runs.sound : runs.plain };
}

const titles = { solve: "lcp solve", check: "lcp check", plain: "Storm", sound: "Storm, sound", release: "Release" };

/** `ratios` are pairs of keys, each a numerator and a denominator. `rows` may be measured as they are asked for. */
function printFigure(figure, rows, keys, ratios) {
  const short = (key) => (key === "storm" ? "Storm" : key);
  printHead("Workload", ...keys.map((key) => titles[key]), ...ratios.map((pair) => pair.map(short).join(" ÷ ")));
  const columns = ratios.map(() => []);
  for (const row of rows) {
    const quotients = ratios.map(([over, under]) => row[over][figure] / row[under][figure]);
    for (const [place, quotient] of quotients.entries()) columns[place].push(quotient);
    printRow(row.name, ...keys.map((key) => row[key]?.[figure] ?? "slower"), ...quotients);
  }
  printRow("Geometric mean", ...keys.map(() => ""), ...columns.map(geometricMean));
}

function printAnswers(rows, keys) {
  printHead("Workload", "Product states", ...keys.map((key) => titles[key]));
  for (const row of rows) {
    const answers = keys.map((key) => row[key]?.answer.toPrecision(7) ?? "");
    printRow(row.name, JSON.parse(row.solve.output).product.states, ...answers);
  }
}

/** Whole processes. The ratios are to whichever of Storm's two modes took less CPU time. */
export function besideStorm(options) {
  if (!options.storm) return console.log("Skipped: name Storm's program with --storm.");
  console.log(execFileSync(options.storm, ["--version"], { encoding: "utf8" }).split("\n")[0]);
  const keys = Object.keys(titles).filter((key) => key !== "release" || options.release);
  const ratios = [["storm", "solve"], ["storm", "check"], ...(options.release ? [["release", "solve"]] : [])];

  const rows = [];
  function* measureRows(folder) {
    for (const [name, workload] of options.chosen(stormWorkloads(options.suite))) {
      rows.push(compare(name, workload, options, folder));
      yield rows.at(-1);
    }
  }
  const folder = mkdtempSync(`${tmpdir()}/lcp-bench-`);
  try {
    console.log("\nCPU seconds. The ratios are to Storm's faster mode.\n");
    printFigure("cpu", measureRows(folder), keys, ratios);
  } finally {
    rmSync(folder, { recursive: true });
  }
  console.log("\nWall seconds.\n");
  printFigure("wall", rows, keys, ratios);
  console.log("\nPeak megabytes.\n");
  printFigure("megabytes", rows, keys, ratios);
  console.log("\nAnswers.\n");
  printAnswers(rows, keys);
}
