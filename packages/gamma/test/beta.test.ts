import { expectDigits, testAgainstBig, testFixtures } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, entries, main, real } from "./entries.js";
import { ratios } from "./regions.js";

testFixtures(new URL("fixtures/beta.jsonl", import.meta.url), entries);
testAgainstBig(entries, "beta", ratios);
testAgainstBig(entries, "pochhammer", ratios);

describe("edges", () => {
  test("(a)ₙ for a whole n is the product, at the poles of Γ too", () => {
    expect([real.pochhammer(3, 4), real.pochhammer(-5, 3), real.pochhammer(-5, 0)]).toEqual([360, -60, 1]);
    expect(Math.abs(real.pochhammer(-5, 6))).toBe(0);
    expectDigits(main.pochhammer(-2, -2), 1 / 12);
    let product = 1n;
    for (let k = 0n; k < 151n; k++) product *= k - 200n;
    expectDigits(big.pochhammer(-200, 151, { digits: 50 }), product, 49);
  });

  test("a pole of one gamma function gives a pole or a zero", () => {
    expect([real.pochhammer(3, -3), real.pochhammer(0.5, -1.5), real.pochhammer(-2, 0.5)]).toEqual([
      Infinity,
      Infinity,
      0,
    ]);
    expect([real.beta(-2, 0.5), real.beta(-2, -3), real.beta(-2, 3), real.beta(0.5, -1.5)]).toEqual([
      Infinity,
      Infinity,
      Infinity,
      0,
    ]);
  });

  test("B(a, b) is finite where the poles of Γ(a) and Γ(a + b) cancel", () => {
    expectDigits(main.beta(-3, 2), 1 / 6);
    expectDigits(main.beta(2, -3), 1 / 6);
  });

  test("limits at infinity", () => {
    expect([real.beta(Infinity, 2), real.beta(-0.5, Infinity), real.beta(NaN, 1)]).toEqual([0, -Infinity, NaN]);
    expect([2, 0, -2, NaN].map((n) => real.pochhammer(Infinity, n))).toEqual([Infinity, 1, 0, NaN]);
  });

  test("misuse names the argument", () => {
    expect(() => main.beta(1, "2")).toThrow("beta: b must be a number or {re, im}");
    expect(() => real.pochhammer(null, 2)).toThrow("pochhammer: a must be a number");
  });
});
