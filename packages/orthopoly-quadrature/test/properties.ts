// What the tests of the special rules share. Nothing here uses the package.
import { expectAllDigits, expectDigits, Random } from "@argand/testing";
import { expect } from "vitest";

/** Runs a check on seeded random numbers. */
export function repeat(count, check) {
  const random = new Random(Number(process.env.ARGAND_SEED ?? 1));
  for (let k = 0; k < count * Number(process.env.ARGAND_POINTS ?? 1); k++) check(random);
}

/** An exponent above −1: next to −1, ordinary, a multiple of ½, or large. */
export function drawExponent(random, most = 1e4) {
  const choices = [-1 + random.logUniform(1e-12, 0.1), random.uniform(-0.9, 3), random.integer(-1, 4) / 2];
  return random.pick([...choices, random.logUniform(3, most)]);
}

export const sum = (terms) => Array.from(terms as number[]).reduce((total, x) => total + x, 0);
export const range = (count) => Array.from({ length: count }, (_, k) => k);
export const termsOf = ({ nodes, weights }, f) => Array.from(nodes as number[], (x, i) => weights[i] * f(x));

/** How far a sum is from `want`, against the size of its terms. */
export function defect(terms, want) {
  return Math.abs(sum(terms) - want) / sum(terms.map(Math.abs));
}

/** Asserts that a rule has the given moments up to `degree`. Rounding a node costs x^k a factor of k. */
export function expectExact(rule, degree, moment, label = "") {
  for (let k = 0; k <= degree; k++) {
    const terms = termsOf(rule, (x) => x ** k);
    expect(defect(terms, moment(k)), `${label}, degree ${k}`).toBeLessThan(1e-13 * (k + 1));
  }
}

/** The trapezoidal rule, for an analytic f that has died out at ±reach. */
export function trapezoid(f, reach, step = 1 / 8) {
  return step * sum(range((2 * reach) / step + 1).map((j) => f(j * step - reach)));
}

/** Asserts that two results of the same shape agree in every number. */
export function expectSame(got, want, digits = 13, label = "result") {
  if (typeof got === "number" || "re" in got || "toPrecision" in got) return expectDigits(got, want, digits, label);
  if (ArrayBuffer.isView(got)) return expectAllDigits(got as Float64Array, want, digits, label);
  expect(Object.keys(got), label).toEqual(Object.keys(want));
  for (const key of Object.keys(got)) expectSame(got[key], want[key], digits, `${label}.${key}`);
}

/** Asserts that the default entry agrees with /big. */
export function expectEntriesAgree({ main, big }, fn, args, options = {}) {
  const label = `${fn}(${JSON.stringify([...args, options])})`;
  expectSame(main[fn](...args, options), big[fn](...args, { ...options, digits: 22 }), 13, label);
}
