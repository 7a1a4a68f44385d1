import * as core from "@argand/complex-core/big";
import { statistics } from "@argand/complex-core/kernel";
import { expectAllDigits, expectDigits, Random, testAgainstBig, testFixtures } from "@argand/testing";
import { describe, expect, test } from "vitest";
import * as regions from "./coulomb-regions.js";
import { batch, big, entries, main, real } from "./entries.js";

const NAMES = ["F", "G", "HPlus", "HMinus"].flatMap((name) => [`coulomb${name}`, `coulomb${name}Prime`]);
const imaginary = (im) => ({ re: 0, im });

testFixtures(new URL("fixtures/coulomb.jsonl", import.meta.url), entries);
for (const name of NAMES) testAgainstBig(entries, name, regions.waves, { count: 2 });
for (const name of ["coulombPhase", "coulombGamow"]) testAgainstBig(entries, name, regions.constants, { count: 20 });

test.each([
  ["1/3+i", "2-i/2", "-3-4i"],
  [4, "7/2", "1/10"],
  [-3, 0, 5],
  [-1.5, "i/2", "2+i"],
])("F′G − FG′ = 1 at l = %s, η = %s, ρ = %s, to 100 digits", (...args) => {
  const options = { digits: 110 };
  const [f, fPrime, g, gPrime] = NAMES.slice(0, 4).map((name) => big[name](...args, options));
  expectDigits(core.sub(core.mul(fPrime, g, options), core.mul(f, gPrime, options), options), 1, 100);
});

test.each([
  [2, 1.7, 9],
  [0.3, -4.1, 21],
  [7.7, 6.2, 55],
])("beside a zero of F and of G at l = %s, η = %s", (l, eta, start) => {
  for (const name of ["coulombF", "coulombG"]) {
    let zero = start;
    for (let step = 0; step < 8; step++)
      zero -= Math.atan(real[name](l, eta, zero) / real[`${name}Prime`](l, eta, zero));
    for (const offset of [1e-2, -1e-3, 1e-6, -1e-9, 0]) {
      const rho = zero + offset;
      expectDigits(real[name](l, eta, rho), big[name](l, eta, { re: rho, im: 0 }, { digits: 20 }));
    }
  }
});

test("everyday complex calls seldom leave the first rung", () => {
  const random = new Random(5);
  const before = statistics.doubleDoubleCalls + statistics.bigCalls;
  for (let k = 0; k < 1000; k++) main.coulombG({ re: 0.8, im: -0.5 }, { re: -2, im: 0.7 }, random.box(0.2, 50, 8));
  expect(statistics.doubleDoubleCalls + statistics.bigCalls - before).toBeLessThan(10);
});

describe("edges", () => {
  test("at the origin", () => {
    expect([real.coulombF(0, 1, 0), real.coulombFPrime(2, 1, 0), real.coulombF(-1, 0, 0)]).toEqual([0, 0, 1]);
    expect([real.coulombG(1, 1, 0), real.coulombGPrime(1, 1, 0), real.coulombGPrime(0, 0, 0)]).toEqual([
      Infinity,
      -Infinity,
      0,
    ]);
    for (const l of [0, -1]) {
      expectDigits(real.coulombFPrime(l, 1.5, 0), real.coulombFPrime(l, 1.5, 1e-30));
      expectDigits(main.coulombHPlus(l, 1.5, 0), main.coulombHPlus(l, 1.5, 1e-30));
    }
  });

  test("deep in the barrier, G is still in range where G′ is not", () => {
    // The value is Arb's.
    expectDigits(real.coulombG(0, 340, 48.52452579034942), "5.343965727942058305e307");
    expect(real.coulombGPrime(0, 340, 48.52452579034942)).toBe(-Infinity);
  });

  test("at a bound state one H vanishes, and all else is infinite", () => {
    for (const [eta, vanishing] of [
      [imaginary(3), "coulombHMinus"],
      [imaginary(-3), "coulombHPlus"],
    ] as const) {
      for (const name of NAMES)
        expect(main[name](1, eta, imaginary(2)).re).toBe(name.startsWith(vanishing) ? 0 : Infinity);
      expect([main.coulombPhase(1, eta).re, main.coulombGamow(1, eta).re]).toEqual([Infinity, Infinity]);
    }
  });

  test("where both gamma functions have poles, the value is the limit in l", () => {
    const [l, near, eta] = ["-5/2", "-2.4999999999999999999999", "i/2"];
    for (const name of ["coulombPhase", "coulombGamow"]) expectDigits(big[name](l, eta), big[name](near, eta), 20);
    for (const name of NAMES) expectDigits(big[name](l, eta, "-1-i"), big[name](near, eta, "-1-i"), 20);
  });

  test("/real gives NaN on the cut unless the value is real there", () => {
    expect([real.coulombF(0.3, 1, -2), real.coulombG(1, 1, -2)]).toEqual([NaN, NaN]);
    expectDigits(real.coulombG(0, 0, -2), Math.cos(2));
  });

  test("limits at infinity", () => {
    expect([real.coulombF(Infinity, 1, 2), real.coulombG(0, Infinity, 2), real.coulombF(0, 1, Infinity)]).toEqual([
      0,
      Infinity,
      NaN,
    ]);
    expect(main.coulombHPlus(0, 1, imaginary(Infinity))).toEqual({ re: 0, im: 0 });
  });

  test.each(NAMES)("%s passes NaN on and refuses misuse", (name) => {
    expect([main[name](NaN, 1, 1).re, main[name](1, NaN, 1).re, batch[name](1, 1, Float64Array.of(NaN, 0))[0]]).toEqual(
      [NaN, NaN, NaN],
    );
    expect(() => main[name](1, "1", 1)).toThrow(`${name}: eta must be a number or {re, im}`);
    expect(() => main[name](1, 1, 1, { scaled: true })).toThrow(`${name}: unknown option "scaled"`);
  });
});

describe.each([
  ["real", 2, 1.3, 0],
  ["complex", { re: 1.5, im: -0.5 }, { re: -2, im: 1 }, 3],
])("/batch on %s points", (_, l, eta, height) => {
  const random = new Random(3);
  const points = Float64Array.from({ length: 4000 }, (_, k) =>
    k % 2 ? height * random.uniform(-1, 1) : random.uniform(1, 25),
  );

  test.each(NAMES)("%s agrees with single calls, and the kernel answers most", (name) => {
    const before = statistics.simdPoints;
    const values = batch[name](l, eta, points);
    expect(statistics.simdPoints - before).toBeGreaterThan(1300);
    for (let k = 0; k < points.length; k += 14) {
      expectDigits({ re: values[k], im: values[k + 1] }, main[name](l, eta, { re: points[k], im: points[k + 1] }));
    }
  });

  test("a result depends on neither its neighbours nor earlier calls", () => {
    const whole = batch.coulombG(l, eta, points);
    batch.coulombG(0, 0, points.subarray(0, 2));
    expectAllDigits(batch.coulombG(l, eta, points.subarray(3800)), whole.subarray(3800), Infinity);
  });
});

test("/batch goes on when its table of cells is full", () => {
  const points = Float64Array.from({ length: 10_000 }, (_, k) => (k % 2 ? 0 : 100 + k));
  const values = batch.coulombHPlus(0, 0, points);
  for (let k = 0; k < points.length; k += 50) {
    expectDigits({ re: values[k], im: values[k + 1] }, { re: Math.cos(points[k]), im: Math.sin(points[k]) });
  }
});
