import { conj, div, exp, mul, sub } from "@argand/complex-core";
import * as core from "@argand/complex-core/big";
import { statistics } from "@argand/complex-core/kernel";
import { expectContract, expectDigits, Random, testAgainstBig, testFixtures, type Regions } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { batch, big, entries, main, real } from "./entries.js";

const NAMES = ["besselJ", "besselY", "besselI", "besselK", "hankel1", "hankel2"] as const;
const SPHERICAL = ["J", "Y", "I", "K", "H1", "H2"].map((kind) => `spherical${kind}`);

testFixtures(new URL("fixtures/bessel.jsonl", import.meta.url), entries);

/** A point around one of the four turning points ±ν and ±iν. */
function turning(r: Random, nu: number) {
  const [re, im] = r.pick([
    [nu, 0],
    [-nu, 0],
    [0, nu],
    [0, -nu],
  ]);
  return [nu, r.ring(1e-3 * nu, 0.6 * nu, { re, im })];
}

const common: Regions = {
  everyday: (r) => [r.uniform(-12, 12), r.ring(0.05, 80)],
  "complex orders": (r) => [r.box(-12, 12, 12), r.ring(0.05, 80)],
  "the real axis": (r) => [r.pick([0, 1, r.integer(-9, 9), r.uniform(-30, 30)]), r.sign() * r.uniform(0, 70)],
  "any size of argument": (r) => [r.pick([r.uniform(-3, 3), r.box(-3, 3, 3)]), r.ring(1e-300, 1e14)],
  "the turning points": (r) => turning(r, r.uniform(10, 300)),
};
const regions: Regions = {
  ...common,
  "orders at and near integers and half-integers": (r) => [
    r.integer(-24, 24) / 2 + r.pick([0, r.sign() * r.logUniform(1e-14, 0.01)]),
    r.ring(1e-3, 40),
  ],
  "complex orders near integers": (r) => [r.ring(1e-8, 0.3, { re: r.integer(-5, 5), im: 0 }), r.ring(0.05, 40)],
  "imaginary orders": (r) => [{ re: 0, im: r.sign() * r.logUniform(0.01, 90) }, r.logUniform(0.01, 100)],
  "large complex orders": (r) => [r.ring(15, 80), r.ring(1, 200)],
  "the borders of the series": (r) => [r.uniform(0, 5), r.ring(1.6, 9)],
  "the radius of Hankel's expansions": (r) => [r.uniform(0, 12), r.ring(17, 25)],
  "moderate real orders, beside the axes": (r) => [
    r.uniform(-52, 52),
    mul({ re: r.sign() * r.uniform(2, 95), im: r.sign() * r.logUniform(1e-3, 30) }, r.pick([1, { re: 0, im: 1 }])),
  ],
  "the limits of plain doubles": (r) => [r.uniform(0, 52), r.pick([r.ring(1e-7, 0.1), r.ring(280, 420)])],
  "the start of the uniform expansions": (r) => [r.uniform(240, 260), r.ring(1, 600)],
  "the cut": (r) => [r.box(-8, 8, r.pick([0, 3])), { re: -r.logUniform(0.1, 50), im: r.pick([0, -0, 1e-12, -1e-30]) }],
  "the edges of overflow": (r) => [
    r.uniform(0, 20),
    mul({ re: r.uniform(690, 750), im: r.uniform(-9, 9) }, r.pick([1, -1, { re: 0, im: 1 }])),
  ],
};
for (const name of NAMES) {
  testAgainstBig(entries, name, regions, { count: 8 });
  testAgainstBig(entries, name, common, { count: 4, options: { scaled: true } });
  testAgainstBig(entries, `${name}Prime`, common, { count: 4 });
}
for (const name of NAMES.slice(0, 4)) {
  const lowOrders: Regions = {
    "orders 0 and 1": (r) => [r.integer(0, 1), r.pick([r.uniform(0, 9), r.logUniform(1e-9, 1e7)])],
  };
  testAgainstBig(entries, name, lowOrders);
  testAgainstBig(entries, name, lowOrders, { count: 10, options: { scaled: true } });
}

