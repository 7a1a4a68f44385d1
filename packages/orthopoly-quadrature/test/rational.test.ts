import * as core from "@argand/complex-core/big";
import { expectDigits } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, main } from "./entries.js";
import { defect, expectSame, range, repeat, sum, termsOf } from "./properties.js";

const UNIFORM = { weight: () => 1, support: [-1, 1] };
const MOMENTS = { moment: (k) => (k % 2 === 1 ? 0 : `2/${k + 1}`) };
const TRANSFORM = {
  stieltjes(z, { digits }) {
    const o = { digits: digits + 5 };
    return [core.atanh(core.div(1, z, o), o), core.div(1, core.mul(core.sub(1, z, o), core.add(1, z, o), o), o)];
  },
};

const drawPoles = (random, n, gap) => range(n).map(() => random.sign() * (1 + random.logUniform(gap, 10)));
const termsOnly = ({ e, b }) => ({ e, b });

describe("orthogonal rational functions", () => {
  test("are orthonormal, with repeated and infinite poles", () => {
    const rule = main.gaussJacobi(60, 0.5, -0.25);
    const measure = { weight: (_, { left, right }) => right ** 0.5 * left ** -0.25, support: [-1, 1] };
    repeat(3, (random) => {
      const choices = [...drawPoles(random, 4, 0.3), Infinity];
      const poles = range(random.integer(1, 8)).map(() => random.pick(choices));
      const stored = JSON.parse(JSON.stringify(main.rationalRecurrence(poles, measure)));
      const values = range(poles.length + 1).map((n) => rule.nodes.map((x) => main.rationalFunction(stored, n, x).re));
      values.forEach((f, j) =>
        values.forEach((g, k) => {
          const product = sum(rule.weights.map((w, i) => w * f[i] * g[i])) / sum(rule.weights);
          expect(Math.abs(product - (j === k ? 1 : 0)), `${poles}`).toBeLessThan(1e-12);
        }),
      );
    });
  });

  test("come alike from a weight and from its Stieltjes transform, however close the poles", () => {
    repeat(4, (random) => {
      const poles = drawPoles(random, random.integer(1, 12), 1e-12);
      const want = termsOnly(big.rationalRecurrence(poles, TRANSFORM));
      expectSame(termsOnly(main.rationalRecurrence(poles, UNIFORM)), want, 13, `${poles}`);
      expectSame(termsOnly(main.rationalRecurrence(poles, TRANSFORM)), want);
    });
  });

  test("come alike from moments, a long recurrence and a long rule", () => {
    repeat(2, (random) => {
      const poles = drawPoles(random, random.integer(1, 6), 0.2);
      const want = termsOnly(big.rationalRecurrence(poles, TRANSFORM, { digits: 40 }));
      const o = { digits: 30 };
      for (const measure of [
        MOMENTS,
        big.legendreRecurrence(90, { digits: 40 }),
        big.gaussLegendre(90, { digits: 40 }),
      ]) {
        expectSame(termsOnly(big.rationalRecurrence(poles, measure, o)), want, 30);
      }
    });
  });

  test("are the orthonormal polynomials when every pole is infinite", () => {
    const { e, b } = main.rationalRecurrence([Infinity, -Infinity], UNIFORM);
    expectSame(e, [Math.sqrt(3), Math.sqrt(15) / 2]);
    expect(b).toEqual(Float64Array.of(0, 0));
  });

  test("give a continued fraction that interpolates the transform, and are infinite at their poles", () => {
    const poles = [1.5, -2, 3, -1.25];
    const rational = main.rationalRecurrence(poles, UNIFORM);
    for (const a of poles) expectDigits(main.stieltjesApproximant(rational, a), Math.atanh(1 / a));
    expect(main.rationalFunction(rational, 2, -2).re).toBe(Infinity);
    expect(big.rationalFunction(rational, 2, -2).re.isFinite()).toBe(false);
  });

  test("give a Gauss rule that is exact for double poles, and a simple last one", () => {
    repeat(5, (random) => {
      const poles = drawPoles(random, random.integer(1, 12), 0.01);
      const rule = main.gaussRational(poles, random.pick([UNIFORM, UNIFORM, TRANSFORM]));
      const mass = Math.round(sum(rule.weights));
      expectDigits(sum(rule.weights), mass);
      poles.forEach((a, k) => {
        expect(
          defect(
            termsOf(rule, (x) => 1 / (a - x)),
            mass * Math.atanh(1 / a),
          ),
        ).toBeLessThan(1e-13);
        const squares = defect(
          termsOf(rule, (x) => (a - x) ** -2),
          mass / ((a - 1) * (a + 1)),
        );
        if (k + 1 < poles.length) expect(squares).toBeLessThan(1e-13);
      });
    });
    expectDigits(sum(main.gaussRational([2, 3], UNIFORM).weights), 2);
  });

  test("take a weight with a heavy tail", () => {
    const rule = main.gaussRational([-1, -1, -1], { weight: (x) => (1 + x) ** -3, support: [0, Infinity] });
    for (const k of range(6)) expectDigits(sum(termsOf(rule, (x) => (1 + x) ** -k)), 1 / (k + 2));
  });

  test("refuse a pole on the support, however the measure is given", () => {
    for (const measure of [UNIFORM, MOMENTS, main.legendreRecurrence(9), main.gaussLegendre(9), TRANSFORM]) {
      expect(() => main.rationalRecurrence([2, 0.5], measure)).toThrow(
        /rationalRecurrence: .*poles\[1\].* on the support/,
      );
    }
    expect(() => main.gaussRational([1], UNIFORM)).toThrow(/on the support/);
    expect(() => main.gaussRational([0], { weight: () => 1, support: [1, 2] })).toThrow(/must be nonzero/);
    expect(() => main.gaussRational([2, 2], TRANSFORM)).toThrow(/finite and distinct/);
  });

  test("refuse a transform in doubles once its rounding would show", () => {
    const rounded = { stieltjes: (z) => [Math.atanh(1 / z.toNumber()), 1 / (1 - z.toNumber() ** 2)] };
    expectSame(main.rationalRecurrence([1.5], rounded).e, main.rationalRecurrence([1.5], UNIFORM).e);
    expect(() => main.rationalRecurrence([1.5, -1.5, 3, -3], rounded)).toThrow(/stieltjes returns doubles/);
  });
});
