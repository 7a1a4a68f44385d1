import { add, exp, mul, neg, pow } from "@argand/complex-core";
import * as core from "@argand/complex-core/big";
import { statistics } from "@argand/complex-core/kernel";
import { expectDigits, Random, testAgainstBig, testFixtures } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { batch, big, entries, main, real } from "./entries.js";
import * as regions from "./regions.js";

const NAMES = ["gammaLower", "gammaUpper", "gammaP", "gammaQ", "gammaStar"] as const;

testFixtures(new URL("fixtures/incomplete.jsonl", import.meta.url), entries);
for (const name of NAMES) testAgainstBig(entries, name, regions.incomplete, { count: 15 });

describe("identities", () => {
  test("Γ(a + 1, z) = aΓ(a, z) + z^a·e^−z", () => {
    const random = new Random(4);
    for (let k = 0; k < 50; k++) {
      const [a, z] = [{ re: random.integer(-40, 40) / 8, im: random.uniform(-3, 3) }, random.ring(0.5, 40)];
      const recurred = add(mul(a, main.gammaUpper(a, z)), mul(pow(z, a), exp(neg(z))));
      expectDigits(main.gammaUpper(add(a, 1), z), recurred, 11);
    }
  });

  test.each([
    ["1/3", "2-5i"],
    ["-7/3+i", "900"],
    ["-4001/2", "1500"],
  ])("γ(%s, %s) and Γ(a, z) add up to Γ(a), to 200 digits", (a, z) => {
    const options = { digits: 201 };
    const sum = core.add(big.gammaLower(a, z, options), big.gammaUpper(a, z, options), options);
    expectDigits(sum, big.gamma(a, options), 200);
  });
});

describe("edges", () => {
  test("at a pole of Γ(a), γ is infinite, P is 1, Q is 0 and γ* is a power", () => {
    expect(main.gammaLower(-3, 2).re).toBe(Infinity);
    expect([real.gammaP(-3, 2), real.gammaQ(-3, -2), real.gammaP(0, 0)]).toEqual([1, 0, 1]);
    expectDigits(main.gammaStar(-3, { re: 0, im: 2 }), { re: 0, im: -8 });
  });

  test("the ends of the positive axis", () => {
    expect(NAMES.map((name) => real[name](3, 0))).toEqual([0, 2, 0, 1, 1 / 6]);
    expect(NAMES.map((name) => real[name](3, Infinity))).toEqual([2, 0, 1, 0, 0]);
    expect([real.gammaLower(-0.5, 0), real.gammaUpper(-0.5, 0)]).toEqual([-Infinity, Infinity]);
    expect([real.gammaQ(1755, 4.4e-11), real.gammaUpper(2.5, 1e300), real.gammaP(1e300, 1e300)]).toEqual([1, 0, 0.5]);
  });

  test("the zeros of Γ(2, z) and Γ(3, z) are exact", () => {
    expect(main.gammaUpper(2, -1)).toEqual({ re: 0, im: 0 });
    expect(big.gammaQ(3, "-1+i").re.isZero()).toBe(true);
  });

  test("/real gives NaN where the value is not real", () => {
    expect([real.gammaLower(2.5, -1), real.gammaUpper(-2, -1)]).toEqual([NaN, NaN]);
  });

  test.each(NAMES)("%s passes NaN on and refuses misuse", (name) => {
    expect([main[name](NaN, 1).re, main[name](1, NaN).re]).toEqual([NaN, NaN]);
    expect(() => main[name]("1", 1)).toThrow(`${name}: a must be a number or {re, im}`);
    expect(() => real[name](1, null)).toThrow(`${name}: x must be a number`);
    expect(() => main[name](1, 1, { scaled: true })).toThrow(`${name}: unknown option "scaled"`);
  });
});

test.each(NAMES)("the SIMD kernel of %s answers everyday points", (name) => {
  const random = new Random(3);
  const a = { re: 3.1, im: -1.2 };
  const points = Float64Array.from({ length: 2002 }, () => random.uniform(-30, 30));
  const before = statistics.simdPoints;
  const values = batch[name](a, points);
  expect(statistics.simdPoints - before).toBeGreaterThan(980);
  for (let k = 0; k < points.length; k += 2) {
    expectDigits({ re: values[k], im: values[k + 1] }, main[name](a, { re: points[k], im: points[k + 1] }));
  }
});
