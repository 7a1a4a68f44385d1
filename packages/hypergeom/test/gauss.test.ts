import * as core from "@argand/complex-core/big";
import { expectDigits, testAgainstBig, testFixtures, type Regions } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { batch, big, entries, main, real } from "./entries.js";
import { bigShare, half, kernelShare, list, near, onAxis } from "./points.js";

testFixtures(new URL("fixtures/gauss.jsonl", import.meta.url), entries);

const nearOne = (r) => r.ring(1e-14, 1, { re: 1, im: 0 });
const anywhere = (r) => r.pick([r.ring(0.05, 20), nearOne(r), r.ring(1, 1e12), onAxis(r, r.uniform(-5, 5))]);
const complexParameters = (r, size) => list(3, () => r.box(-size, size, size));

const regions: Regions = {
  everyday: (r) => [r.uniform(-5, 5), r.uniform(-5, 5), r.uniform(0.1, 8), r.ring(0.1, 10)],
  real: (r) => [...list(3, () => r.uniform(-15, 15)), 1 - r.logUniform(1e-6, 100)],
  "complex parameters": (r) => [...complexParameters(r, 10), anywhere(r)],
  "near e^(±iπ/3)": (r) => [...complexParameters(r, 4), r.ring(1e-9, 0.3, { re: 0.5, im: r.sign() * Math.sqrt(0.75) })],
  "the cut": (r) => [...complexParameters(r, 4), onAxis(r, r.logUniform(1, 30))],
  "the borders between methods": (r) => [
    ...complexParameters(r, 3),
    r.pick([r.ring(0.39, 0.41), r.box(-6.1, -5.8, 0.5), r.box(1.2, 1.8, 0.8), r.box(0.8, 0.9, 0.1)]),
  ],
  "c − a − b near a whole number": (r) => {
    const [a, b] = list(2, () => r.uniform(-6, 6));
    return [a, b, a + b + near(r, r.integer(-6, 6)), nearOne(r)];
  },
  "a − b near a whole number": (r) => {
    const a = r.box(-4, 4, 4);
    return [a, { re: a.re + near(r, r.integer(-6, 6)), im: a.im }, r.box(-4, 4, 4), r.ring(1.5, 1e6)];
  },
  "near halves": (r) => [...list(3, () => near(r, half(r, 6))), anywhere(r)],
  "tenths, whose differences are whole only up to rounding": (r) => [
    ...list(3, () => r.integer(-30, 30) / 10),
    anywhere(r),
  ],
  polynomials: (r) => [-r.integer(0, 100), r.uniform(-50, 50), r.uniform(-30, 30), anywhere(r)],
  "large parameters": (r) => [...list(3, () => r.uniform(-200, 200)), r.ring(0.01, 0.6)],
  "large c": (r) => [r.box(-4, 4, 4), r.box(-4, 4, 4), r.box(20, 1000, 300), r.ring(0.3, 50)],
  "a hair from whole numbers": (r) => [
    ...list(3, () => r.ring(1e-120, 1e-5, { re: r.integer(-3, 2), im: 0 })),
    r.ring(0.3, 20),
  ],
  "any size": (r) => [...list(3, () => r.ring(1e-100, 3)), r.ring(1e-300, 1e300)],
};
testAgainstBig(entries, "hyp2f1", regions, { count: 25 });
testAgainstBig(
  entries,
  "hyp2f1",
  { "c near a pole": (r) => [half(r, 5), r.box(-4, 4, 2), near(r, r.integer(-6, 2)), anywhere(r)] },
  { options: { regularized: true } },
);

describe("closed forms to 200 digits", () => {
  const options = { digits: 205 };

  test.each(["0.3", "-40", "0.5+0.866i", "1.001+0.001i", "7"])("z·F(1, 1; 2; z) = −log(1 − z) at %s", (z) => {
    const rest = z === "7" ? { re: -6, im: -0 } : core.sub(1, z, options);
    expectDigits(core.mul(z, big.hyp2f1(1, 1, 2, z, options), options), core.neg(core.log(rest, options)), 200);
  });

  test("F(½, ½; 3/2; ¼) = π/3", () => {
    expectDigits(big.hyp2f1("1/2", "1/2", "3/2", "1/4", options), core.div(core.pi(options), 3, options), 200);
  });
});

