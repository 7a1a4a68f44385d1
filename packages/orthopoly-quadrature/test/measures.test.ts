import * as core from "@argand/complex-core/big";
import { expectAllDigits, expectDigits, Random } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, main } from "./entries.js";
import { expectRule, factorial } from "./rules.js";

/** Asserts that a rule integrates the powers up to `degree` as a finer one does. */
function expectDegree(rule, finer, degree): void {
  for (let k = 0; k <= degree; k++) {
    const power = (x) => (x + 1.5) ** k;
    expectDigits(main.integrate(rule, power), main.integrate(finer, power), 13, `degree ${k}`);
  }
}

describe("moments", () => {
  test("k! gives Laguerre's rule, far past where doubles fail", () => {
    expectRule(main.gaussFromMoments(80, factorial), main.gaussLaguerre(80));
    expectRule(big.gaussFromMoments(10, factorial, { digits: 60 }), big.gaussLaguerre(10, 0, { digits: 70 }), 60);
  });

  test("inexact moments are asked for enough digits", () => {
    const { beta } = main.recurrenceFromMoments(25, (k, { digits }) => core.exp((k * k) / 8, { digits }));
    expectAllDigits(
      beta,
      beta.map((_, k) => (k === 0 ? 1 : Math.exp((3 * k - 2) / 4) * Math.expm1(k / 4))),
    );
  });

  test("modified moments of x·e^−x in the Laguerre basis", () => {
    const [moment, basis] = [(k) => (k < 2 ? 1 : 0), main.laguerreRecurrence(39)];
    expectRule(main.gaussFromModifiedMoments(20, moment, basis), main.gaussLaguerre(20, 1));
    expectAllDigits(big.recurrenceFromModifiedMoments(4, moment, basis).beta, [1, 2, 6, 12], 30);
  });

  test("moments of no positive measure, or of too few points, are refused", () => {
    expect(() => main.gaussFromMoments(2, (k) => [1, 0, -1, 0][k])).toThrow("gaussFromMoments: no positive measure");
    expect(() => main.recurrenceFromMoments(3, () => 1)).toThrow(RangeError);
    expect(() => main.gaussFromMoments(2, () => NaN)).toThrow("moment(0) must be finite");
  });
});

describe("data", () => {
  test("the binomial distribution has Krawtchouk's recurrence to the last term", () => {
    const size = 50;
    const nodes = Array.from({ length: size + 1 }, (_, k) => k);
    const weights = nodes.map((k) => Number(factorial(size) / factorial(k) / factorial(size - k)));
    for (const entry of [main, big]) {
      const { alpha, beta } = entry.recurrenceFromDiscrete(size + 1, { nodes, weights });
      expectAllDigits(
        alpha,
        nodes.map(() => size / 2),
      );
      expectAllDigits(
        beta,
        nodes.map((k) => (k === 0 ? 2 ** size : (k * (size + 1 - k)) / 4)),
      );
    }
  });

  test("outliers, repeats and weights of any size agree with /big", () => {
    const random = new Random(Number(process.env.ARGAND_SEED ?? 1));
    for (let round = 0; round < 6 * Number(process.env.ARGAND_POINTS ?? 1); round++) {
      const least = random.pick([0.1, 1e-30, 1e-300]);
      const nodes = Array.from({ length: 60 }, () =>
        random.pick([random.integer(0, 3), 1 / random.uniform(-1, 1) ** 3]),
      );
      const data = { nodes, weights: nodes.map(() => random.logUniform(least, 1)) };
      expectRule(main.gaussFromDiscrete(8, data), big.gaussFromDiscrete(8, data, { digits: 17 }));
    }
  });

  test("points are merged and sorted, and too few are refused", () => {
    const data = { nodes: [3, 0, 3, 7], weights: [1, 2, 4, 0] };
    expect(main.gaussFromDiscrete(2, data)).toEqual({ nodes: Float64Array.of(0, 3), weights: Float64Array.of(2, 5) });
    expect(() => main.gaussFromDiscrete(3, data)).toThrow("too few data points");
    expect(() => main.gaussFromDiscrete(1, { nodes: [1], weights: [-1] })).toThrow(
      "weights[0] must be zero or positive",
    );
  });
});

