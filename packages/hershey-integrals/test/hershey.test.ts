import { conj, div, exp, mul, neg } from "@argand/complex-core";
import * as core from "@argand/complex-core/big";
import { statistics } from "@argand/complex-core/kernel";
import { expectDigits, Random, testAgainstBig, testFixtures, type Regions } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { batch, big, entries, main } from "./entries.js";

const EXPONENTIAL = ["hersheyEi", "hersheyFresnel", "doubleExpIntegral", "doubleFresnelIntegral"] as const;
const TABULATED = [...EXPONENTIAL, "expExpIntegral", "expFresnelIntegral"] as const;
const OF_TWO = ["logExpIntegral", "atanFresnelIntegral"] as const;

testFixtures(new URL("fixtures/hershey.jsonl", import.meta.url), entries);

const onAxis = (r, x) => ({ re: x, im: r.sign() * r.pick([0, r.logUniform(1e-15, 1)]) });
const times = (z, factor) => ({ re: z.re * factor, im: z.im * factor });

const regions: Regions = {
  everyday: (r) => [r.ring(0.05, 100)],
  "any size": (r) => [r.ring(1e-200, 1e14)],
  "the radii of the series": (r) => [r.pick([r.ring(0.95, 1.05), r.ring(1.9, 2.1)])],
  "the cut": (r) => [onAxis(r, r.logUniform(0.01, 200))],
  "the negative axis": (r) => [-r.logUniform(0.01, 1000)],
  "the imaginary axis": (r) => [{ re: r.uniform(-0.1, 0.1), im: r.sign() * r.logUniform(0.5, 1e12) }],
  "the edges of overflow": (r) => [
    { re: r.sign() * r.pick([r.uniform(290, 310), r.uniform(590, 760)]), im: r.uniform(-50, 50) },
  ],
};
const pairRegions: Regions = {
  everyday: (r) => [r.ring(0.05, 60), r.ring(0.05, 60)],
  "far apart in size": (r) => [r.ring(1e-30, 1e6), r.ring(1e-30, 500)],
  "both large": (r) => [r.ring(50, 600), r.ring(50, 600)],
  "the real axes": (r) => [
    onAxis(r, r.sign() * r.logUniform(0.01, 300)),
    onAxis(r, r.sign() * r.logUniform(0.01, 300)),
  ],
  "the branch point": (r) => {
    const q = r.ring(0.01, 100);
    return [q, r.pick([times(q, -1), r.ring(1e-14, 1, times(q, -1))])];
  },
  "on and beside an oblique cut": (r) => {
    const q = { re: r.integer(-80, 80) / 8, im: r.integer(1, 80) / (8 * r.sign()) };
    return [q, times(q, -r.pick([r.integer(1, 200) / 8, r.uniform(0.1, 25)]))];
  },
  "level with the branch point": (r) => {
    const q = r.ring(0.1, 200);
    return [q, { re: r.uniform(-200, 200), im: -q.im + r.pick([0, r.uniform(-0.1, 0.1)]) }];
  },
};

const options = { scaled: true };
// Without scaling, e^z would pass the exponent range of /big here.
const huge: Regions = { "huge z": (r) => [r.ring(1e14, 1e200)] };
testAgainstBig(
  entries,
  "hersheyL",
  { ...regions, "its own cut": (r) => [onAxis(r, -r.logUniform(0.5, 100))] },
  { count: 10 },
);
for (const name of TABULATED) testAgainstBig(entries, name, regions, { count: 20 });
for (const name of EXPONENTIAL) testAgainstBig(entries, name, { ...regions, ...huge }, { count: 8, options });
for (const name of ["hersheyL", "expExpIntegral", "expFresnelIntegral"]) testAgainstBig(entries, name, huge);
for (const name of OF_TWO) {
  testAgainstBig(entries, name, pairRegions, { count: 15 });
  testAgainstBig(entries, name, pairRegions, { count: 5, options });
}

describe("identities", () => {
  test("M(0, q) = −m(q)/2 and K(0, q) = −k(q)", () => {
    for (const q of [-3, 0.2, { re: 4, im: -0 }, { re: -1, im: 30 }]) {
      expectDigits(main.atanFresnelIntegral(q, 0), mul(main.expFresnelIntegral(q), -0.5));
      expectDigits(main.logExpIntegral(q, 0), neg(main.expExpIntegral(q)));
    }
  });

  test.each([...TABULATED, ...OF_TWO])("%s is the same by its asymptotic series and by its convergent one", (name) => {
    // At 20 digits these points are in the asymptotic region, and at 120 they are not.
    for (const z of [140, { re: -90, im: -120 }, { re: 30, im: -150 }]) {
      const args = big[name].length === 3 ? [{ re: 5, im: 2 }, z] : [z];
      expectDigits(big[name](...args, { digits: 21 }), big[name](...args, { digits: 120 }), 20);
    }
  });

  test("the slope of Di is Ei(z)/z, to 100 digits", () => {
    const wide = { digits: 220 };
    const [ahead, behind] = ["1e-60", "-1e-60"].map((step) =>
      big.doubleExpIntegral(core.add("2+3i", step, wide), wide),
    );
    const slope = core.div(core.sub(ahead, behind, wide), "2e-60", wide);
    expectDigits(slope, core.div(big.hersheyEi("2+3i", wide), "2+3i", wide), 100);
  });

  test.each(TABULATED)("%s has its symmetry across the axis", (name) => {
    for (const z of [5, { re: 0.3, im: 0.4 }, { re: -6, im: 2 }]) {
      const mirrored = conj(main[name](conj(z)));
      expectDigits(name.includes("Fresnel") ? neg(mirrored) : mirrored, main[name](z), 15);
    }
  });

  test("on the cut the small imaginary part is right by itself", () => {
    expectDigits(main.hersheyEi(90).im, -Math.PI);
    expectDigits(batch.hersheyEi(Float64Array.of(900, -0))[1], Math.PI);
    expectDigits(main.hersheyFresnel(90).im, -Math.SQRT1_2);
    expectDigits(main.doubleExpIntegral(40).im, big.doubleExpIntegral(40, { digits: 40 }).im);
    expectDigits(main.doubleFresnelIntegral(40).im, big.doubleFresnelIntegral(40, { digits: 40 }).im);
  });
});

