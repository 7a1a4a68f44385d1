import { describe, expect, test } from "vitest";
import { bundle, SIZE_BUDGETS } from "../../bench/bundles.js";
import { ENTRIES } from "./support/workspace.js";

test.each(SIZE_BUDGETS)("a bundle of $name from $entry is within $budget bytes", ({ name, entry, budget }) => {
  expect(bundle(`export { ${name} } from "${entry}"`).gzipped).toBeLessThanOrEqual(budget);
});

describe.each(ENTRIES)("$specifier", ({ specifier, file }) => {
  test("holds WebAssembly only if it is /batch", () => {
    if (file === "batch" && specifier.includes("orthopoly")) return;
    expect(bundle(`export * from "${specifier}"`).code.includes("WebAssembly")).toBe(file === "batch");
  });

  // Told to trust no `sideEffects: false`, the bundler keeps every statement that might do work on import.
  test("computes nothing when imported", () => expect(bundle(`import "${specifier}"`, true).code).not.toMatch(/\b(for|while)\(|\.(map|from|fill)\(/));
});
