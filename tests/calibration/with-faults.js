import { execSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { faults } from "./faults.js";

const root = resolve(import.meta.dirname, "../..");
const native = `${root}/build/native`;
const scratch = `${root}/build/faults`;
const runs = process.argv[2] ?? "1600";

/** One changed source is linked ahead of the library, which then keeps its own version out. */
function programWith([file, original, replacement]) {
  const path = `${root}/core/${file}`;
  const source = readFileSync(path, "utf8");
  if (source.split(original).length !== 2) throw new Error(`${file} does not hold this just once: ${original}`);
  writeFileSync(`${scratch}/faulty.cpp`, source.replace(original, replacement));
  const { command } = JSON.parse(readFileSync(`${scratch}/compile_commands.json`, "utf8")).find(
    (entry) => entry.file === path,
  );
  const sources = `'${scratch}/faulty.cpp' '${root}/core/cli/main.cpp'`;
  const libraries = "core/liblcp_cli.a core/liblcp.a -pthread";
  execSync(`${command.replace(/ -o .*/, "")} -w ${sources} ${libraries} -o '${scratch}/faulty'`, { cwd: scratch });
  return `${scratch}/faulty`;
}

/** Prints the families in which something was wrong, and returns whether the calibration failed for that. */
function isCaught(name, program) {
  const { stdout, status } = spawnSync(`${native}/tests/core/lcp_tests`, ["--test-case=calibration*"], {
    env: { ...process.env, LCP_CALIBRATION_RUNS: runs, LCP_CALIBRATION_PROGRAM: program },
    encoding: "utf8",
  });
  const caught = status !== 0 && /ERROR: CHECK\( tallies\.(missed|wrongly|below)/.test(stdout);
  const rows = stdout.split("\n").filter((line) => /^ +(family|[a-z ]+( +\d+){6} *$)/.test(line));
  console.log(`${caught ? "caught" : "NOT caught"}: ${name}\n${rows.join("\n")}\n`);
  return caught;
}

if (isCaught("no fault at all", `${native}/lcp`)) process.exitCode = 1;
for (const [name, fault] of Object.entries(faults)) {
  if (!isCaught(name, programWith(fault))) process.exitCode = 1;
}
