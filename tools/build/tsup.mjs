import { readFileSync } from "node:fs";
import { restoreConstants } from "./constants.mjs";
import { embedSimd } from "./simd.mjs";

/**
 * The build of a published package: one entry for each subpath in its `exports`.
 * @returns {import("tsup").Options}
 */
export function libraryPreset() {
  const subpaths = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports);
  const quick = process.env.ARGAND_QUICK_BUILD === "1";
  return {
    entry: subpaths
      .filter((subpath) => subpath !== "./package.json")
      .map((subpath) => `src/${subpath === "." ? "index" : subpath.slice(2)}.ts`),
    format: quick ? ["esm"] : ["esm", "cjs"],
    dts: !quick,
    // Without splitting, each CommonJS entry would get its own copy of the error classes.
    splitting: true,
    clean: true,
    platform: "neutral",
    target: "es2022",
    esbuildPlugins: [embedSimd],
    plugins: [restoreConstants],
  };
}
