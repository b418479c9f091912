import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["wasm/*.test.ts", "page/*.test.ts", "packages/*.test.ts", "layers/*.test.ts"],
    server: { deps: { external: [/web\/generated/] } },
    maxWorkers: 2,
    testTimeout: 120_000,
  },
});