describe("edges", () => {
  test("z = 1 gives Gauss's sum, or a pole with the sign of the limit", () => {
    expectDigits(real.hyp2f1(1, 2, 5, 1), 2);
    expect(real.hyp2f1(1, 1, 2, 1)).toBe(Infinity);
    expect(real.hyp2f1(-0.5, 3, 1.5, 1)).toBe(-Infinity);
    expect(main.hyp2f1(1, 1, { re: 2, im: 1 }, 1).re).toBeNaN();
  });

  test("c is a pole unless the series ends first", () => {
    expect(real.hyp2f1(1, 2, -3, 0.5)).toBe(Infinity);
    expectDigits(real.hyp2f1(-1, 2, -4, 3), 2.5);
    expect(real.hyp2f1(-1, 2, -4, 3, { regularized: true })).toBe(0);
    expect(real.hyp2f1(0.5, -2, -2, 3, { regularized: true })).toBe(0);
  });

  test("the zero of a polynomial is exact", () => {
    expect(real.hyp2f1(-3, 4, 1, 0.5)).toBe(0);
    expect(big.hyp2f1(-1, 3, 1, "1/3").re.isZero()).toBe(true);
  });

  test("on the cut, /real has a value only for a rational function", () => {
    expect(real.hyp2f1(0.5, 0.5, 9, 1 + 1e-9)).toBeNaN();
    expectDigits(real.hyp2f1(2, 1.5, 1.5, 3), 0.25);
  });

  test("NaN passes on, and an infinite z gives the limit or an error", () => {
    expect(main.hyp2f1(NaN, 1, 2, 0.5).re).toBeNaN();
    expect(batch.hyp2f1(1, 1, 2, Float64Array.of(NaN, 0))[0]).toBeNaN();
    expect(real.hyp2f1(1, 1, 2, -Infinity)).toBe(0);
    expect(() => main.hyp2f1(-1, 1, 2, Infinity)).toThrow("hyp2f1: z must be finite");
    expect(() => big.hyp2f1(Infinity, 1, 2, 0.5)).toThrow("hyp2f1: the parameters must be finite");
  });

  test("misuse names the argument", () => {
    expect(() => main.hyp2f1(1, "1", 2, 0.5)).toThrow('hyp2f1: b must be a number or {re, im}, not "1"');
    expect(() => real.hyp2f1(1, 1, 2, 0.5, { digits: 3 })).toThrow('hyp2f1: unknown option "digits"');
  });
});

test("a result does not depend on the calls before it", () => {
  const points = [0.2, -3, { re: 0.5, im: 0.9 }, 0.97, -50];
  const inLoop = points.map((z) => main.hyp2f1(0.7, 1.4, 2.9, z));
  const alone = points.map((z) => (main.hyp2f1(1, 1, 2, z), main.hyp2f1(0.7, 1.4, 2.9, z)));
  expect(alone).toEqual(inLoop);
});

test.each(["everyday", "c − a − b near a whole number", "a − b near a whole number"])("%s stays off BigInt", (name) => {
  expect(bigShare("hyp2f1", regions[name])).toBeLessThan(0.01);
});

test.each([
  [0.7, 1.4, 2.9],
  [1, 1, 2],
  [2.5, 1.5, 1.2],
  [-7, 1.5, 2.25],
  [{ re: 1, im: 1 }, -0.3, { re: 2, im: -0.6 }],
])("the SIMD kernel answers everyday points for %o, %o, %o", (...parameters) => {
  expect(kernelShare("hyp2f1", parameters, (r) => r.ring(0.05, 20))).toBeGreaterThan(0.95);
});
