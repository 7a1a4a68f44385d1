import { conj, mul, sub, add, exp, pow, div } from "@argand/complex-core";
import * as core from "@argand/complex-core/big";
import { statistics } from "@argand/complex-core/kernel";
import { gamma } from "@argand/gamma";
import { expectDigits, Random, testAgainstBig, testFixtures, type Regions } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { batch, big, entries, main, real } from "./entries.js";

const NAMES = ["hyp1f1", "logHyp1f1", "hypU", "whittakerM", "whittakerW"] as const;

testFixtures(new URL("fixtures/confluent.jsonl", import.meta.url), entries);

const nearInteger = (r, least, most) =>
  r.integer(least, most) + r.pick([0, 1, 1]) * r.sign() * r.logUniform(1e-15, 0.1);
const nearCut = (r, size) => ({ re: -r.logUniform(0.01, size), im: r.sign() * r.pick([0, r.logUniform(1e-12, 1)]) });

const limitRegions: Regions = {
  everyday: (r) => [r.box(-10, 10, 5), r.ring(0.01, 1000)],
  real: (r) => [r.uniform(-20, 30), r.sign() * r.logUniform(0.01, 1e5)],
  "large z": (r) => [r.box(-20, 20, 20), r.ring(100, 1e5)],
  "far along the negative axis": (r) => [r.uniform(-5, 10), -r.logUniform(1e4, 1e30)],
  "the zeros of J₀": (r) => [
    1,
    -((r.pick([2.404825557695773, 14.930917708487787, 313.37426607752786]) / 2) ** 2) *
      (1 + r.sign() * r.logUniform(1e-16, 1e-3)),
  ],
  "large b": (r) => [r.ring(20, 1000), r.ring(1, 1e5)],
  "b near a pole": (r) => [nearInteger(r, -40, 2), r.ring(1e-6, 1000)],
  "any size": (r) => [r.ring(1e-200, 10), r.ring(1e-300, 100)],
};
const kummerRegions: Regions = {
  everyday: (r) => [r.box(-5, 5, 5), r.box(-5, 5, 5), r.ring(0.05, 100)],
  real: (r) => [r.uniform(-10, 10), r.uniform(-10, 10), r.sign() * r.logUniform(0.01, 300)],
  "large z": (r) => [r.box(-10, 10, 10), r.box(-10, 10, 10), r.ring(25, 1e6)],
  "large parameters": (r) => [r.ring(5, 150), r.ring(5, 150), r.ring(0.1, 300)],
  "large a": (r) => [r.pick([r.ring(20, 1e5), r.sign() * r.logUniform(20, 1e5)]), r.box(0, 8, 2), r.ring(1e-4, 3)],
  "near whole parameters": (r) => [nearInteger(r, -12, 12), nearInteger(r, -8, 12), r.ring(0.01, 150)],
  "b − a near a whole number": (r) => {
    const a = r.uniform(-8, 8);
    return [a, a + nearInteger(r, -8, 8), r.ring(0.01, 150)];
  },
  "the negative axis": (r) => [r.box(-6, 6, 2), r.box(-6, 6, 2), nearCut(r, 200)],
  "the radii at which methods change": (r) => [
    r.box(-4, 4, 3),
    r.box(-4, 4, 3),
    r.pick([r.ring(28, 32), r.ring(75, 85), r.ring(2, 4)]),
  ],
  "large b, where the recurrence for U can converge falsely": (r) => [
    r.ring(0.1, 30),
    r.ring(20, 200),
    r.ring(20, 200),
  ],
  polynomials: (r) => [-r.integer(0, 150), r.uniform(-5, 20), r.logUniform(0.01, 500)],
  "tiny arguments": (r) => [r.ring(1e-200, 3), r.ring(1e-200, 3), r.ring(1e-300, 30)],
};
const whittakerRegions: Regions = {
  everyday: (r) => [r.box(-5, 5, 3), r.box(-3, 3, 3), r.ring(0.05, 100)],
  real: (r) => [r.uniform(-10, 10), r.uniform(-5, 5), r.logUniform(0.01, 1000)],
  "halves of whole numbers": (r) => [r.integer(-12, 12) / 2, r.integer(-8, 8) / 2, r.sign() * r.logUniform(0.01, 100)],
  "imaginary μ": (r) => [r.uniform(-4, 4), { re: 0, im: r.uniform(-10, 10) }, r.logUniform(0.01, 100)],
  "the cut": (r) => [r.box(-4, 4, 2), r.box(-3, 3, 2), nearCut(r, 200)],
  "any size": (r) => [r.ring(1e-8, 20), r.ring(1e-8, 20), r.ring(1e-30, 1400)],
};

