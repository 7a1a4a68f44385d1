import { expect, test } from "vitest";
import { bundle, SIZE_BUDGETS } from "../../bench/bundles.js";
import { shell } from "./support/packed.js";
import { ENTRIES, ROOT } from "./support/workspace.js";

test.each(SIZE_BUDGETS)("a bundle of $name from $entry is within $budget bytes", ({ name, entry, budget }) => {
  expect(bundle(`export { ${name} } from "${entry}"`).gzipped).toBeLessThanOrEqual(budget);
});

test.each(ENTRIES.filter(({ file }) => file !== "batch"))("$specifier holds no WebAssembly", ({ specifier }) => {
  expect(bundle(`export * from "${specifier}"`).code.includes("WebAssembly")).toBe(false);
});

test("importing computes no tables", () => {
  // V8 counts how often each block runs. Filling a table would run some block many times.
  const program = `
    const session = new (await import("node:inspector/promises")).Session();
    session.connect();
    await session.post("Profiler.enable");
    await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
    for (const specifier of ${JSON.stringify(ENTRIES.map(({ specifier }) => specifier))}) await import(specifier);
    const { result } = await session.post("Profiler.takePreciseCoverage");
    const functions = result.filter(({ url }) => url.includes("/dist/")).flatMap((script) => script.functions);
    console.log(JSON.stringify(functions.map(({ functionName, ranges }) => [functionName, Math.max(...ranges.map(({ count }) => count))])));`;
  const counts = JSON.parse(shell(`${ROOT}/tools/cross-tests`, "node", "--input-type=module", "-e", program));
  expect(counts.length).toBeGreaterThan(ENTRIES.length);
  expect(counts.filter(([, count]) => count > 30)).toEqual([]);
});
