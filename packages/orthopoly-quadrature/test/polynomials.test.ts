import { expectContract, expectDigits, Random, testAgainstBig, testFixtures, type Regions } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { batch, big, entries, main, real } from "./entries.js";

testFixtures(new URL("fixtures/polynomials.jsonl", import.meta.url), entries);

const FAMILIES = {
  jacobiP: { count: 2, zeros: (n, a, b) => main.gaussJacobi(n, a, b) },
  gegenbauerC: { count: 1, zeros: (n, lambda) => main.gaussGegenbauer(n, lambda) },
  laguerreL: { count: 1, zeros: (n, a) => main.gaussLaguerre(n, a) },
  legendrePolynomial: { count: 0, zeros: (n) => main.gaussLegendre(n) },
  chebyshevT: { count: 0, zeros: (n) => main.gaussChebyshev(n) },
  chebyshevU: { count: 0, zeros: (n) => main.gaussChebyshev(n, { kind: 2 }) },
  chebyshevV: { count: 0, zeros: (n) => main.gaussChebyshev(n, { kind: 3 }) },
  chebyshevW: { count: 0, zeros: (n) => main.gaussChebyshev(n, { kind: 4 }) },
  hermiteH: { count: 0, zeros: (n) => main.gaussHermite(n) },
};

const degree = (r, most) => Math.floor(r.logUniform(1, most + 1));

for (const [name, { count, zeros }] of Object.entries(FAMILIES)) {
  const several = (draw) => Array.from({ length: count }, draw);
  const regions: Regions = {
    "the interval": (r) => [degree(r, 100), ...several(() => r.uniform(-1, 5)), r.uniform(-1, 1)],
    "the plane": (r) => [degree(r, 200), ...several(() => r.ring(0.01, 300)), r.ring(1e-3, 1e3)],
    "any size": (r) => [degree(r, 30), ...several(() => r.ring(1e-25, 1e15)), r.ring(1e-25, 1e15)],
    "the ends": (r) => [
      degree(r, 600),
      ...several(() => r.uniform(-1, 3)),
      r.sign() * (1 + r.sign() * r.logUniform(1e-16, 0.1)),
    ],
    "the zeros": (r) => {
      const [n, parameters] = [degree(r, 300), several(() => r.logUniform(0.1, 30))];
      return [n, ...parameters, r.pick(zeros(n, ...parameters).nodes) * (1 + r.logUniform(1e-18, 1e-3))];
    },
  };
  if (count > 0) {
    regions["negative whole and half parameters"] = (r) => [
      degree(r, 60),
      ...several(() => -r.integer(0, 80) / 2 + r.pick([0, r.sign() * r.logUniform(1e-16, 1e-3)])),
      r.pick([r.uniform(-3, 3), r.box(-3, 3, 2), r.sign(), 0]),
    ];
  }
  testAgainstBig(entries, name, regions, { count: 20 });
}

describe("special values", () => {
  test("a large degree has the value cos nθ", () => {
    expectDigits(real.chebyshevT(600_001, 0.5), 0.5);
    expectDigits(real.legendrePolynomial(100_000, 1), 1);
  });

  test("zeros are exact", () => {
    expect(real.hermiteH(999_999, 0)).toBe(0);
    expect(real.jacobiP(2, 4, 1, 0)).toBe(0);
    expect(real.gegenbauerC(5, 0, 0.3)).toBe(0);
    expect(big.laguerreL(1, "-2/3", "1/3").re.isZero()).toBe(true);
  });

  test("rational arguments are read exactly", () => {
    expectDigits(big.chebyshevT(3, "1/3", { digits: 20 }), "-0.851851851851851851851852", 19);
    expectDigits(big.jacobiP(1, "1/3", "1/7", "1/5", { digits: 20 }), "0.342857142857142857142857", 19);
  });

  test("the edges follow the leading term", () => {
    expect(real.chebyshevU(3, -Infinity)).toBe(-Infinity);
    expect(real.laguerreL(2, 0, 1e300)).toBe(Infinity);
    expect(real.hermiteH(0, Infinity)).toBe(1);
    expect(real.hermiteH(4, NaN)).toBeNaN();
    expectContract(entries, { fn: "hermiteH", args: [3, 1e-300] }, -12e-300);
  });
});

describe("orthoPolynomial", () => {
  test("the orthonormal Laguerre polynomials and their derivatives are classical", () => {
    const random = new Random(3);
    const recurrence = main.laguerreRecurrence(61);
    for (let round = 0; round < 60; round++) {
      const [n, derivative] = [random.integer(3, 60), random.integer(0, 3)];
      const z = random.pick([random.uniform(0, 200), random.box(-5, 50, 9), random.pick(main.gaussLaguerre(n).nodes)]);
      const { re, im } = big.laguerreL(n - derivative, derivative, z);
      const want = (n + derivative) % 2 === 0 ? { re, im } : { re: re.neg(), im: im.neg() };
      expectDigits(main.orthoPolynomial(recurrence, n, z, { normalized: true, derivative }), want);
      expectDigits(big.orthoPolynomial(recurrence, n, z, { normalized: true, derivative }), want, 28);
    }
  });

  test("the monic Hermite polynomial is H_n/2ⁿ", () => {
    expectDigits(main.orthoPolynomial(main.hermiteRecurrence(200), 200, 1.25), real.hermiteH(200, 1.25) / 2 ** 200);
    expect(main.orthoPolynomial(main.hermiteRecurrence(2), 2, 1, { derivative: 3 }).re).toBe(0);
  });
});

test("misuse names the function and the cause", () => {
  expect(() => main.hermiteH(-1, 0)).toThrow("hermiteH: n must be an integer");
  expect(() => real.jacobiP(2, 0, "1", 0)).toThrow("jacobiP: beta must be a number");
  expect(() => batch.laguerreL(2, Infinity, new Float64Array(2))).toThrow("laguerreL: alpha must be finite");
  expect(() => main.orthoPolynomial(main.hermiteRecurrence(2), 2, 0, { normalized: true })).toThrow("at least 3");
});
