import { conj, mul } from "@argand/complex-core";
import * as core from "@argand/complex-core/big";
import { statistics } from "@argand/complex-core/kernel";
import { expectDigits, Random, testAgainstBig, testFixtures, type Regions } from "@argand/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { batch, big, entries, main, real } from "./entries.js";

const NAMES = ["gamma", "reciprocalGamma", "logGamma", "digamma"] as const;

testFixtures(new URL("fixtures/gamma.jsonl", import.meta.url), entries);

const regions: Regions = {
  everyday: (r) => [r.box(-20, 20, 20)],
  "any size": (r) => [r.ring(1e-300, 1e11)],
  "the real axis": (r) => [r.sign() * r.logUniform(1e-3, 200)],
  "the radius of Stirling's series": (r) => [r.ring(7.9, 8.1)],
  "the edges of the plain and wide regions": (r) => [r.pick([r.ring(119, 121), r.ring(1900, 2100)])],
  "the height at which reflection stops": (r) => [{ re: r.uniform(-30, 1), im: r.uniform(6.2, 6.3) }],
  "the poles": (r) => [r.ring(1e-25, 0.3, { re: -r.integer(0, 180), im: 0 })],
  "the zeros of log Γ and ψ": (r) => [
    r.ring(1e-14, 0.7, { re: r.pick([1, 2, 1.4616321449683622, -0.5040830082644554]), im: 0 }),
  ],
};
for (const name of NAMES) testAgainstBig(entries, name, regions);

describe("identities", () => {
  const part = fc.integer({ min: -30_000, max: 30_000 }).map((n) => (n + 0.5) / 1024);
  const point = fc.record({ re: part, im: part });

  test("Γ(z + 1) = zΓ(z)", () => {
    const recurrence = (z) => expectDigits(main.gamma({ re: z.re + 1, im: z.im }), mul(z, main.gamma(z)));
    fc.assert(fc.property(point, recurrence), { seed: 1 });
  });

  test.each(NAMES)("%s commutes with conjugation", (name) => {
    fc.assert(
      fc.property(point, (z) => void expect(main[name](conj(z))).toEqual(conj(main[name](z)))),
      { seed: 2 },
    );
  });

  test("Γ(⅓)Γ(⅔) = 2π/√3 to 1000 digits", () => {
    const options = { digits: 1001 };
    const product = core.mul(big.gamma("1/3", options), big.gamma("2/3", options), options);
    expectDigits(product, core.div(core.pi(options), core.sqrt("3/4", options), options), 1000);
  });
});

describe("edges", () => {
  test("Γ at an integer is the correctly rounded factorial", () => {
    for (let n = 1, factorial = 1n; n <= 172; factorial *= BigInt(n++)) {
      expect(main.gamma(n)).toEqual({ re: Number(factorial), im: 0 });
      expect([...batch.gamma(Float64Array.of(n, 0))]).toEqual([Number(factorial), 0]);
    }
  });

  test.each([0, -1, -40, -1e300])("%d is a pole", (x) => {
    for (const name of ["gamma", "logGamma", "digamma"] as const) {
      expect(Math.abs(main[name](x).re)).toBe(Infinity);
      expect(big[name](x).re.isFinite()).toBe(false);
    }
    expect(real.reciprocalGamma(x)).toBe(0);
  });

  test.each(NAMES)("%s passes NaN on and refuses misuse", (name) => {
    expect(main[name](NaN).re).toBeNaN();
    expect(main[name]({ re: 1, im: NaN }).re).toBeNaN();
    expect(big[name](NaN).re.isNaN()).toBe(true);
    expect(() => main[name]("1")).toThrow(`${name}: z must be a number or {re, im}, not "1"`);
    expect(() => main[name](1, { digits: 30 })).toThrow(`${name}: unknown option "digits"`);
  });
});

test.each(NAMES)("the SIMD kernel of %s answers everyday points", (name) => {
  const random = new Random(3);
  const points = Float64Array.from({ length: 2002 }, () => random.uniform(-20, 20));
  const before = statistics.simdPoints;
  const values = batch[name](points);
  expect(statistics.simdPoints - before).toBeGreaterThan(990);
  for (let k = 0; k < points.length; k += 2) {
    expectDigits({ re: values[k], im: values[k + 1] }, main[name]({ re: points[k], im: points[k + 1] }));
  }
});
