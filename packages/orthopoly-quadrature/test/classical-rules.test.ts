import { readFileSync } from "node:fs";
import { expectAllDigits, expectDigits, Random } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, main } from "./entries.js";
import { expectRule } from "./rules.js";

const lines = readFileSync(new URL("fixtures/classical-rules.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n");

test.each(lines.map((line) => JSON.parse(line)))(
  "$fn $args has the reference points",
  ({ fn, args, indices, ...want }) => {
    const pick = ({ nodes, weights }) => ({
      nodes: indices.map((k) => nodes[k]),
      weights: indices.map((k) => weights[k]),
    });
    expectRule(pick(main[fn](...args)), want);
    if (args[0] < 1100) expectRule(pick(big[fn](...args, { digits: 36 })), want, 36);
  },
);

describe("every node and weight agrees with /big", () => {
  const power = (r) =>
    r.pick([r.logUniform(2e-16, 1) - 1, r.uniform(-1, 3), r.logUniform(1, 1e3), r.logUniform(1, 1e4)]);
  const scaled = (r) => ({ scaled: r.uniform() < 0.5 });
  const families = {
    gaussLegendre: () => [{}],
    gaussJacobi: (r) => [power(r), power(r), {}],
    gaussGegenbauer: (r) => [r.logUniform(1e-15, 1e3) - 0.5, {}],
    gaussChebyshev: (r) => [{ kind: r.integer(1, 4) }],
    gaussLaguerre: (r) => [power(r), scaled(r)],
    gaussHermite: (r) => [scaled(r)],
  };
  test.each(Object.keys(families))("%s", (fn) => {
    const random = new Random(Number(process.env.ARGAND_SEED ?? 1));
    for (let round = 0; round < Number(process.env.ARGAND_POINTS ?? 1); round++) {
      for (const n of [
        1,
        2,
        random.integer(3, 12),
        random.integer(13, 80),
        random.integer(81, 87),
        random.integer(301, 500),
      ]) {
        const args = families[fn](random);
        const want = big[fn](n, ...args.slice(0, -1), { ...args.at(-1), digits: 17 });
        expectRule(main[fn](n, ...args), want, 13, `${fn}(${n}, ${JSON.stringify(args)})`);
      }
    }
  });
});

describe("large rules", () => {
  test("Chebyshev's rule of the third kind has its closed form at a million nodes", () => {
    const n = 1e6;
    const { nodes, weights } = main.gaussChebyshev(n, { kind: 3 });
    let worst = 0;
    for (let k = 0; k < n; k++) {
      const node = Math.sin((Math.PI * (2 * k - n + 1.5)) / (2 * n + 1));
      const weight = ((4 * Math.PI) / (2 * n + 1)) * Math.sin((Math.PI * (k + 1)) / (2 * n + 1)) ** 2;
      worst = Math.max(worst, Math.abs(nodes[k] / node - 1), Math.abs(weights[k] / weight - 1));
    }
    expect(worst).toBeLessThan(1e-13);
  });

  test("Hermite's nodes are the roots of Laguerre's, with the same scaled weights", () => {
    const n = 200_000;
    const hermite = main.gaussHermite(2 * n, { scaled: true });
    const laguerre = main.gaussLaguerre(n, -0.5, { scaled: true });
    const errors = laguerre.nodes.map((x, k) =>
      Math.max(
        Math.abs(hermite.nodes[n + k] ** 2 / x - 1),
        Math.abs((2 * hermite.weights[n + k]) / laguerre.weights[k] - 1),
      ),
    );
    expect(errors.reduce((most, error) => Math.max(most, error))).toBeLessThan(1e-13);
  });

  test("Laguerre's weights hold where x is in the thousands", () => {
    expectAllDigits(main.gaussLaguerre(2500, 300.7).weights, big.gaussLaguerre(2500, 300.7, { digits: 16 }).weights);
  });

  test("Legendre's rule integrates a fast oscillation", () => {
    expectDigits(
      main.integrate(main.gaussLegendre(100_001), (x) => Math.cos(5e4 * x) ** 2),
      1 + Math.sin(1e5) / 1e5,
      12,
    );
  });
});

test("nodes at and next to zero are relatively accurate", () => {
  for (const n of [1, 5, 1001]) {
    for (const { nodes } of [main.gaussLegendre(n), main.gaussHermite(n)]) expect(nodes[n >> 1]).toBe(0);
  }
  expect(main.gaussJacobi(2, 4, 1).nodes[1]).toBe(0);
  expectRule(main.gaussJacobi(41, 1e-20, 0), big.gaussJacobi(41, 1e-20, 0));
  expectRule(main.gaussJacobi(2, 4 + 2 ** -50, 1), big.gaussJacobi(2, 4 + 2 ** -50, 1));
});

test.each([
  ["legendreRecurrence", "gaussLegendre", []],
  ["jacobiRecurrence", "gaussJacobi", [-0.25, -0.75]],
  ["jacobiRecurrence", "gaussJacobi", [150, -0.999]],
  ["laguerreRecurrence", "gaussLaguerre", [2.5]],
  ["hermiteRecurrence", "gaussHermite", []],
])("%s gives %s at %j", (name, rule, parameters) => {
  const [rounded, long] = [main[name](12, ...parameters), big[name](12, ...parameters)];
  expectAllDigits(rounded.alpha, long.alpha, 15);
  expectAllDigits(rounded.beta, long.beta, 15);
  expectRule(main[rule](12, ...parameters), big.gaussFromRecurrence(long));
});

test("misuse names the function and the cause", () => {
  for (const n of [0, 2.5, NaN, 1e7 + 1])
    expect(() => main.gaussLegendre(n)).toThrow(/gaussLegendre: n must be an integer/);
  expect(() => main.gaussJacobi(3, -1, 0)).toThrow("gaussJacobi: alpha must be above −1");
  expect(() => main.gaussLaguerre(3, 1e300)).toThrow("gaussLaguerre: alpha must be at most 1e4");
  expect(() => main.gaussGegenbauer(3, -0.5)).toThrow("gaussGegenbauer: lambda must be above");
  expect(() => main.gaussHermite(3, { scale: true })).toThrow('unknown option "scale"');
  expect(() => big.gaussChebyshev(3, { kind: 5 })).toThrow("gaussChebyshev: kind must be");
});
