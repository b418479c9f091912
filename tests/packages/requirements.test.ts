import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const web = `${import.meta.dirname}/../../web`;

test("the check for Node admits just the versions that the bundler does", () => {
  const { packages } = JSON.parse(readFileSync(`${web}/package-lock.json`, "utf8"));
  // If this changes, so must the versions below, `suits_bundler` and the README.
  expect([packages["node_modules/vite"].engines.node, packages[""].engines.node]).toEqual(
    Array(2).fill("^20.19.0 || >=22.12.0"),
  );
  const versions = ["v18.20.0", "v20.18.3", "v20.19.0", "v21.7.3", "v22.0.0", "v22.11.0", "v22.12.0", "v24.1.0"];
  const isAdmitted = (version) =>
    spawnSync("bash", ["-c", '. ./requirements.sh; suits_bundler "$0"', version], { cwd: web }).status === 0;
  expect(versions.filter(isAdmitted)).toEqual(["v20.19.0", "v22.12.0", "v24.1.0"]);
});
