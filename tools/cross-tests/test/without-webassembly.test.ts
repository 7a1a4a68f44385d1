import { expectDigits } from "@argand/testing";
import { expect, test } from "vitest";
import { shell } from "./support/packed.js";
import { ROOT } from "./support/workspace.js";

const PROGRAM = `
  const { statistics } = await import("@argand/complex-core/kernel");
  const { gamma } = await import("@argand/gamma/batch");
  console.log(JSON.stringify([...gamma(Float64Array.of(1, 1, 0.5, 0)), statistics.simdPoints]));`;

test.each([
  ["present", "", true],
  ["absent", "delete globalThis.WebAssembly;", false],
  ["forbidden", "WebAssembly.Module = function () { throw new EvalError(); };", false],
])("a batch call works with WebAssembly %s", (_, prelude, usesKernel) => {
  const [re, im, half, zero, simdPoints] = JSON.parse(
    shell(`${ROOT}/tools/cross-tests`, "node", "--input-type=module", "-e", prelude + PROGRAM),
  );
  // Γ(1 + i), from mpmath.
  expectDigits({ re, im }, { re: "0.49801566811835604271", im: "-0.15494982830181068512" });
  expectDigits({ re: half, im: zero }, Math.sqrt(Math.PI));
  expect(simdPoints > 0).toBe(usesKernel);
});