const regularized = { count: 8, options: { regularized: true } };
testAgainstBig(entries, "hyp0f1", limitRegions, { count: 25 });
testAgainstBig(entries, "hyp0f1", limitRegions, regularized);
testAgainstBig(entries, "hyp1f1", kummerRegions, { count: 25 });
testAgainstBig(entries, "hyp1f1", kummerRegions, regularized);
testAgainstBig(entries, "logHyp1f1", kummerRegions, { count: 12 });
testAgainstBig(entries, "hypU", kummerRegions, { count: 15 });
testAgainstBig(entries, "whittakerM", whittakerRegions, { count: 15 });
testAgainstBig(entries, "whittakerW", whittakerRegions, { count: 15 });

describe("identities", () => {
  test("the Wronskian of ₁F₁ and U is −Γ(b)z^−b·e^z/Γ(a)", () => {
    const random = new Random(2);
    const dyadic = ({ re, im }) => ({ re: Math.round(64 * re) / 64, im: Math.round(64 * im) / 64 });
    for (let k = 0; k < 50; k++) {
      const [a, b, z] = [dyadic(random.box(0.5, 4, 1)), dyadic(random.box(0.5, 4, 1)), random.box(0.1, 40, 10)];
      const first = mul(main.hyp1f1(a, b, z), main.hypU(add(a, 1), add(b, 1), z));
      const second = div(mul(main.hyp1f1(add(a, 1), add(b, 1), z), main.hypU(a, b, z)), b);
      const wronskian = div(mul(gamma(b), exp(z)), mul(gamma(a), pow(z, b)));
      expectDigits(mul(a, add(first, second)), wronskian, 12);
    }
  });

  test("U(a, a + 1, z) = z^−a and ₁F₁(1; 2; z) = (e^z − 1)/z", () => {
    const z = { re: -3, im: 2 };
    expectDigits(main.hypU(0.25, 1.25, z), pow(z, -0.25));
    expectDigits(main.hyp1f1(1, 2, z), div(sub(exp(z), 1), z));
  });

  test("₀F₁(; ½; −9/4) = cos 3 to 1000 digits", () => {
    expectDigits(big.hyp0f1("1/2", "-9/4", { digits: 1001 }), core.cos(3, { digits: 1001 }), 1000);
  });

  test.each(["hypU", "whittakerM", "whittakerW"] as const)("the sides of the cut of %s are conjugate", (name) => {
    const above = main[name](0.3, 1.2, -5);
    expect(above.im).not.toBe(0);
    expectDigits(main[name](0.3, 1.2, { re: -5, im: -0 }), conj(above));
    expect(real[name](0.3, 1.2, -5)).toBeNaN();
  });
});

