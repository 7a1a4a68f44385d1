import { add, exp, mul, neg } from "@argand/complex-core/big";
import { statistics } from "@argand/complex-core/kernel";
import { expectDigits, Random, testAgainstBig, testFixtures, type Regions } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { batch, big, entries, main, real } from "./entries.js";
import { aroundZeros, COMMON, scatter, testEntries } from "./regions.js";

testFixtures(new URL("fixtures/exponential-integral.jsonl", import.meta.url), entries);

/** A point with |z| + Re z = reach, in any octant. */
function onParabola(r: Random, radius: number, reach: number) {
  return [scatter(r, radius - reach, Math.sqrt(reach * (2 * radius - reach)))];
}

const regions: Regions = {
  ...COMMON,
  "the parabola of the series": (r) => onParabola(r, r.logUniform(1.7, 60), r.uniform(2.7, 3.3)),
  "the end of the series": (r) => onParabola(r, r.uniform(40, 52), r.logUniform(1e-6, 4)),
  "the radius of the Taylor series": (r) => [r.pick([r.ring(1.9, 2.1), r.sign() * r.uniform(0.9, 2.1)])],
  "far along the axes": (r) => [scatter(r, r.logUniform(100, r.pick([1e12, 1e40])), r.pick([0, r.uniform(0, 30)]))],
  "the edges of overflow and underflow": (r) => [scatter(r, r.uniform(670, 750), r.pick([0, r.logUniform(0.1, 1e5)]))],
};
// Beyond 1e14 the exponent of a value that grows or decays is past the limit of /big.
const inRange: Regions = {
  ...regions,
  "far along the axes": (r) => [scatter(r, r.logUniform(100, 1e13), r.pick([0, r.uniform(0, 30)]))],
};
const ZEROS: Record<string, [number, number][]> = {
  expIntegralEi: [
    [0.3725, 0],
    [2.98, 5.95],
  ],
  sinIntegral: [[5.96, 3.0]],
  cosIntegral: [
    [0.6165, 0],
    [3.384, 0],
    [6.427, 0],
    [94.26, 0],
  ],
  sinhIntegral: [[3.0, 5.96]],
  coshIntegral: [
    [0.5238, 0],
    [2.98, 5.95],
  ],
};
const count = 15;
testAgainstBig(entries, "expIntegralE1", inRange, { count });
testAgainstBig(entries, "expIntegralE1", regions, { count, options: { scaled: true } });
testAgainstBig(entries, "expIntegralEi", inRange, { count, options: { scaled: true } });
for (const name of Object.keys(ZEROS)) {
  testAgainstBig(entries, name, { ...inRange, ...aroundZeros(name, ZEROS[name]) }, { count });
}

const orders: Regions = {
  "whole orders": (r) => [r.integer(-12, 30), r.ring(0.01, 80)],
  "whole orders on the parabola": (r) => [
    r.integer(1, 41),
    ...onParabola(r, r.logUniform(1.7, 700), r.uniform(2.7, 3.3)),
  ],
  "whole orders along the cut": (r) => [r.integer(1, 41), { re: -r.uniform(0, 50), im: r.uniform(-3, 3) }],
  "real orders and points": (r) => [r.uniform(-20, 20), r.logUniform(1e-3, 100)],
  "the cut": (r) => [r.uniform(-20, 20), { re: -r.logUniform(1e-3, 100), im: r.sign() * 0 }],
  "complex orders": (r) => [r.box(-20, 20, 15), r.ring(0.01, 80)],
  "nearly whole orders": (r) => [r.ring(1e-15, 0.4, { re: r.integer(-3, 10), im: 0 }), r.ring(1e-3, 30)],
  "orders for which 1 − ν is rounded": (r) => [
    r.pick([0.5, -1, -3, -15, -63]) - r.uniform(),
    r.ring(r.pick([1e-100, 0.1]), 80),
  ],
  "huge orders": (r) => [r.logUniform(1e15, 1e30), { re: r.uniform(0, 700), im: r.logUniform(1, 1e12) }],
  "large orders": (r) => [r.ring(30, 300), r.ring(1, 600)],
  "any size": (r) => [r.box(-3, 5, 2), r.ring(1e-200, 1e6)],
};
for (const options of [undefined, { scaled: true }])
  testAgainstBig(entries, "expIntegralE", orders, { count, options });

