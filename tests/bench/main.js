import { execFileSync } from "node:child_process";
import { cpus, totalmem } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";

import { phases, scaling, sweep } from "./native.js";
import { besidePrism } from "./prism.js";

function inBrowser(name) {
  return ({ suite }) =>
    execFileSync("npx", ["playwright", "test", "--config", "bench", "--grep", name], {
      cwd: `${import.meta.dirname}/..`,
      env: { ...process.env, LCP_SUITE: resolve(suite ?? ".") },
      stdio: "inherit",
    });
}

const parts = { prism: besidePrism, phases, scaling, sweep, wasm: inBrowser("wasm"), painting: inBrowser("painting") };
const { values: options, positionals } = parseArgs({
  options: { prism: { type: "string" }, suite: { type: "string" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(parts, name));
if (unknown) throw new Error(`There is no part '${unknown}'. The parts are: ${Object.keys(parts).join(", ")}.`);

console.log(`${cpus()[0].model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`);
if (!options.suite) console.log("Without --suite, the three models of the PRISM Benchmark Suite are left out.");
for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
  console.log(`\n## ${name}\n`);
  parts[name](options);
}
