import { mul, sub } from "@argand/complex-core";
import { statistics } from "@argand/complex-core/kernel";
import { expectDigits, Random, testAgainstBig, testFixtures, type Regions } from "@argand/testing";
import { expect, test } from "vitest";
import { batch, big, entries, main, real } from "./entries.js";

const NAMES = { airyAi: "ai", airyAiPrime: "aiPrime", airyBi: "bi", airyBiPrime: "biPrime" };

testFixtures(new URL("fixtures/airy.jsonl", import.meta.url), entries);

const polar = (radius: number, phase: number) => ({ re: radius * Math.cos(phase), im: radius * Math.sin(phase) });

const regions: Regions = {
  everyday: (r) => [r.box(-12, 12, 12)],
  "any size": (r) => [r.ring(1e-300, 1e8)],
  "the real axis": (r) => [r.sign() * r.logUniform(0.01, 110)],
  "the borders of the series": (r) => [r.ring(1.8, 4)],
  "the radius of the asymptotic series": (r) => [r.ring(8.8, 9.8)],
  "the rays where the waves change": (r) => [
    polar(r.uniform(1, 14), (r.integer(-3, 3) * Math.PI) / 3 + r.sign() * r.logUniform(1e-12, 0.1)),
  ],
  // DLMF 9.9.6–9 to first order, which is near enough far out.
  "the zeros": (r) => [-(((3 * Math.PI * (2 * Math.round(r.logUniform(1, 1e6)) - 1)) / 8) ** (2 / 3))],
};
for (const name of Object.keys(NAMES)) {
  testAgainstBig(entries, name, regions, { count: 15 });
  testAgainstBig(entries, name, regions, { count: 5, options: { scaled: true } });
}

test.each([false, true])("airy gives the four single values (scaled: %s)", (scaled) => {
  for (const [name, key] of Object.entries(NAMES)) {
    expect(main.airy({ re: -3, im: 2 }, { scaled })[key]).toEqual(main[name]({ re: -3, im: 2 }, { scaled }));
    expect(real.airy(-4.5, { scaled })[key]).toBe(real[name](-4.5, { scaled }));
    expect(String(big.airy("1/3", { scaled })[key])).toBe(String(big[name]("1/3", { scaled })));
  }
});

test("the Wronskian is 1/π", () => {
  const random = new Random(2);
  for (let k = 0; k < 50; k++) {
    const { ai, aiPrime, bi, biPrime } = main.airy(random.box(-30, 30, 0.2));
    expectDigits(sub(mul(ai, biPrime), mul(aiPrime, bi)), 1 / Math.PI, 12);
  }
});

test("the limits at infinity, NaN and misuse", () => {
  expect(real.airy(Infinity)).toEqual({ ai: 0, aiPrime: 0, bi: Infinity, biPrime: Infinity });
  expect(real.airy(-Infinity)).toEqual({ ai: 0, aiPrime: NaN, bi: 0, biPrime: NaN });
  expect(main.airyAi({ re: 1, im: NaN }).re).toBeNaN();
  expect(() => main.airy("1")).toThrow("airy: z must be a number or {re, im}");
});

test.each(Object.keys(NAMES))("the SIMD kernel of %s answers everyday points", (name) => {
  const random = new Random(3);
  const points = Float64Array.from({ length: 2002 }, () => random.uniform(-12, 12));
  const before = statistics.simdPoints;
  const values = batch[name](points);
  expect(statistics.simdPoints - before).toBeGreaterThan(990);
  for (let k = 0; k < points.length; k += 2) {
    expectDigits({ re: values[k], im: values[k + 1] }, main[name]({ re: points[k], im: points[k + 1] }));
  }
});
