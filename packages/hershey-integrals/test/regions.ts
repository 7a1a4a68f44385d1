import { statistics } from "@argand/complex-core/kernel";
import { expectDigits, Random, type Regions } from "@argand/testing";
import { expect, test } from "vitest";
import { batch, big, main, real } from "./entries.js";

/** The point in a random quadrant, perhaps mirrored in a diagonal. */
export function scatter(r: Random, x: number, y: number) {
  const [re, im] = r.pick([
    [x, y],
    [y, x],
  ]);
  return { re: r.sign() * re, im: r.sign() * im };
}

/** A zero of an entry's function by Newton's method. The tests need only that it is close. */
export function findZero(name: string, start: { re: number; im: number }) {
  let z = start;
  for (let step = 0; step < 12; step++) {
    const value = main[name](z);
    const ahead = main[name]({ re: z.re + 1e-7, im: z.im });
    const [a, b] = [(ahead.re - value.re) / 1e-7, (ahead.im - value.im) / 1e-7];
    const norm = a * a + b * b;
    z = { re: z.re - (value.re * a + value.im * b) / norm, im: z.im - (value.im * a - value.re * b) / norm };
  }
  expect(Math.hypot(z.re - start.re, z.im - start.im), `a zero of ${name}`).toBeLessThan(0.1);
  return z;
}

/** Points at all distances from the zeros that lie near these. */
export function aroundZeros(name: string, starts: [number, number][]): Regions {
  let zeros;
  const draw = (r: Random) => {
    zeros ??= starts.map(([re, im]) => findZero(name, { re, im }));
    const zero = r.pick<{ re: number; im: number }>(zeros);
    const z = r.ring(r.pick([1e-15, 1e-4]), 0.3, zero);
    return [zero.im === 0 && r.sign() > 0 ? z.re : z];
  };
  return { "its zeros": draw };
}

/** What every function of one variable is tried on. */
export const COMMON: Regions = {
  everyday: (r) => [r.box(-8, 8, 8)],
  "moderate sizes": (r) => [r.ring(0.01, 100)],
  "any size": (r) => [r.ring(1e-300, r.pick([1e-5, 1e6]))],
  "the real axis": (r) => [r.sign() * r.pick([r.logUniform(1e-3, 1e3), r.uniform(0, 10), r.logUniform(1e-320, 1e6)])],
  "on and beside the axes": (r) => [scatter(r, r.logUniform(0.01, 800), r.pick([0, r.logUniform(1e-30, 1)]))],
};

/** Declares the tests of NaN, misuse and the SIMD kernel. */
export function testEntries(names: readonly string[]): void {
  test.each(names)("%s passes NaN on and refuses misuse", (name) => {
    for (const z of [NaN, { re: 0, im: NaN }, { re: NaN, im: Infinity }]) expect(main[name](z).re).toBeNaN();
    expect(batch[name](Float64Array.of(NaN, 1, 1, NaN)).every(Number.isNaN)).toBe(true);
    expect(big[name](NaN).re.isNaN()).toBe(true);
    if (name in real) expect(real[name](NaN)).toBeNaN();
    expect(() => main[name]("1")).toThrow(`${name}: z must be a number or {re, im}, not "1"`);
    expect(() => main[name](1, { digits: 30 })).toThrow(`${name}: unknown option "digits"`);
  });

  test.each(names)("%s answers everyday points in SIMD, and on the first rung", (name) => {
    const random = new Random(3);
    const points = Float64Array.from({ length: 2002 }, () => random.uniform(-6, 6));
    const { simdPoints, bigCalls } = statistics;
    const values = batch[name](points);
    expect(statistics.simdPoints - simdPoints).toBeGreaterThan(990);
    for (let k = 0; k < points.length; k += 2) {
      expectDigits({ re: values[k], im: values[k + 1] }, main[name]({ re: points[k], im: points[k + 1] }));
    }
    expect(statistics.bigCalls - bigCalls).toBeLessThan(5);
  });
}
