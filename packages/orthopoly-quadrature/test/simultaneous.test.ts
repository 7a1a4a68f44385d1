import { gamma } from "@argand/gamma/real";
import { expectDigits } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, entries, main } from "./entries.js";
import {
  defect,
  drawExponent,
  expectEntriesAgree,
  expectExact,
  expectSame,
  range,
  repeat,
  sum,
  termsOf,
} from "./properties.js";

/** x^(p/7) on [0, 1]. */
const power = (p) => ({ moment: (k) => `7/${7 * k + p + 7}`, exact: (k) => 7 / (7 * k + p + 7) });

/** 1 on [a, b], for whole a and b. */
const interval = (a, b) => ({
  moment: (k) => `${BigInt(b) ** BigInt(k + 1) - BigInt(a) ** BigInt(k + 1)}/${k + 1}`,
  exact: (k) => (b ** (k + 1) - a ** (k + 1)) / (k + 1),
});

const part = ({ nodes, weights }, j) => ({ nodes, weights: weights[j] });

function drawMeasures(random) {
  const r = random.integer(2, 4);
  const start = random.integer(-3, 0);
  // Jacobi–Piñeiro weights on one interval, or an Angelesco system on several.
  return random.pick([
    range(r).map((j) => power(j + start)),
    range(r).map((j) => interval(start + 2 * j, start + 2 * j + random.integer(1, 2))),
  ]);
}

describe("simultaneous rules", () => {
  test("integrate measure j to degree n + n_j − 1, on the stepline and off it", () => {
    repeat(12, (random) => {
      const measures = drawMeasures(random);
      const index = measures.map(() => random.integer(0, 5));
      index[0]++;
      const n = sum(index);
      const [stepline, other] = [{}, { index }].map((options) => main.simultaneousGauss(n, measures, options));
      measures.forEach(({ exact }, j) => {
        expectExact(part(stepline, j), n + Math.ceil((n - j) / measures.length) - 1, exact, "stepline");
        expectExact(part(other, j), n + index[j] - 1, exact, String(index));
      });
    });
  });

  test("are exact to no higher degree", () => {
    const measures = [interval(-2, 0), interval(0, 1)];
    const rule = main.simultaneousGauss(4, measures, { index: [3, 1] });
    expect(
      defect(
        termsOf(part(rule, 0), (x) => x ** 7),
        measures[0].exact(7),
      ),
    ).toBeGreaterThan(1e-6);
    expect(
      defect(
        termsOf(part(rule, 1), (x) => x ** 5),
        measures[1].exact(5),
      ),
    ).toBeGreaterThan(1e-6);
  });

  test("are Gauss's rule when one measure takes every condition", () => {
    const rule = main.simultaneousGauss(5, [main.legendreRecurrence(5), power(1)], { index: [5, 0] });
    expectSame(part(rule, 0), main.gaussLegendre(5));
  });

  test("come equally from the stepline recurrence, whose polynomials are orthogonal to every measure", () => {
    repeat(6, (random) => {
      const measures = drawMeasures(random);
      const n = random.integer(1, 10);
      const stored = JSON.parse(JSON.stringify(big.multipleRecurrence(n, measures, { digits: 60 })));
      expectSame(main.simultaneousGauss(n, measures), big.simultaneousGaussFromRecurrence(stored), 13);
    });
    const multiple = main.multipleRecurrence(5, [interval(-1, 0), interval(0, 2)]);
    const value = (x) => main.multiplePolynomial(multiple, 5, x).re;
    const { nodes, weights } = main.gaussLegendre(6);
    for (const [centre, radius, count] of [
      [-0.5, 0.5, 3],
      [1, 1, 2],
    ]) {
      const rule = { nodes: nodes.map((x) => centre + radius * x), weights };
      for (const k of range(count))
        expect(
          defect(
            termsOf(rule, (x) => x ** k * value(x)),
            0,
          ),
        ).toBeLessThan(1e-13);
    }
  });

  test("have their degrees for both Bessel pairs", () => {
    repeat(6, (random) => {
      const n = random.integer(1, 16);
      const [nu, alpha, c] = [random.uniform(0, 4), random.uniform(-0.9, 3), random.logUniform(0.3, 5)];
      const [pairK, pairI] = [main.simultaneousGaussBesselK(n, nu, alpha), main.simultaneousGaussBesselI(n, alpha, c)];
      for (const j of [0, 1]) {
        const degree = n + Math.ceil((n - j) / 2) - 1;
        expectExact(part(pairK, j), degree, (k) => gamma(k + alpha + nu + j + 1) * gamma(k + alpha + 1), "K");
        // Term by term in the series of I.
        const s = alpha + j + 1;
        const term = (k, m) => gamma(k + m + s) / gamma(m + s) / gamma(m + 1) / c ** (k + m + s);
        expectExact(part(pairI, j), degree, (k) => sum(range(70).map((m) => term(k, m))), "I");
      }
    });
  });

  test("keep the least weight of the K pair at n = 50", () => {
    const { weights } = main.simultaneousGaussBesselK(50, 0, 1);
    expectDigits(weights[0][49], big.simultaneousGaussBesselK(50, 0, 1, { digits: 40 }).weights[0][49]);
    expect(Math.round(Math.log10(weights[0][49]))).toBe(-98);
  });

  test("agree with /big over the whole range", () => {
    repeat(5, (random) => {
      const n = random.integer(1, 20);
      expectEntriesAgree(entries, "simultaneousGaussBesselK", [n, random.logUniform(1e-6, 1e5), drawExponent(random)]);
      expectEntriesAgree(entries, "simultaneousGaussBesselI", [n, drawExponent(random), random.logUniform(1e-4, 1e4)]);
    });
  });

  test("take weights where doubles fix the rule, and refuse them where they do not", () => {
    const apart = [
      [-2, 0],
      [0, 1],
    ].map((support) => ({ weight: () => 1, support }));
    expectSame(main.simultaneousGauss(4, apart), big.simultaneousGauss(4, [interval(-2, 0), interval(0, 1)]));
    const together = [(x) => x ** (1 / 7), (x) => x ** (3 / 7)].map((weight) => ({ weight, support: [0, 1] }));
    expect(() => main.simultaneousGauss(12, together)).toThrow(/simultaneousGauss: weights sampled in doubles/);
  });

  test("need no polynomial of lower degree to exist", () => {
    const even = [interval(-1, 1), interval(-2, 2)];
    expect(() => main.multipleRecurrence(4, even)).toThrow(/multipleRecurrence: zero pivot/);
    const rule = main.simultaneousGauss(4, even);
    even.forEach(({ exact }, j) => expectExact(part(rule, j), 5, exact));
  });

  test("name what makes them impossible", () => {
    const tripled = { moment: (k) => `3/${k + 1}` };
    expect(() => main.simultaneousGauss(4, [power(0), tripled])).toThrow(/zero pivot/);
    expect(() => main.multipleRecurrence(4, [power(0), tripled])).toThrow(/zero pivot/);
    const complex = {
      coefficients: [
        [0, 0],
        [0, -1],
        [0, 0],
      ],
      initial: [[1], [1, 1]],
    };
    expect(() => main.simultaneousGaussFromRecurrence(complex)).toThrow(/nodes are not all real/);
    expect(() => main.simultaneousGauss(4, [power(0), power(1)], { index: [1, 1] })).toThrow(/sum of index/);
    expect(() => main.simultaneousGaussBesselI(4, 0, 0)).toThrow(/simultaneousGaussBesselI: c must be/);
  });
});
