import { readFileSync } from "node:fs";
import * as core from "@argand/complex-core/big";
import { gamma, zeta } from "@argand/gamma/real";
import { correctDigits, expectDigits, testAgainstBig, testFixtures } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, entries, main } from "./entries.js";
import { drawExponent, expectEntriesAgree, expectExact, range, repeat } from "./properties.js";

/** Asserts that the error estimate covers the error. */
function expectHonest({ value, error }, want, label = "") {
  const miss = core.abs(core.sub(value, want));
  expect(Number(String(miss.re ?? miss)), label).toBeLessThanOrEqual(Number(String(error)));
}

testFixtures(new URL("fixtures/plate-contact.jsonl", import.meta.url), entries);

const order = (random) => random.pick([2, 3, random.integer(2, 14), random.integer(14, 1000)]);
const polar = (radius, phase) => ({ re: radius * Math.cos(phase), im: radius * Math.sin(phase) });
for (const fn of ["legendreChi", "inverseTangentIntegral"]) {
  testAgainstBig(
    entries,
    fn,
    {
      disc: (random) => [order(random), random.ring(0.1, 1)],
      tiny: (random) => [order(random), random.ring(1e-300, 0.1)],
      border: (random) => [order(random), random.ring(0.499, 0.501)],
      circle: (random) => [order(random), polar(1, random.uniform(-4, 4))],
      real: (random) => [order(random), random.uniform(-1, 1)],
      "branch points": (random) => {
        const phase = (random.integer(0, 3) * Math.PI) / 2 + random.sign() * random.logUniform(1e-16, 0.1);
        return [order(random), polar(1 - random.logUniform(1e-17, 0.1), phase)];
      },
    },
    { count: 20 },
  );
}

testAgainstBig(
  entries,
  "theodorusSpiral",
  {
    start: (random) => [-1 + random.logUniform(1e-16, 2)],
    small: (random) => [random.sign() * random.logUniform(1e-300, 0.1)],
    middle: (random) => [random.logUniform(1, 2000)],
    far: (random) => [random.logUniform(1000, 1e300)],
  },
  { count: 15 },
);

describe("Einstein's and Fermi's rules", () => {
  test("have degree 2n − 1", () => {
    repeat(8, (random) => {
      const [n, power] = [random.integer(1, 25), random.uniform(-0.95, 4)];
      expectExact(main.gaussEinstein(n, { power }), 2 * n - 1, (k) => gamma(k + power + 2) * zeta(k + power + 2));
      const eta = (s) => -Math.expm1((1 - s) * Math.LN2) * zeta(s);
      expectExact(main.gaussFermi(n, { power }), 2 * n - 1, (k) => gamma(k + power + 1) * eta(k + power + 1));
    });
  });

  test("agree with /big over the whole range", () => {
    repeat(5, (random) => {
      for (const fn of ["gaussEinstein", "gaussFermi"]) {
        expectEntriesAgree(entries, fn, [random.integer(1, 30)], { power: drawExponent(random, 1000) });
      }
    });
  });
});

describe("sumLaplace", () => {
  test("sums Hurwitz's series, with an honest error at every size", () => {
    repeat(4, (random) => {
      const [power, alternating] = [random.uniform(0.1, 3), random.pick([false, true])];
      const s = power + 1;
      // The terms are Γ(s)/(k + 1)^s.
      const want = gamma(s) * (alternating ? 1 + Math.expm1((1 - s) * Math.LN2) * zeta(s) : zeta(s) - 1);
      const g = (t) => Math.exp(-t);
      expectDigits(main.sumLaplace(g, power, { alternating }).value, want);
      for (const nodes of [2, 3, 5, 9]) {
        const result = main.sumLaplace(g, power, { alternating, nodes });
        expect(result.terms).toBe(nodes);
        expectHonest(result, want, `${[power, alternating, nodes]}`);
      }
    });
  });

  test("reaches the digits asked for, also when its terms cancel", () => {
    const o = { digits: 60 };
    // Σ (−1)^(k−1)/(k + 1) = 1 − ln 2, and each unit of g adds ln 2.
    const offset = core.sub(core.div(core.sub(core.log(2, o), 1, o), core.log(2, o), o), "1e-15", o);
    const g = (t, { digits }) => core.add(core.exp(t.neg(), { digits }), offset, { digits });
    const { value } = big.sumLaplace(g, 0, { alternating: true, digits: 20 });
    expectDigits(value, core.mul("-1e-15", core.log(2, o), o), 20);
  });

  test("throws where the rules do not converge, the series diverges or g has no value", () => {
    expect(() => main.sumLaplace(Math.sqrt, 1, { maxTerms: 40 })).toThrow(main.ConvergenceError);
    expectHonest(main.sumLaplace(Math.sqrt, 1, { maxTerms: 40, tolerance: 0.1 }), gamma(2.5) * zeta(2.5));
    expect(() => main.sumLaplace(() => 1, 0)).toThrow(/sumLaplace: power must be above 0/);
    expect(() => main.sumLaplace(() => NaN, 1)).toThrow(/sumLaplace: g\(.*\) must be finite/);
  });
});

