import { defineConfig } from "@playwright/test";
import { chromiumPath } from "./browser/programs";
import { port, siteUrl } from "./browser/site";

export default defineConfig({
  testDir: "browser",
  testMatch: process.env.LCP_SCREENSHOT ? "screenshot.ts" : "*.spec.ts",
  outputDir: "../build/browser-tests",
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  reporter: "list",
  use: {
    viewport: { width: 1366, height: 768 },
    reducedMotion: "reduce",
    permissions: ["clipboard-read", "clipboard-write"],
    launchOptions: { executablePath: chromiumPath() },
  },
  webServer: { command: `node browser/static-host.js ${port}`, url: siteUrl },
});
