import { readFileSync } from "node:fs";
import { defineConfig } from "tsup";

// The root package publishes the command, so it declares the third-party dependencies.
const { version, dependencies } = JSON.parse(readFileSync("../../package.json", "utf8"));

export default defineConfig({
  entry: { argand: "src/argand.ts", "table-worker": "src/table/worker.ts" },
  format: "esm",
  clean: true,
  target: "node20",
  external: Object.keys(dependencies),
  noExternal: ["@argand/expression"],
  env: { ARGAND_VERSION: version },
});