describe("edges", () => {
  test("a series that ends before its pole is a polynomial, and its zeros are exact", () => {
    expectDigits(main.hyp1f1(-2, -4, 3), 3.25);
    expect(main.hyp1f1(-1, 3, 3).re).toBe(0);
    expect(big.hyp1f1(-1, "1/3", "1/3").re.isZero()).toBe(true);
    expect(main.hypU(-1, 2, 2).re).toBe(0);
    expect(main.logHyp1f1(-1, 3, 3).re).toBe(-Infinity);
  });

  test("b = −2 is a pole, which `regularized` removes", () => {
    expect(main.hyp0f1(-2, 1).re).toBe(Infinity);
    expect(main.hyp1f1(0.5, -2, 1).re).toBe(Infinity);
    expect(main.hyp1f1(-1, -2, 1, { regularized: true }).re).toBe(0);
  });

  test("the values at the origin", () => {
    expect(real.hyp1f1(2, 3, 0)).toBe(1);
    expect(real.logHyp1f1(2, 3, 0)).toBe(0);
    expectDigits(main.hypU(0.5, 0.5, 0), Math.sqrt(Math.PI));
    expect(real.hypU(1, 2, 0)).toBe(Infinity);
    expect(real.whittakerM(1, 1, 0)).toBe(0);
  });

  test("overflow, underflow and limits", () => {
    expect(real.hyp1f1(1e6, 6.8, 1.2)).toBe(Infinity);
    expect(real.hypU(1e6, 6.8, 1.2)).toBe(0);
    expect(real.hyp1f1(1, 2, -Infinity)).toBe(0);
    expect(real.hyp1f1(-3, 2, Infinity)).toBe(-Infinity);
    expect(real.whittakerW(1, 2, Infinity)).toBe(0);
    expect(() => main.hyp1f1(Infinity, 2, 1)).toThrow("hyp1f1: the parameters must be finite");
  });

  test.each(NAMES)("%s passes NaN on and refuses misuse", (name) => {
    expect(main[name](1, NaN, 1).re).toBeNaN();
    expect(big[name](1, 2, NaN).re.isNaN()).toBe(true);
    expect(batch[name](NaN, 2, Float64Array.of(1, 1))[0]).toBeNaN();
    expect(() => main[name](1, 2, "1")).toThrow(`${name}: z must be a number or {re, im}, not "1"`);
    expect(() => real[name](1, 2, 1, { digits: 30 })).toThrow(`${name}: unknown option "digits"`);
  });
});

describe("routes", () => {
  test.each(NAMES)("everyday calls of %s stay off the BigInt rung", (name) => {
    const random = new Random(4);
    const before = statistics.bigCalls;
    for (let k = 0; k < 1000; k++) main[name](...kummerRegions.everyday(random));
    expect(statistics.bigCalls - before).toBeLessThan(10);
  });

  test.each([1e6, -1e6, -1e6 + 0.5])("a = %d stays in doubles", (a) => {
    const before = statistics.bigCalls;
    for (const z of [0.01, 1.2, -0.7, { re: 1, im: 2 }]) {
      main.logHyp1f1(a, 6.8, z);
      main.hypU(a, 6.8, z);
    }
    expect(statistics.bigCalls).toBe(before);
  });

  test.each([
    ["hyp0f1", [2.7], 100],
    ["hyp1f1", [{ re: -2.3, im: 4.1 }, 3.2], 20],
    ["hypU", [0.7, 1.4], 0.5],
    ["whittakerM", [0.7, 1.4], 20],
    ["whittakerW", [0.7, 0.3], 0.5],
  ])("the SIMD kernel of %s answers the points near the origin", (name, parameters, radius) => {
    const random = new Random(3);
    const points = Array.from({ length: 1001 }, () => random.ring(0.01, radius));
    const before = statistics.simdPoints;
    const values = batch[name](...parameters, Float64Array.from(points.flatMap(({ re, im }) => [re, im])));
    expect(statistics.simdPoints - before).toBeGreaterThan(980);
    points.forEach((z, k) => expectDigits({ re: values[2 * k], im: values[2 * k + 1] }, main[name](...parameters, z)));
  });
});

// mpmath: W₅,₃(−38.11…) = −1.98e16 − 2.41e-13i.
test("/real gives NaN on the cut, however small the imaginary part", () => {
  expect([real.whittakerW(5, 3, -38.11057138739752), real.hypU(1, -0.1, -400)]).toEqual([NaN, NaN]);
});
