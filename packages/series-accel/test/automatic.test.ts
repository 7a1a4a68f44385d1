import * as core from "@argand/complex-core/big";
import { correctDigits, expectDigits } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, main } from "./entries.js";
import { FAMILIES, SERIES } from "./families.js";

const { cos, log, sin, sqrt, PI } = Math;
const PER_FAMILY = 3 * Number(process.env.ARGAND_POINTS ?? 1);
const FROM_ONE = { from: 1 };

describe("sum", () => {
  test.each(FAMILIES)("is right, and honest about its error, on the family %s", (family) => {
    for (const { term, want, label } of SERIES.filter((series) => series.family === family).slice(0, PER_FAMILY)) {
      const { value, error } = main.sum(term, FROM_ONE);
      expectDigits(value, want, 13, label);
      expect(Math.hypot(value.re - want.re, value.im - want.im), label).toBeLessThanOrEqual(10 * error);
    }
  });

  test.each([
    ["geometric", (k) => 0.99 ** k, 100],
    ["alternating", (k) => (-1) ** k / (2 * k + 1), PI / 4],
    ["finite", (k) => (k < 5 ? k : 0), 10],
  ])("needs few calls for a %s series", (_, term, want) => {
    let calls = 0;
    const { value, terms } = main.sum((k) => (calls++, term(k)));
    expectDigits(value, want);
    expect(calls).toBe(terms);
    expect(calls).toBeLessThan(200);
  });

  test.each([
    (k) => 1 / k,
    (k) => k ** -0.99,
    (k) => 2 ** k,
    (k) => cos(k),
    (k) => (-1) ** k * (1e-3 + 1 / k),
    (k) => (-1.0001) ** k / k,
    (k) => (-1) ** k / (sqrt(k + 1) - (-1) ** k),
    (k) => (-1) ** k * cos(log(k)),
    (k) => cos(0.3 * log(k)) / k,
    (k) => sin(sqrt(k)) / sqrt(k),
    (k) => 1 / ((k + 1) * log(k + 1)),
    (k) => 1 / k ** 2 + 1e-9 / k ** 0.9,
    (k) => 2 ** -k + 1e-10 / k,
  ])("refuses the divergent %s", (term) => {
    expect(() => main.sum(term, { from: 1, maxTerms: 2 ** 17 })).toThrow(main.ConvergenceError);
  });

  test("does not take a part that is still growing for its antilimit", () => {
    expect(() => main.sum((k) => 1 / k ** 2 + 1 / (k * k + 1e10), FROM_ONE)).toThrow(main.ConvergenceError);
  });

  test("finds terms that start late, and a series of zeros", () => {
    expectDigits(main.sum((k) => (k > 5000 ? 2 ** (5000 - k) : 0)).value, 1);
    expect(main.sum(() => 0, { maxTerms: 1000 }).value).toEqual({ re: 0, im: 0 });
  });

  test("keeps within maxTerms, at any scale and from any start", () => {
    const term = (k) => (k <= 1000 ? 1e-200 / k ** 2 : NaN);
    expectDigits(main.sum(term, { from: 1, maxTerms: 1000 }).value, (1e-200 * PI ** 2) / 6);
    expectDigits(main.sum((k) => 2 ** -k, { from: -5 }).value, 64);
    expectDigits(main.sum((k) => 1 / (k * (k + 1)), { from: 300 }).value, 1 / 300);
  });
});

describe("limit", () => {
  const harmonic = (k) => Array.from({ length: k }, (_, j) => 1 / (k - j)).reduce((sum, x) => sum + x);

  test.each([
    [(k) => (1 + 1 / k) ** k, Math.E],
    [(k) => harmonic(k) - log(k), 0.5772156649015329],
    [(k) => 2 + k ** -0.1 + k ** -0.7, 2],
    [(k) => 1 + sin(k) / k, 1],
    [(k) => 1 + (-1) ** k / k, 1],
    [(k) => ({ re: 1 + 1 / k, im: Math.atan(k - 100) }), { re: 1, im: PI / 2 }],
  ])("of %s", (sequence, want) => {
    expectDigits(main.limit(sequence, { from: 1, maxTerms: 2 ** 18 }).value, want, 12);
  });

  test.each([log, sin, (k) => (-1) ** k, (k) => sin(log(k)), (k) => 1 + Math.floor(k / 100), (k) => k % 3])(
    "refuses %s",
    (sequence) => expect(() => main.limit(sequence, FROM_ONE)).toThrow(main.ConvergenceError),
  );

  test("needs an absolute tolerance for zero", () => {
    expect(() => main.limit((k) => k ** -0.5, FROM_ONE)).toThrow(/tolerance is not met/);
    expect(Math.abs(main.limit((k) => k ** -0.5, { from: 1, absoluteTolerance: 1e-12 }).value.re)).toBeLessThan(1e-12);
  });
});

describe("/big", () => {
  const wide = { digits: 120 };
  const pi = core.acos(-1, wide);
  const factorial = (k) => (k < 2 ? 1n : Array.from({ length: k }, (_, j) => BigInt(j + 1)).reduce((a, b) => a * b));

  test.each([
    ["alternating", (k) => `${(-1) ** (k + 1)}/${k}`, core.log(2, wide)],
    ["sidi", (k) => `1/${k * k}`, core.div(core.mul(pi, pi, wide), 6, wide)],
    [
      "sidi",
      (k, precision) => core.div(core.sin(k, precision), k, precision),
      core.div(core.sub(pi, 1, wide), 2, wide),
    ],
    ["direct", (k, precision) => core.pow("0.5+0.5i", k, precision), { re: 0, im: 1 }],
    ["direct", (k) => `${(-40n) ** BigInt(k - 1)}/${factorial(k - 1)}`, core.exp(-40, wide)],
  ])("sums to 100 digits by the method %s: %s", (method, term, want) => {
    const result = big.sum(term, { from: 1, digits: 100 });
    expect(result.method).toBe(method);
    expectDigits(result.value, want, 99);
    expect(correctDigits(result.value, want)).toBeGreaterThan(
      Math.log10(Math.abs(core.abs(want)) / (10 * result.error)),
    );
  });

  test("sums powers with logarithms, and past a late peak", () => {
    const first = (family) => SERIES.find((series) => series.family === family);
    const [s, p] = first("logPower").args;
    const term = (k, o) => core.div(core.pow(core.log(k, o), p, o), core.pow(k, s, o), o);
    expectDigits(big.sum(term, { from: 1, digits: 25 }).value, first("logPower").want, 24);
    const [c, w] = first("peak").args;
    const peak = (k, o) => core.div(1, core.add(core.pow(core.sub(k, c, o), 2, o), core.mul(w, w, o), o), o);
    expectDigits(big.sum(peak, { from: 1, digits: 25 }).value, first("peak").want, 24);
  });

  test("finds limits", () => {
    const sequence = (k, precision) => core.pow(`${k + 1}/${k}`, k, precision);
    expectDigits(big.limit(sequence, { from: 1, digits: 50 }).value, core.exp(1, wide), 49);
  });

  test.each([(k) => `1/${k}`, (k) => (-1) ** k, (k) => `${(-1) ** k * k}/${k + 1}`, (k) => 2n ** BigInt(k)])(
    "refuses the divergent %s",
    (term) => expect(() => big.sum(term, { from: 1, maxTerms: 4096 })).toThrow(/^sum: no convergence/),
  );
});