test("19 poles fit e^−z·Ei(z) on Hershey's contour to 1e-14, also at points that the fit did not see", () => {
  const [up, down] = [1, -1].map((im) => ({ re: 0, im }));
  const contour = [
    { ray: { from: up, direction: up } },
    { arc: { center: 0, radius: 1, from: Math.PI / 2, to: (3 * Math.PI) / 2 } },
    { ray: { from: down, direction: down } },
  ];
  const fit = main.fitPoles(
    (z) => div(main.hersheyEi(z), exp(z)),
    { contour },
    { tol: 1e-14, maxPoles: 19, conjugateSymmetric: true },
  );
  expect(fit.poles.length).toBeLessThanOrEqual(19);
  const random = new Random(5);
  for (let k = 0; k < 100; k++) {
    const onArc = exp({ re: 0, im: Math.PI * random.uniform(0.5, 1.5) });
    const z = k % 2 === 0 ? onArc : { re: 0, im: random.sign() * random.logUniform(1, 1e4) };
    expectDigits(main.evaluatePoles(fit, z), big.hersheyEi(z, { scaled: true, digits: 20 }), 14);
  }
});

describe("edges", () => {
  test("the values at the origin", () => {
    expect(Math.abs(main.hersheyL(0).re)).toBe(0);
    expect(main.hersheyEi(0).re).toBe(-Infinity);
    expectDigits(main.hersheyFresnel(0), { re: 0, im: -Math.SQRT1_2 });
    expect(main.doubleExpIntegral(0).re).toBe(Infinity);
    expect(main.doubleFresnelIntegral(0)).toEqual({ re: 0, im: Infinity });
    expect(main.expExpIntegral(0).re).toBe(Infinity);
    expectDigits(main.expFresnelIntegral(0), { re: 0, im: Math.PI ** 1.5 });
  });

  test.each(TABULATED)("%s vanishes at −∞, passes NaN on and refuses misuse", (name) => {
    expect(main[name](-Infinity)).toEqual({ re: 0, im: 0 });
    expect(batch[name](Float64Array.of(NaN, 0))[0]).toBeNaN();
    expect(big[name](NaN).re.isNaN()).toBe(true);
    expect(() => main[name]("1")).toThrow(`${name}: z must be a number or {re, im}, not "1"`);
    expect(() => batch[name](Float64Array.of(1, 0), { digits: 30 })).toThrow(`${name}: unknown option "digits"`);
  });

  test.each(OF_TWO)("%s has no value at q = 0, and none at z = +∞", (name) => {
    expect(main[name](0, 1).re).toBeNaN();
    expect(main[name](1, -Infinity)).toEqual({ re: 0, im: 0 });
    expect(() => main[name](1, Infinity)).toThrow(`${name}: z must be finite`);
  });

  test("before the branch point, K is real and M is imaginary for q < 0", () => {
    expect(main.logExpIntegral(-3, 2).im).toBe(0);
    expect(main.atanFresnelIntegral(-3, 2).re).toBe(0);
  });
});

describe("routes", () => {
  test.each(OF_TWO)("everyday calls of %s stay off the BigInt rung", (name) => {
    const random = new Random(4);
    const before = statistics.bigCalls;
    for (let k = 0; k < 1000; k++) main[name](...pairRegions.everyday(random));
    expect(statistics.bigCalls - before).toBeLessThan(10);
  });

  test.each([...TABULATED, "hersheyL"])("the SIMD kernel of %s answers everyday points", (name) => {
    const random = new Random(3);
    const points = Array.from({ length: 1001 }, () => random.ring(0.01, 300));
    const before = statistics.simdPoints;
    const values = batch[name](Float64Array.from(points.flatMap(({ re, im }) => [re, im])));
    expect(statistics.simdPoints - before).toBeGreaterThan(990);
    points.forEach((z, k) => expectDigits({ re: values[2 * k], im: values[2 * k + 1] }, main[name](z)));
  });
});