const spherical: Regions = {
  everyday: (r) => [r.integer(0, 30), r.ring(0.01, 80)],
  "the real axis": (r) => [r.integer(0, 30), r.sign() * r.logUniform(1e-3, 300)],
  "the turning points": (r) => turning(r, r.integer(20, 400)),
};
for (const name of SPHERICAL) {
  testAgainstBig(entries, name, spherical, { count: 6 });
  testAgainstBig(entries, `${name}Prime`, spherical, { count: 4 });
  testAgainstBig(entries, `${name}Prime`, spherical, { count: 4, options: { scaled: true } });
}

const kelvin: Regions = {
  everyday: (r) => [r.pick([r.integer(-4, 6), r.uniform(-6, 12)]), r.logUniform(0.01, 80)],
  "complex orders and arguments": (r) => [r.pick([r.integer(0, 3), r.box(-4, 4, 3)]), r.ring(0.1, 50)],
};
for (const name of ["Ber", "Bei", "Ker", "Kei"]) testAgainstBig(entries, `kelvin${name}`, kelvin, { count: 10 });

/** The first zero past x, to within 4e-9 by bisection. The fixtures hold the nearest doubles to some. */
function zeroAfter(f: (x: number) => number, x: number): number {
  let [low, high] = [x, x + 0.25];
  while (f(low) * f(high) > 0) [low, high] = [high, high + 0.25];
  for (let step = 0; step < 26; step++) {
    const middle = (low + high) / 2;
    if (f(middle) * f(low) > 0) low = middle;
    else high = middle;
  }
  return low;
}

for (const name of ["besselJ", "besselY", "besselJPrime", "besselYPrime"] as const) {
  const zeros = (r: Random) => {
    const nu = r.pick([0, 1, r.uniform(0, 12), r.uniform(12, 120)]);
    const x = zeroAfter((x) => real[name](nu, x), nu + r.logUniform(0.1, 80));
    return [nu, x + r.sign() * r.logUniform(1e-9, 0.1)];
  };
  testAgainstBig(entries, name, { zeros }, { count: 10 });
}

describe("identities", () => {
  const random = new Random(5);
  const cases = Array.from({ length: 30 }, () => ({
    nu: { re: random.integer(0, 320) / 32, im: random.pick([0, random.uniform(-1, 1)]) },
    z: { re: random.uniform(0.1, 40), im: random.uniform(-1, 1) },
  }));

  test("the Wronskian of I and K is −1/z", () => {
    for (const { nu, z } of cases) {
      const left = mul(main.besselI(nu, z), main.besselKPrime(nu, z));
      expectDigits(sub(left, mul(main.besselIPrime(nu, z), main.besselK(nu, z))), div(-1, z), 12);
    }
  });

  // No other method reaches these orders, so the Wronskian is their check.
  test.each([5e3, 1e6, 1e9, 1e12])("the Wronskian of J and H¹ holds around the turning point of the order %d", (nu) => {
    for (let offset = -30.5; offset < 40; offset += 3) {
      const z = { re: nu + offset * Math.cbrt(nu), im: 0.3 * Math.cbrt(nu) };
      const left = mul(main.besselJ(nu + 1, z), main.hankel1(nu, z));
      const wronskian = sub(left, mul(main.besselJ(nu, z), main.hankel1(nu + 1, z)));
      expectDigits(wronskian, div({ re: 0, im: 2 / Math.PI }, z), 13 - Math.log10(nu) / 3);
    }
  });

  test("beside the zeros of a large order, Debye's expansions in double-doubles agree with /big", () => {
    const nu = 1200.5;
    for (const name of ["besselJ", "besselY", "besselJPrime"]) {
      const x = zeroAfter((x) => real[name](nu, x), 4 * nu) + 1e-4;
      const before = statistics.bigCalls;
      expectDigits(main[name](nu, { re: x, im: -1e-5 }), big[name](nu, { re: x, im: -1e-5 }, { digits: 16 }));
      expectDigits(real[name](nu, x), big[name](nu, x, { digits: 16 }));
      expect(statistics.bigCalls).toBe(before);
    }
  });

  test("J continues across the imaginary axis by the factor e^(iπν)", () => {
    for (const { nu, z } of cases) {
      const below = { re: z.re, im: -Math.abs(z.im) };
      const turn = exp(mul({ re: 0, im: Math.PI }, nu));
      expectDigits(main.besselJ(nu, mul(-1, below)), mul(turn, main.besselJ(nu, below)), 12);
    }
  });

  test("conjugation swaps the Hankel functions", () => {
    for (const { nu, z } of cases) expectDigits(main.hankel2(conj(nu), conj(z)), conj(main.hankel1(nu, z)));
  });

  test("j₀(z) = sin z/z to 500 digits", () => {
    const options = { digits: 502 };
    expectDigits(big.sphericalJ(0, "1/3+2i", options), core.div(core.sin("1/3+2i", options), "1/3+2i", options), 500);
  });
});

