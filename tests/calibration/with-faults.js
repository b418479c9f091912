import { execSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { faults } from "./faults.js";

const root = resolve(import.meta.dirname, "../..");
const native = `${root}/build/native`;
const scratch = `${root}/build/faults`;
const [runs = "2000", words = ""] = process.argv.slice(2);

const read = (path) => readFileSync(path, "utf8");
const shell = (command) => execSync(command, { cwd: native, encoding: "utf8" });

/** Compiles the changed source with the rest of its batch, and links the tests with that in place of the true one. */
function testsWith({ file, original, replacement }) {
  const path = `${root}/core/${file}`;
  if (read(path).split(original).length !== 2) throw new Error(`${file} does not hold this just once: ${original}`);
  const batch = JSON.parse(read(`${native}/compile_commands.json`)).find((entry) => read(entry.file).includes(path));
  const [, compile, object] = batch.command.match(/(.*) -o (\S+)/);
  writeFileSync(`${scratch}/source.cpp`, read(path).replace(original, replacement));
  writeFileSync(`${scratch}/batch.cpp`, read(batch.file).replace(path, `${scratch}/source.cpp`));
  shell(`${compile} -O1 -w -c ../faults/batch.cpp -o ../faults/batch.o`);
  const link = shell("ninja -t commands lcp_tests").trim().split("\n").at(-1);
  shell(link.replace(object, "../faults/batch.o").replace(/ -o \S+/, " -o ../faults/lcp_tests"));
  return `${scratch}/lcp_tests`;
}

mkdirSync(scratch, { recursive: true });
for (const fault of faults.filter(({ name }) => name.includes(words))) {
  const { stdout } = spawnSync(testsWith(fault), ["--test-case=calibration*", "--abort-after=1"], {
    env: { ...process.env, LCP_CALIBRATION_RUNS: runs, LCP_CALIBRATION_SETTING: fault.setting },
    encoding: "utf8",
  });
  const failure = stdout.match(/ERROR: CHECK\( (tallies\.(missed|wrongly|below)\w*)/);
  console.log(`${failure ? `caught by ${failure[1]}` : "NOT caught"}, with ${fault.setting}: ${fault.name}`);
  if (!failure) process.exitCode = 1;
}
