import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { startCore } from "../../web/src/core/core";

const root = `${import.meta.dirname}/../..`;

export const core = await startCore(await WebAssembly.compile(readFileSync(`${root}/web/generated/lcp.wasm`)));

export const examples = readdirSync(`${root}/examples`)
  .filter((file) => file.endsWith(".json"))
  .map((file) => [file, readFileSync(`${root}/examples/${file}`, "utf8")]);

export function native(command, scenario) {
  const { why: _, ...report } = JSON.parse(
    execFileSync(`${root}/build/native/lcp`, [command, "-", "--json"], { input: scenario, stdio: "pipe" }),
  );
  return report;
}
