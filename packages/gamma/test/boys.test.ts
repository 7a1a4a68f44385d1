import { expectAllDigits, expectDigits, Random, sequencesPerRegion, testAgainstBig } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, entries, main, real } from "./entries.js";
import * as regions from "./regions.js";

testAgainstBig(entries, "boys", regions.boys);

describe("boysSequence agrees with /big", () => {
  test.each(Object.keys(regions.boys))("%s", (region) => {
    const random = new Random(Number(process.env.ARGAND_SEED ?? 1));
    for (let k = 0; k < sequencesPerRegion(10, regions.boys, 20); k++) {
      const [mMax, z] = regions.boys[region](random);
      const label = JSON.stringify([mMax, z]);
      const want = big.boysSequence(mMax, z, { digits: 20 });
      expectDigits(want[mMax >> 1], big.boys(mMax >> 1, z, { digits: 20 }), 19, label);
      expectAllDigits(main.boysSequence(mMax, z), want, 13, label);
      if (typeof z === "number") expectAllDigits(real.boysSequence(mMax, z), want, 13, label);
    }
  });
});

describe("boysSequence", () => {
  test("fills and returns the caller's buffer", () => {
    const z = { re: 3, im: -7 };
    const out = new Float64Array(10);
    expect(main.boysSequence(4, z, { out })).toBe(out);
    expect([...out]).toEqual(main.boysSequence(4, z).flatMap(({ re, im }) => [re, im]));
    expect(real.boysSequence(9, 2, { out })).toBe(out);
  });

  test.each([0, 1e-300, 800, 1e200, -712, -2000])("members at %d overflow and underflow one by one", (x) => {
    expectAllDigits(real.boysSequence(900, x), big.boysSequence(900, x, { digits: 20 }));
  });

  test("takes limits and passes NaN on", () => {
    expect([Infinity, -Infinity, NaN].map((x) => real.boysSequence(2, x)[2])).toEqual([0, Infinity, NaN]);
  });

  test("refuses misuse", () => {
    expect(() => main.boysSequence(-1, 1)).toThrow("boysSequence: mMax must be an integer from 0 to 10000, not -1");
    expect(() => main.boysSequence(2, 1, { out: new Float64Array(3) })).toThrow("the length of out must be 6, not 3");
    expect(() => real.boysSequence(2, 1, { out: [0, 0, 0] })).toThrow("boysSequence: out must be a Float64Array");
    expect(() => big.boys("1/2", 1)).toThrow("boys: m must be an integer");
  });
});
