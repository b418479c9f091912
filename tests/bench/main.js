import { execFileSync } from "node:child_process";
import { cpus, totalmem } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";

import { certify } from "./certify.js";
import { phases, scaling, sweep } from "./native.js";
import { besidePrism } from "./prism.js";
import { besideStorm } from "./storm.js";
import { threads } from "./threads.js";

function inBrowser(name) {
  return ({ suite }) =>
    execFileSync("npx", ["playwright", "test", "--config", "bench", "--grep", name], {
      cwd: `${import.meta.dirname}/..`,
      env: { ...process.env, LCP_SUITE: resolve(suite ?? ".") },
      stdio: "inherit",
    });
}

const parts = {
  prism: besidePrism,
  storm: besideStorm,
  threads,
  certify,
  phases,
  scaling,
  sweep,
  wasm: inBrowser("wasm"),
  painting: inBrowser("painting"),
  visit: inBrowser("first visit"),
};
const optionNames = ["prism", "storm", "release", "suite", "scenario", "only"];
const { values: options, positionals } = parseArgs({
  options: Object.fromEntries(optionNames.map((name) => [name, { type: "string" }])),
  allowPositionals: true,
});
const chosen = (workloads) => workloads.filter(([name]) => new RegExp(options.only ?? "").test(name));
const unknown = positionals.find((name) => !Object.hasOwn(parts, name));
if (unknown) throw new Error(`There is no part '${unknown}'. The parts are: ${Object.keys(parts).join(", ")}.`);

console.log(`${cpus()[0].model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`);
if (!options.suite) console.log("Without --suite, the models of the PRISM Benchmark Suite are left out.");
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
  console.log(`\n## ${name}\n`);
  parts[name]({ ...options, chosen });
}
