import { defineConfig } from "@playwright/test";
import tests from "../playwright.config";

export default defineConfig({
  ...tests,
  testDir: ".",
  testMatch: "browser.ts",
  outputDir: "../../build/browser-tests",
  workers: 1,
  timeout: 900_000,
  expect: { timeout: 180_000 },
  reporter: "dot",
  webServer: { ...tests.webServer, cwd: ".." },
});
