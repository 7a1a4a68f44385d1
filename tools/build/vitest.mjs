import { defineConfig } from "vitest/config";

export const testPreset = defineConfig({
  test: {
    include: ["{packages,tools}/*/test/**/*.test.ts"],
    // Tests import the built packages. Left to Vitest's module runner, numeric loops run 13 to 35 times slower.
    server: { deps: { external: [/\/(packages|tools)\/[^/]+\/dist\//] } },
    // The libraries keep no state, and sharing a worker lets the files share its compiled code.
    isolate: false,
    // The default leaves one core idle, which on two cores is half of them.
    maxWorkers: "100%",
    testTimeout: 120_000,
  },
});
