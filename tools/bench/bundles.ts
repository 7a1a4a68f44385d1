import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The most that a bundle of one function may take, minified and gzipped. */
export const SIZE_BUDGETS = [
  { name: "mul", entry: "@argand/complex-core", budget: 1000 },
  { name: "gamma", entry: "@argand/gamma", budget: 15_000 },
  { name: "besselJ", entry: "@argand/coulomb-bessel", budget: 35_000 },
];

/** A minified bundle of `contents`. */
export function bundle(contents: string): { code: string; gzipped: number } {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    // The root's tsconfig would point at the sources.
    tsconfigRaw: {},
    logLevel: "error",
  });
  return { code: outputFiles[0].text, gzipped: gzipSync(outputFiles[0].contents, { level: 9 }).length };
}