describe("sumAlgebraic", () => {
  const lines = readFileSync(new URL("fixtures/algebraic-series.jsonl", import.meta.url), "utf8")
    .trim()
    .split("\n");
  const cases = lines.map((line) => JSON.parse(line));
  const halfPower = (a) => cases.find(({ args, options }) => !options && String(args) === `0.5,${a},1`).want;

  test("matches mpmath", () => {
    for (const { args, options, want } of cases) {
      const label = JSON.stringify([args, options]);
      const result = main.sumAlgebraic(args[0], args[1], args[2], options);
      expectDigits(result.value, want, 13, label);
      expectHonest(result, want, label);
    }
    const { args, options, want } = cases.at(-1);
    expectDigits(big.sumAlgebraic(args[0], args[1], args[2], { ...options, digits: 36 }).value, want, 36);
  });

  test.each([
    [0.5, 15, 20],
    [1, 25, 20],
    [2, 35, 20],
    [4, 40, 12],
    [8, 40, 7],
  ])("at a = %s with %s nodes has Gautschi's %s digits", (a, nodes, digits) => {
    const result = big.sumAlgebraic("1/2", a, 1, { nodes, layers: 1 });
    expectDigits(result.value, halfPower(a), digits);
    expect(correctDigits(result.value, halfPower(a))).toBeLessThan(digits + 4);
    expectHonest(result, halfPower(a));
  });

  test("loses its first term when both offsets rise by one, in any number of layers", () => {
    repeat(4, (random) => {
      const [nu, m, alternating] = [random.uniform(0.05, 0.95), random.integer(1, 4), random.pick([false, true])];
      const a = { re: random.integer(-200, 200) / 64, im: random.uniform(-3, 3) };
      const shift = random.integer(-60, 200) / 64;
      const whole = main.sumAlgebraic(nu, a, m, { shift, alternating }).value;
      const next = { re: a.re + 1, im: a.im };
      const rest = main.sumAlgebraic(nu, next, m, {
        shift: shift + 1,
        alternating,
        layers: random.integer(4, 9),
      }).value;
      const first = core.div(core.pow(shift + 1, core.sub(nu, 1)), core.pow(next, m));
      expectDigits(whole, (alternating ? core.sub : core.add)(first, rest), 12);
    });
  });

  test("names a pole and a divergent exponent", () => {
    expect(() => main.sumAlgebraic(0.5, -3, 1)).toThrow(/sumAlgebraic: the term k = 3 has a pole/);
    expect(() => main.sumAlgebraic(1, 1, 1)).toThrow(/nu must be below 1/);
  });
});

describe("stieltjesTransform", () => {
  test("gives Chebyshev's functions of the second kind, with an honest error", () => {
    repeat(20, (random) => {
      const [w, degree] = [random.ring(0.05, 0.7), random.integer(0, 6)];
      // z = (w + 1/w)/2, and the transform of the monic U_k is 2^(1−k) w^(k+1).
      const z = core.div(core.add(w, core.div(1, w)), 2);
      const want = core.mul(core.pow(w, degree + 1), 2 ** (1 - degree));
      const recurrence = (n) => ({ alpha: Array(n).fill(0), beta: [1, ...Array(n - 1).fill(0.25)] });
      expectDigits(big.stieltjesTransform(recurrence(90), z, { degree }).value, want, 24);
      expectHonest(big.stieltjesTransform(recurrence(degree + random.integer(2, 6)), z, { degree }), want);
    });
  });

  test.each([
    [2, [25, 34, 43, 15, 20, 26, 12, 16, 20, 9, 11, 14, 4, 5, 6]],
    [3, [21, 30, 39, 13, 19, 24, 11, 15, 19, 8, 11, 13, 3, 4, 5]],
  ])("needs the terms of Gautschi's table 8.1 for the plate-contact series of order %s", (p, table) => {
    const { alpha, beta } = big.recurrenceFromMoments(45, (k) => `1/${(2 * k + 1) ** p}`);
    const found = [0.01, 0.03, 0.05, 0.1, 0.5].flatMap((decay) => {
      const z = Math.exp(-decay * Math.PI);
      const values = range(45).map((last) => {
        const recurrence = { alpha: alpha.slice(0, last + 1), beta: beta.slice(0, last + 1) };
        return big.stieltjesTransform(recurrence, core.pow(z, -2)).value;
      });
      expectDigits(values[44], core.mul(big.legendreChi(p, z), z), 20);
      // The table stops where one more term changes the value by less than ½·10^−goal.
      const digits = values.map((value, last) => correctDigits(values[last - 1] ?? 0, value));
      return [12, 16, 20].map((goal) => digits.findIndex((reached) => reached >= goal + Math.log10(2)));
    });
    expect(found).toEqual(table);
  });

  test("refuses a point on the support", () => {
    expect(() => main.stieltjesTransform(main.legendreRecurrence(9), 0.3)).toThrow(/z lies on the support/);
  });
});

describe("the spiral and the plate-contact series", () => {
  test("step from each of Theodorus's triangles to the next", () => {
    repeat(20, (random) => {
      const alpha = random.integer(1, 2 ** 20) / 2 ** random.integer(5, 20);
      const step = { re: 1, im: 1 / Math.sqrt(alpha) };
      expectDigits(main.theodorusSpiral(alpha), core.mul(main.theodorusSpiral(alpha - 1), step));
    });
  });

  test("keep zeros and NaN, and refuse points outside their domains", () => {
    expect(main.theodorusSpiral(0)).toEqual({ re: 1, im: 0 });
    expect(main.legendreChi(2, { re: -0, im: 0.9 }).re).toBe(-0);
    expect(main.inverseTangentIntegral(3, NaN).re).toBeNaN();
    expect(() => main.legendreChi(2, 1 + 2 ** -52)).toThrow(/legendreChi: z must lie in the unit disc/);
    expect(() => big.inverseTangentIntegral(2, "0.9+0.9i")).toThrow(/unit disc/);
    expect(() => big.theodorusSpiral(-1)).toThrow(/theodorusSpiral: alpha must be/);
  });
});
