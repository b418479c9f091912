import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { resolve } from "node:path";
import { afterAll, expect, test, vi } from "vitest";

// The limits only catch a hang. On a busy disk, even removing the builds takes longer than a hook's default 10 s.
vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 });

const root = resolve(import.meta.dirname, "../..");
const outside = mkdtempSync(`${tmpdir()}/lcp-packages-`);
const lake = readFileSync(`${root}/examples/frozen-lake.json`, "utf8");
afterAll(() => rmSync(outside, { recursive: true }));

function run(cwd, program, args, input = "") {
  return execFileSync(program, args, { cwd, input, encoding: "utf8", stdio: "pipe" });
}

function expectLakeSolved(report) {
  expect(JSON.parse(report).optimum.probability).toBeCloseTo(14 / 17, 9);
}

function buildConsumer(name, ...options) {
  cpSync(`${import.meta.dirname}/consumer`, `${outside}/${name}`, { recursive: true });
  run(`${outside}/${name}`, "cmake", ["-B", "build", "-G", "Ninja", ...options]);
  run(`${outside}/${name}`, "cmake", [
    "--build",
    "build",
    "--target",
    "consumer",
    "-j",
    String(availableParallelism()),
  ]);
  return (scenario) => run(outside, `${outside}/${name}/build/consumer`, [], scenario);
}

test("cmake --install gives the program, the header and find_package", () => {
  run(root, "cmake", ["--install", "build/native", "--prefix", `${outside}/prefix`]);
  expectLakeSolved(run(outside, "prefix/bin/lcp", ["solve", "prefix/share/lcp/examples/frozen-lake.json", "--json"]));
  const solve = buildConsumer("found", `-DCMAKE_PREFIX_PATH=${outside}/prefix`);
  expectLakeSolved(solve(lake));
  expect(() => solve(lake.replace("F goal", "F gaol"))).toThrow("Did you mean 'goal'");
});

test("CPack's archive holds a program that works", () => {
  run(`${root}/build/native`, "cpack", ["-B", `${outside}/archive`]);
  const archive = readdirSync(`${outside}/archive`).find((file) => file.endsWith(".tar.gz"));
  run(`${outside}/archive`, "cmake", ["-E", "tar", "xf", archive]);
  expectLakeSolved(run(outside, `archive/${archive.replace(".tar.gz", "")}/bin/lcp`, ["solve", "-", "--json"], lake));
});

test("FetchContent builds the library from a git URL", () => {
  const repository = `${outside}/repository`;
  for (const part of ["CMakeLists.txt", "core", "examples"])
    cpSync(`${root}/${part}`, `${repository}/${part}`, { recursive: true });
  run(repository, "git", ["init", "-b", "main"]);
  run(repository, "git", ["add", "."]);
  run(repository, "git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Copy"]);
  const largeBatches = ["-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=128"]; // They halve the build's time.
  expectLakeSolved(buildConsumer("fetched", `-DLCP_REPOSITORY=file://${repository}`, ...largeBatches)(lake));
});

test("the npm package is typed, and works in Node and through a bundler", () => {
  const app = `${outside}/app`;
  const tool = (name, ...args) => run(app, `${root}/web/node_modules/.bin/${name}`, args);
  mkdirSync(app);
  run(`${root}/wasm`, "npm", ["pack", "--pack-destination", app]);
  const [tarball] = readdirSync(app);
  writeFileSync(`${app}/package.json`, '{"type": "module"}');
  run(app, "npm", ["install", "--offline", "--no-audit", `./${tarball}`]);
  writeFileSync(
    `${app}/main.ts`,
    `import { LcpError, load, type Report, type Scenario } from "lcp-playground-core";
    const lake: Scenario = ${lake};
    const withLogs = (logs: Record<string, unknown>[]): Scenario => ({ ...lake, logs });
    const lcp = await load();
    const report: Report = lcp.solve(withLogs([]));
    let refusal = "";
    try {
      // @ts-expect-error
      lcp.solve({ ...lake, lambda: "high" });
    } catch (error) {
      if (error instanceof LcpError) refusal = error.kind + " " + error.diagnostic.path;
    }
    const samples = lcp.learn({ ...lake, learning: { samples: 500 } }).samples;
    console.log(JSON.stringify({ ...report, refusal, samples, hoa: lcp.exportAs(lake, "hoa").slice(0, 4) }));`,
  );
  tool("tsc", "--strict", "--module", "nodenext", "--target", "es2022", "main.ts");
  writeFileSync(`${app}/index.html`, '<script type="module" src="./main.ts"></script>');
  writeFileSync(`${app}/vite.config.js`, "export default { build: { modulePreload: false } };");
  tool("vite", "build");
  for (const script of ["main.js", `dist/assets/${readdirSync(`${app}/dist/assets`)[0]}`]) {
    const output = run(app, process.execPath, [script]);
    expectLakeSolved(output);
    expect(JSON.parse(output)).toMatchObject({ refusal: "input lambda", samples: 500, hoa: "HOA:" });
  }
});