testAgainstBig(
  entries,
  "dilog",
  {
    ...COMMON,
    "huge points": (r) => [r.ring(r.pick([1e6, 1e308]), 1.7e308)],
    "the branch point": (r) => [r.ring(1e-17, 0.5, { re: 1, im: 0 })],
    "the borders of its cases": (r) => [
      r.pick([r.ring(0.99, 1.01), r.ring(0.99, 1.01, { re: 1, im: 0 }), r.box(0.49, 0.51, 1)]),
    ],
    "the corners at e^(±iπ/3)": (r) => [r.ring(1e-9, 0.3, { re: 0.5, im: (r.sign() * Math.sqrt(3)) / 2 })],
  },
  { count },
);

testEntries(["expIntegralE1", ...Object.keys(ZEROS), "dilog"]);

test.each([1, 2, 9, 2.3, { re: -1.5, im: 2 }])("the order %o is answered in SIMD", (nu) => {
  const random = new Random(3);
  const before = statistics.simdPoints;
  batch.expIntegralE(
    nu,
    Float64Array.from({ length: 2000 }, () => random.uniform(-20, 20)),
  );
  expect(statistics.simdPoints - before).toBeGreaterThan(950);
});

describe("identities", () => {
  test.each([200, 1100])("E₂(z) = e^−z − z·E₁(z) to %d digits", (digits) => {
    const options = { digits: digits + 10 };
    const z = "31/7-9i";
    const right = add(exp(neg(z), options), mul(neg(z), big.expIntegralE1(z, options), options), options);
    expectDigits(big.expIntegralE(2, z, options), right, digits);
  });

  test("Li₂(z) + Li₂(−z) = ½Li₂(z²) to 300 digits, where z² is a corner of the lens", () => {
    const options = { digits: 305 };
    const sum = add(big.dilog("0.87+0.5i", options), big.dilog("-0.87-0.5i", options), options);
    expectDigits(big.dilog("0.5069+0.87i", options), mul(2, sum, options), 300);
  });
});

describe("edges", () => {
  test("the sign of zero picks the side of a cut, except for Ei", () => {
    for (const side of [1, -1]) {
      const z = { re: -60, im: side * 0 };
      expect(main.expIntegralE1(z).im).toBe(-side * Math.PI);
      expectDigits(big.expIntegralE1({ ...z, re: -600 }).im, -side * Math.PI);
      expect(main.cosIntegral(z).im).toBe(side * Math.PI);
      expect(main.coshIntegral(z).im).toBe(side * Math.PI);
      expect(main.expIntegralEi(z).im).toBe(z.im);
      expectDigits(main.dilog({ re: Math.E, im: z.im }).im, side * Math.PI);
    }
  });

  test("/real is NaN where the value is not real", () => {
    for (const name of ["expIntegralE1", "cosIntegral", "coshIntegral"]) expect(real[name](-800)).toBeNaN();
    expect([real.dilog(1.5), real.expIntegralE(2, -1)]).toEqual([NaN, NaN]);
    expectDigits(real.expIntegralE(0, -1), -Math.E);
  });

  test.each([
    ["expIntegralE1", Infinity, 0],
    ["expIntegralEi", -Infinity, Infinity],
    ["sinIntegral", 0, Math.PI / 2],
    ["cosIntegral", -Infinity, 0],
    ["sinhIntegral", 0, Infinity],
    ["coshIntegral", -Infinity, Infinity],
  ])("%s is %d at zero and tends to %d", (name, first, last) => {
    for (const [x, want] of [
      [0, first],
      [Infinity, last],
    ]) {
      expect([real[name](x), main[name](x).re, big[name](x).re.toNumber()]).toEqual([want, want, want]);
    }
  });

  test("E_ν(0) is 1/(ν − 1), a pole, or has no limit", () => {
    expect(main.expIntegralE(3, 0)).toEqual({ re: 0.5, im: 0 });
    expect(main.expIntegralE(0.5, 0).re).toBe(Infinity);
    expect(main.expIntegralE({ re: 1, im: 1 }, 0).re).toBeNaN();
  });
});
