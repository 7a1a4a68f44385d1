import { defineConfig } from "tsup";
import { embedCatalogue } from "./read-catalogue.js";

export default defineConfig({
  entry: ["src/index.ts"],
  format: "esm",
  clean: true,
  platform: "neutral",
  target: "es2022",
  external: ["fastest-levenshtein"],
  esbuildPlugins: [embedCatalogue],
});
