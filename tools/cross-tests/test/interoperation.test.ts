import { mul } from "@argand/complex-core";
import { gamma } from "@argand/gamma";
import * as big from "@argand/gamma/big";
import { expectDigits } from "@argand/testing";
import Complex128 from "@stdlib/complex-float64-ctor";
import Complex from "complex.js";
import { complex } from "mathjs";
import { expect, test } from "vitest";

// DLMF 5.4.4: |Γ(½ + iy)|² = π/cosh πy.
test.each([
  ["complex.js", (im: number) => new Complex(0.5, im)],
  ["mathjs", (im: number) => complex(0.5, im)],
  ["stdlib", (im: number) => new Complex128(0.5, im)],
])("values from %s go in as they are", (_, make) => {
  expectDigits(mul(gamma(make(2)), gamma(make(-2))), Math.PI / Math.cosh(2 * Math.PI));
  expect(String(big.gamma(make(2)))).toBe(String(big.gamma("1/2 + 2i")));
});
