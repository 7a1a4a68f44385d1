import { readFileSync } from "node:fs";
import { exp } from "@argand/complex-core";
import * as core from "@argand/complex-core/big";
import { correctDigits, expectAllDigits, expectDigits, Random } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, main } from "./entries.js";

const CASES = readFileSync(new URL("fixtures/laguerre-type.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

// ARGAND_POINTS=4 runs every case.
const STRIDE = Math.ceil(4 / Number(process.env.ARGAND_POINTS ?? 1));

const CUBIC = { alpha: 2.8, q: [1.5, 0, 0, 0.7] };
const hasTwoWells = ({ field }) => field.q[1] === 96;

function expectCase(entry, { fn, n, field: given, z, want }, digits, options?) {
  const q = entry === big ? core.exp : exp;
  const field = given.q === "exp" ? { ...given, q, qPrime: q } : given;
  const label = `${fn} at n = ${n}, ${JSON.stringify({ ...given, z })}`;
  if (z !== undefined) return expectDigits(entry[fn](n, field, z, options), want, digits, label);
  const result = entry[fn](n, field, options);
  for (const key of Object.keys(want)) expectDigits(result[key], want[key], digits, `${key} of ${label}`);
}

describe("against the exact recurrence", () => {
  const usual = CASES.filter((item) => !hasTwoWells(item));

  // Each degree has 14 cases, so the offset takes the sample through all the regions.
  test.each([...new Set(usual.map(({ n }) => n))].map((n, offset) => [n, offset]))("n = %i", (n, offset) => {
    const sample = usual.filter((item) => item.n === n).filter((_, j) => (j + offset) % STRIDE === 0);
    for (const item of sample) expectCase(main, item, 13);
  });

  test("/big, by the expansion and by the recurrence", () => {
    for (const n of [20, 150, 250]) {
      const sample = usual.filter((item) => item.n === n).filter((_, j) => j % (n === 150 ? 14 : 3) === 0);
      for (const item of sample) expectCase(big, item, 24, { digits: 25 });
    }
  });

  test("a field with two wells, for which there is no expansion", () => {
    const item = CASES.find(hasTwoWells);
    expectCase(main, item, 13);
    expect(() => main.laguerreTypeCoefficients(35, item.field, { terms: 2 })).toThrow(/one interval/);
  });
});

describe("the expansion cut short", () => {
  test.each([
    ["the hard end", 0.001],
    ["the lens", 0.5],
    ["the soft end", 0.999],
    ["the outer region", { re: 1.5, im: 1 }],
  ])("gains a power of n with each term in %s", (_, z) => {
    const n = 10_000;
    const x = core.mul(z, main.mrsNumber(n, CUBIC));
    const digits = (terms) => correctDigits(big.laguerreTypePolynomial(n, CUBIC, x, { terms }), truth);
    const truth = big.laguerreTypePolynomial(n, CUBIC, x);
    for (const terms of [1, 2, 3, 4]) expect(Math.abs(digits(terms) - 3.7 * terms)).toBeLessThan(1.8);
  });

  test("has the leading coefficients b/2 and b²/16", () => {
    const { alpha, beta } = main.laguerreTypeCoefficients(150, { q: [0, 0, 1] }, { terms: 1 });
    expectAllDigits([alpha, beta], [10, 25]);
  });
});

describe("the classical cases", () => {
  test("Laguerre's recurrence at n = 10¹⁵", () => {
    const { alpha, beta } = big.laguerreTypeCoefficients(1e15, { alpha: "1/3", q: [0, 1] }, { digits: 60 });
    const options = { digits: 70 };
    expectDigits(alpha, core.add(2e15, "4/3", options), 59);
    expectDigits(beta, core.mul(1e15, core.add(1e15, "1/3", options), options), 59);
  });

  test("Laguerre's polynomials at seeded points, at the ends and at the doubles next to zeros", () => {
    const random = new Random(Number(process.env.ARGAND_SEED ?? 1));
    const n = 140;
    const zeros = main.gaussLaguerre(n).nodes;
    const points = [0, 5e-324, 4 * n, zeros[0], zeros[70], zeros[n - 1]];
    for (let k = 0; k < 48 / STRIDE; k++)
      points.push(random.ring(1e-2, 600, { re: random.pick([0, 2 * n, 4 * n]), im: 0 }));
    for (const z of points) {
      expectDigits(main.laguerreTypePolynomial(n, { q: [0, 1] }, z), big.laguerreL(n, 0, z), 13, JSON.stringify(z));
    }
  });

  test.each([1, 6, 301, 302])("Hermite's polynomial of degree %i", (n) => {
    const z = { re: -3.25, im: 0.5 };
    let norm = core.sqrt(core.acos(-1));
    for (let k = 1; k <= n; k++) norm = core.mul(norm, 2 * k);
    expectDigits(main.hermiteTypePolynomial(n, { q: [0, 1] }, z), core.div(big.hermiteH(n, z), core.sqrt(norm)));
  });

  test("scaling keeps far values in range, or rounds them to zero", () => {
    expectDigits(main.laguerreTypePolynomial(1e12, { q: [0, 1] }, 0, { scaled: true }), 1);
    expect(main.laguerreTypePolynomial(500, { q: [0, 1] }, 1e300, { scaled: true }).re).toBe(0);
  });
});

describe("gaussLaguerreType", () => {
  test("gives Laguerre's rule", () => {
    const [got, want] = [
      main.gaussLaguerreType(3000, { alpha: -0.75, q: [0, 1] }, { scaled: true }),
      main.gaussLaguerre(3000, -0.75, { scaled: true }),
    ];
    expectAllDigits(got.nodes, want.nodes);
    expectAllDigits(got.weights, want.weights);
  });

  test.each([25, 1000])("with %i nodes has the moments of x³e^(−x⁴)", (n) => {
    const { nodes, weights } = main.gaussLaguerreType(n, { alpha: 3, q: [0, 0, 0, 0, 1] });
    const moment = (k) => weights.reduce((sum, weight, j) => sum + weight * nodes[j] ** k, 0);
    expectAllDigits([0, 4, 40].map(moment), [1 / 4, 1 / 4, 3628800 / 4]);
  });

  test("has the mass E₁(1) for Q = eˣ", () => {
    const { weights } = main.gaussLaguerreType(12, { q: exp, qPrime: exp });
    expectDigits(
      weights.reduce((sum, weight) => sum + weight),
      "0.21938393439552027368",
    );
  });

  test("/big gives Laguerre's rule", () => {
    const [got, want] = [
      big.gaussLaguerreType(250, { q: [0, 1] }, { digits: 20 }),
      big.gaussLaguerre(250, 0, { digits: 22 }),
    ];
    expectAllDigits(got.nodes, want.nodes, 20);
    expectAllDigits(got.weights, want.weights, 20);
  });
});

test("mrsNumber solves the quadratic case, and agrees between coefficients and callbacks", () => {
  expectDigits(big.mrsNumber(7, { q: [5, -3, 1] }), core.div(core.add(3, core.sqrt(177)), 3), 29);
  const q = ({ re }) => re ** 2 - 3 * re;
  expectDigits(main.mrsNumber(7, { q, qPrime: ({ re }) => 2 * re - 3 }), (3 + Math.sqrt(177)) / 3);
});

test("bad fields are refused with their cause", () => {
  const at = (field) => () => main.laguerreTypeCoefficients(100, field);
  expect(at({ q: [0, 1, -1] })).toThrow(/not integrable/);
  expect(at({ q: [3] })).toThrow(/not integrable/);
  expect(at({ q: [0, 1], alpha: -1 })).toThrow(/alpha must be above −1/);
  expect(at({ q: [0, NaN] })).toThrow(/q\[1\] must be finite/);
  expect(at({ q: [0, -1e15, 1] })).toThrow(/falls too far/);
  expect(at({ q: exp })).toThrow(/qPrime must be a function/);
  expect(at({ q: exp, qPrime: ({ re }) => 2 * Math.exp(re) })).toThrow(/not the derivative/);
  expect(at({ q: exp, qPrime: () => ({ re: 1, im: 1 }) })).toThrow(/must be real/);
  expect(() => main.hermiteTypePolynomial(3, { q: [0, 1], alpha: 1 }, 0)).toThrow(/unknown key "alpha"/);
  expect(() => main.gaussLaguerreType(0, CUBIC)).toThrow(/n must be an integer/);
});
