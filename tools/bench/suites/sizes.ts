import { bundle, SIZE_BUDGETS } from "../bundles.js";
import type { Report } from "../report.js";

const OTHERS = [
  { name: "gamma", entry: "@argand/gamma/real" },
  { name: "gamma", entry: "@argand/gamma/batch" },
  { name: "gamma", entry: "@argand/gamma/big" },
  { name: "erf", entry: "@argand/hershey-integrals" },
  { name: "hyp2f1", entry: "@argand/hypergeom" },
  { name: "gaussLegendre", entry: "@argand/orthopoly-quadrature" },
  { name: "sum", entry: "@argand/series-accel" },
];

const kilobytes = (bytes: number | undefined): string =>
  bytes === undefined ? "–" : `${(bytes / 1000).toFixed(1)} KB`;

export default function sizes(): Report[] {
  const bundles: { name: string; entry: string; budget?: number }[] = [...SIZE_BUDGETS, ...OTHERS];
  const rows = bundles.map(({ name, entry, budget }) => {
    const { code, gzipped } = bundle(`export { ${name} } from "${entry}"`);
    return [
      `\`${name}\``,
      `\`${entry}\``,
      kilobytes(gzipped),
      kilobytes(budget),
      code.includes("WebAssembly") ? "yes" : "no",
    ];
  });
  const method =
    "A bundle that imports one function, minified by esbuild and gzipped. It includes the BigInt fallback that keeps the function right.";
  return [{ title: "Bundle sizes", method, columns: ["function", "entry", "size", "budget", "WebAssembly"], rows }];
}