describe("edges", () => {
  test.each([
    ["besselJ", 0, 1],
    ["besselJ", 2.5, 0],
    ["besselJ", -3, 0],
    ["besselJ", -0.5, Infinity],
    ["besselI", -1.5, -Infinity],
    ["besselY", 0, -Infinity],
    ["besselY", -1, Infinity],
    ["besselY", -0.5, 0],
    ["besselK", 0, Infinity],
    ["besselJPrime", 1, 0.5],
    ["besselJPrime", -1, -0.5],
    ["besselJPrime", 0.5, Infinity],
    ["besselYPrime", 0, Infinity],
    ["besselKPrime", 2, -Infinity],
    ["sphericalJ", 0, 1],
    ["sphericalJPrime", 0, 0],
    ["sphericalJPrime", 1, 1 / 3],
    ["sphericalY", 0, -Infinity],
    ["kelvinBer", 0, 1],
    ["kelvinKer", 0, Infinity],
    ["kelvinKei", 0, -Math.PI / 4],
    ["kelvinKer", 1, -Infinity],
    ["kelvinKer", 2, 0.5],
  ])("%s(%d, 0) is %d", (fn, nu, value) => {
    expectContract(entries, { fn, args: [nu, 0] }, value);
    expectDigits(big[fn](nu, 0), value, 15);
  });

  test("the limits at infinity", () => {
    expect([real.besselJ(2, Infinity), real.besselK(0.5, Infinity), real.besselJ(Infinity, 3)]).toEqual([0, 0, 0]);
    expect([real.besselI(0, Infinity), real.besselI(3, -Infinity)]).toEqual([Infinity, -Infinity]);
    expect(real.besselI(0, Infinity, { scaled: true })).toBe(0);
  });

  test("a real problem has no imaginary part, and a value that is not real is NaN in /real", () => {
    expect(main.besselJ(3, -7.5).im).toBe(0);
    expect(main.besselK({ re: 0, im: 4 }, 2).im).toBe(0);
    expect(main.sphericalK(2, -1.5).im).toBe(0);
    expect([real.besselJ(0.5, -1), real.besselY(0, -1), real.besselJ(400.5, -1e-9)]).toEqual([NaN, NaN, NaN]);
  });

  test("an order out of reach is refused", () => {
    expect(() => main.besselK({ re: 1e9, im: -1e9 }, 1e9)).toThrow(main.ConvergenceError);
  });

  test.each(NAMES)("%s passes NaN on and refuses misuse", (name) => {
    expect([main[name](NaN, 1).re, main[name](1, { re: 1, im: NaN }).re]).toEqual([NaN, NaN]);
    expect(() => main[name]("1", 1)).toThrow(`${name}: nu must be a number or {re, im}`);
    expect(() => main[name](1, 1, { scaled: 1 })).toThrow(`${name}: scaled must be true or false`);
    expect(() => batch[name](1, new Float64Array(2), { digits: 3 })).toThrow(`${name}: unknown option "digits"`);
  });

  test("a spherical order is a whole number", () => {
    for (const entry of [main, real, big])
      expect(() => entry.sphericalJ(1.5, 1)).toThrow("sphericalJ: n must be an integer");
  });
});

describe.each([...NAMES, "besselJPrime", "besselKPrime", "sphericalJ", "sphericalH1Prime"])("%s", (name) => {
  test.each([0, 7, 120])("stays on the first rung and in the SIMD kernel at the order %d", (order) => {
    const random = new Random(3);
    const points = Float64Array.from({ length: 1002 }, () => random.uniform(-30, 30) * (1 + order / 20));
    const before = { ...statistics };
    const values = batch[name](order, points);
    expect(statistics.simdPoints - before.simdPoints).toBeGreaterThan(480);
    for (let k = 0; k < points.length; k += 2) {
      expectDigits({ re: values[k], im: values[k + 1] }, main[name](order, { re: points[k], im: points[k + 1] }));
    }
    expect(statistics.doubleDoubleCalls - before.doubleDoubleCalls).toBeLessThan(5);
  });
});
