import { readFileSync } from "node:fs";
import { expectDigits } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, entries, main } from "./entries.js";
import { drawExponent, expectEntriesAgree, expectSame, range, repeat, sum } from "./properties.js";

/** The columns of the derivative's matrix in an orthonormal basis, by differentiating its recurrence. */
function derivativeColumns({ alpha, beta }, n) {
  const root = (j) => (j > 0 ? Math.sqrt(beta[j]) : 0);
  const columns = [Array(n + 1).fill(0)];
  for (let j = 0; j < n; j++) {
    const [d, before] = [columns[j], columns[j - 1] ?? columns[0]];
    const timesX = (i) =>
      (alpha[i] - alpha[j]) * d[i] + root(i) * (d[i - 1] ?? 0) + (i < n ? root(i + 1) * d[i + 1] : 0);
    columns.push(d.map((_, i) => (timesX(i) + (i === j ? 1 : 0) - root(j) * before[i]) / root(j + 1)));
  }
  return columns;
}

function expectExtremal({ constant, coefficients }, recurrence, k, random, label) {
  const n = coefficients.length - 1;
  const columns = derivativeColumns(recurrence, n);
  const forward = (x) => range(k).reduce((y) => y.map((_, i) => sum(columns.map((d, j) => d[i] * y[j]))), x);
  const back = (x) => range(k).reduce((y) => columns.map((d) => sum(d.map((entry, i) => entry * y[i]))), x);
  expectDigits(Math.hypot(...coefficients), 1);
  expect(coefficients[n]).toBeGreaterThan(0);
  expectDigits(Math.hypot(...forward([...coefficients])), constant, 12, label);
  // The power method climbs to the best ratio from any start.
  let x = range(n + 1).map(() => random.uniform(-1, 1));
  for (let step = 0; step < 30; step++) {
    const length = Math.hypot(...x);
    expect(Math.hypot(...forward(x)) / length, label).toBeLessThan(constant * (1 + 1e-12));
    x = back(forward(x.map((entry) => entry / length)));
  }
}

describe("Markov constants", () => {
  test("are attained by their polynomials, and by no other exceeded", () => {
    repeat(25, (random) => {
      const n = random.integer(1, 16);
      const [k, a] = [random.integer(1, Math.min(n, 5)), random.uniform(-0.99, 6)];
      // Equal exponents split the problem into an odd and an even half.
      const b = random.pick([a, a + 1e-9, random.uniform(-0.99, 6)]);
      const label = `${[n, k, a, b]}`;
      expectExtremal(main.markovHermite(n, k), main.hermiteRecurrence(n + 1), k, random, label);
      expectExtremal(main.markovLaguerre(n, k, a), main.laguerreRecurrence(n + 1, a), k, random, label);
      expectExtremal(main.markovJacobi(n, k, a, b), main.jacobiRecurrence(n + 1, a, b), k, random, label);
    });
  });

  test("match mpmath's singular values and Bessel zeros", () => {
    const lines = readFileSync(new URL("fixtures/markov.jsonl", import.meta.url), "utf8")
      .trim()
      .split("\n");
    for (const { fn, args, want } of lines.map((line) => JSON.parse(line))) {
      expectSame(main[fn](...args), want, 13, `${fn}(${args})`);
      expectSame(big[fn](...args, { digits: 36 }), want, 35, `${fn}(${args})`);
    }
  });

  test("follow Turán's formula and lie within Dörfler's bounds", () => {
    expectDigits(main.markovLaguerre(500, 1).constant, 1 / (2 * Math.sin(Math.PI / 2002)));
    repeat(10, (random) => {
      const [n, s] = [random.integer(3, 60), random.uniform(-0.99, 20)];
      const square = main.markovLaguerre(n, 1, s).constant ** 2;
      const linear = ((2 * s * s + 5 * s + 6) * n) / (3 * (s + 1) * (s + 2));
      expect(square).toBeGreaterThan((n ** 2 / (s + 1) + linear + (s + 6) / (3 * (s + 2))) / (s + 3));
      expect(square).toBeLessThan((n * (n + 1)) / (2 * (s + 1)));
    });
  });

  test("approach their limits", () => {
    const extrapolated = (f) => 2 * f(200) - f(100);
    expectDigits(
      extrapolated((n) => main.markovLaguerre(n, 1, 1.5).constant / n),
      main.markovLaguerreLimit(1.5),
      3,
    );
    expectDigits(
      extrapolated((n) => main.markovJacobi(n, 1, 2, 0.5).constant / n ** 2),
      main.markovJacobiLimit(2, 0.5),
      3,
    );
  });

  test("agree with /big over the whole range, in the smallest coefficients too", () => {
    repeat(6, (random) => {
      const n = random.integer(1, 30);
      const [k, a, b] = [random.integer(1, n), drawExponent(random, 1e6), drawExponent(random, 1e6)];
      expectEntriesAgree(entries, "markovLaguerre", [n, k, a]);
      expectEntriesAgree(entries, "markovJacobi", [n, k, a, b]);
      expectEntriesAgree(entries, "markovJacobiLimit", [a, b]);
    });
  });

  test("bound polynomials with positive coefficients, and are attained by a power", () => {
    repeat(20, (random) => {
      const [n, a] = [random.integer(1, 8), random.uniform(-0.9, 4)];
      const { nodes, weights } = main.gaussLaguerre(n + 1, a);
      const norm = (c) =>
        Math.sqrt(sum(nodes.map((x, i) => weights[i] * sum(c.map((entry, j) => entry * x ** j)) ** 2)));
      const ratio = (c) => norm(c.slice(1).map((entry, j) => entry * (j + 1))) / norm(c);
      const { constant } = main.markovNonnegative(n, a);
      expect(ratio(range(n + 1).map(() => random.logUniform(1e-6, 1)))).toBeLessThan(constant * (1 + 1e-13));
      expectDigits(Math.max(...range(n).map((j) => ratio([...Array(j + 1).fill(0), 1]))), constant);
    });
  });

  test("in the maximum norm are derivatives of Chebyshev's polynomial at 1", () => {
    // T₄ = 8x⁴ − 8x² + 1
    expect(range(6).map((k) => main.markovUniform(4, k).constant)).toEqual([1, 16, 80, 192, 192, 0]);
  });

  test("are 1 for no derivative and 0 for too many", () => {
    expect([0, 4].map((k) => main.markovJacobi(3, k, 1, 2).constant)).toEqual([1, 0]);
    expect(() => main.markovLaguerre(3, 1, -1)).toThrow(/markovLaguerre: alpha must be above -1/);
    expect(() => main.markovLaguerre(5000, 2000)).toThrow(/k\(n − k\) must be at most/);
  });
});