describe("rules from a recurrence", () => {
  test("the tiniest weights are relatively accurate", () => {
    expectRule(main.gaussFromRecurrence(main.hermiteRecurrence(401)), main.gaussHermite(401));
  });

  test("eigenvectors that decay give back their data", () => {
    const nodes = Array.from({ length: 25 }, (_, k) => 3 ** k);
    const data = { nodes, weights: nodes.map(() => 1) };
    const { alpha, beta } = big.recurrenceFromDiscrete(25, data, { digits: 50 });
    expectRule(big.gaussFromRecurrence({ alpha, beta }), data, 30);
    const rounded = { alpha: alpha.map((x) => x.toNumber()), beta: beta.map((x) => x.toNumber()) };
    expectRule(main.gaussFromRecurrence(rounded), big.gaussFromRecurrence(rounded));
  });

  test("Radau's and Lobatto's rules hold their ends exactly, and have their degrees", () => {
    const [recurrence, finer] = [main.jacobiRecurrence(9, 0.3, -0.6), main.gaussJacobi(20, 0.3, -0.6)];
    const [radau, lobatto] = [main.gaussRadau(recurrence, 1), main.gaussLobatto(recurrence, [-1, 1])];
    expect([radau.nodes[8], lobatto.nodes[0], lobatto.nodes[8]]).toEqual([1, -1, 1]);
    expectDegree(radau, finer, 16);
    expectDegree(lobatto, finer, 15);
    expectAllDigits(big.gaussLobatto(big.legendreRecurrence(3), [-1, 1]).weights, [1 / 3, 4 / 3, 1 / 3], 15);
    expect(() => main.gaussRadau(recurrence, 0)).toThrow("gaussRadau: end must not lie inside the support");
  });

  test.each([1, 2, 7, 10])("Kronrod's extension of %i nodes has degree 3n + 1, and holds the Gauss rule", (n) => {
    const { nodes, weights, gaussWeights } = main.gaussKronrod(n, main.jacobiRecurrence(16, 0.3, -0.2));
    expectDegree({ nodes, weights }, main.gaussJacobi(20, 0.3, -0.2), 3 * n + 1);
    const isGauss = (_, k) => gaussWeights[k] !== 0;
    expectRule({ nodes: nodes.filter(isGauss), weights: gaussWeights.filter(isGauss) }, main.gaussJacobi(n, 0.3, -0.2));
  });

  test("Hermite's Kronrod rules have negative weights for n = 4 and complex nodes for n = 3", () => {
    const rule = main.gaussKronrod(4, main.hermiteRecurrence(7));
    expect(Math.min(...rule.weights)).toBeLessThan(0);
    expectDegree(rule, main.gaussHermite(9), 13);
    expect(() => big.gaussKronrod(3, big.hermiteRecurrence(6))).toThrow("complex nodes");
  });

  test("results survive JSON", () => {
    const stored = (value) => JSON.parse(JSON.stringify(value));
    for (const entry of [main, big]) {
      const recurrence = entry.laguerreRecurrence(5, 0.3);
      expect(entry.gaussFromRecurrence(stored(recurrence))).toEqual(entry.gaussFromRecurrence(recurrence));
    }
    expectDigits(
      main.integrate(stored(main.gaussLaguerre(3)), (x) => x ** 5),
      120,
    );
  });
});

describe("integrate", () => {
  test("maps the rule to an interval, in either direction", () => {
    expectDigits(main.integrate(main.gaussLegendre(20), Math.exp, { interval: [3, 1] }), Math.E - Math.exp(3));
    const rule = main.gaussFromMoments(3, (k) => `1/${k + 1}`);
    expectDigits(
      main.integrate(rule, (x) => x ** 5, { support: [0, 1], interval: [0, 6] }),
      6 ** 5,
    );
  });

  test("gives a complex sum for complex values", () => {
    const wave = (x) => ({ re: Math.cos(x), im: Math.sin(x) });
    expectDigits(main.integrate(main.gaussLaguerre(60), wave), { re: 0.5, im: 0.5 });
  });

  test("weighs the derivative", () => {
    const rule = { nodes: [-1, 1], weights: [1, 1], derivativeWeights: [1 / 3, -1 / 3] };
    expectDigits(
      main.integrate(rule, (x) => x ** 3, { derivative: (x) => 3 * x * x, interval: [0, 4] }),
      64,
    );
    expect(() => main.integrate(rule, Math.exp)).toThrow("integrate: derivative, which this rule needs,");
  });

  test("keeps its digits in /big", () => {
    const sum = big.integrate(big.gaussLegendre(45, { digits: 60 }), (x, { digits }) => core.div(1, x, { digits }).re, {
      interval: [1, 2],
      digits: 60,
    });
    expect(sum).toBeInstanceOf(big.BigFloat);
    expectDigits(sum, core.log(2, { digits: 70 }), 59);
  });
});

test.each([
  (options) => main.gaussLegendre(1e6, options),
  (options) => main.gaussFromWeight(20, { weight: Math.exp, support: [0, 1] }, options),
  (options) => big.gaussFromMoments(20, factorial, options),
])("construction %# reports progress, and stops at its signal", (construction) => {
  const controller = new AbortController();
  const fractions = [];
  const onProgress = ({ fraction }) => fractions.push(fraction) === 3 && controller.abort(new Error("enough"));
  expect(() => construction({ onProgress, signal: controller.signal })).toThrow("enough");
  expect(fractions.map((fraction) => fraction >= 0 && fraction <= 1)).toEqual([true, true, true]);
});
