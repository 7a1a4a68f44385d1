import * as core from "@argand/complex-core/big";
import { expectDigits, testAgainstBig, testFixtures } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, entries, main, real } from "./entries.js";
import * as regions from "./regions.js";

testFixtures(new URL("fixtures/zeta.jsonl", import.meta.url), entries);
for (const name of ["zeta", "hurwitzZeta", "polygamma"] as const)
  testAgainstBig(entries, name, regions[name], { count: 15 });

describe("identities", () => {
  const options = { digits: 501 };

  test("ζ(2) = π²/6 and ψ′(½) = π²/2, to 500 digits", () => {
    const square = core.pow(core.pi(options), 2, options);
    expectDigits(big.zeta(2, options), core.div(square, 6, options), 499);
    expectDigits(big.polygamma("1", "1/2", options), core.div(square, 2, options), 499);
  });

  test("ζ(s, ½) = (2^s − 1)ζ(s), on both sides of the reflection", () => {
    for (const s of ["1/3+20i", "-31/3+2i"]) {
      const wide = { digits: 110 };
      const factor = core.sub(core.pow(2, s, wide), 1, wide);
      expectDigits(big.hurwitzZeta(s, "1/2", wide), core.mul(factor, big.zeta(s, wide), wide), 105);
    }
  });
});

describe("edges", () => {
  test("exact zeros", () => {
    expect([real.zeta(-2), real.zeta(-1e15), real.hurwitzZeta(-4, 0.5), real.hurwitzZeta(0, 0.5)]).toEqual([
      0, 0, 0, 0,
    ]);
    expect(big.zeta(-100).re.isZero()).toBe(true);
    expect(big.hurwitzZeta(-6, 0).re.isZero()).toBe(true);
  });

  test("poles", () => {
    expect([real.zeta(1), real.hurwitzZeta(1, 2.5), real.hurwitzZeta(2.5, -3)]).toEqual([Infinity, Infinity, Infinity]);
    expect([real.polygamma(1, -4), real.polygamma(2, 0), real.polygamma(2, -0)]).toEqual([
      Infinity,
      -Infinity,
      Infinity,
    ]);
  });

  test("limits and NaN", () => {
    expect([0, Infinity, -Infinity, NaN].map(real.zeta)).toEqual([-0.5, 1, NaN, NaN]);
    expect([real.polygamma(3, Infinity), real.hurwitzZeta(2, Infinity), real.hurwitzZeta(2.5, -1.5)]).toEqual([
      0,
      0,
      NaN,
    ]);
  });

  test("what is out of reach is refused", () => {
    expect(() => main.zeta({ re: 0.5, im: 1e12 })).toThrow(main.ConvergenceError);
    expect(() => main.polygamma(1.5, 2)).toThrow("polygamma: n must be an integer from 0 to");
  });
});
