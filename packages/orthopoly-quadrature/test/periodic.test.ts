import * as core from "@argand/complex-core/big";
import { expectDigits } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, entries, main } from "./entries.js";
import { expectEntriesAgree, expectExact, expectSame, range, repeat, sum, termsOf } from "./properties.js";

describe("Szegő–Bernstein rules", () => {
  test("have degree 2n − 1", () => {
    // The midpoint rule in the angle converges like e^(−2Nb).
    const angles = range(4000).map((j) => (Math.PI * (j + 0.5)) / 4000);
    repeat(15, (random) => {
      const [n, nu, b] = [random.integer(1, 12), random.integer(0, 8), random.logUniform(0.01, 3)];
      const weight = (t) => (Math.PI / 4000) * (2 * Math.sinh(b / 2) ** 2 + 2 * Math.sin(t / 2) ** 2) ** -nu;
      const fine = { nodes: angles.map(Math.cos), weights: angles.map(weight) };
      const shifted = ({ nodes, weights }) => ({ nodes: nodes.map((x) => x + 1), weights });
      const moment = (k) => sum(termsOf(shifted(fine), (x) => x ** k));
      expectExact(shifted(main.gaussSzegoBernstein(n, nu, b)), 2 * n - 1, moment, `${[n, nu, b]}`);
    });
  });

  test("are the Gauss rules of their recurrences over the whole range", () => {
    repeat(15, (random) => {
      const [n, nu] = [random.integer(1, 12), random.integer(1, 12)];
      const b = random.pick([random.logUniform(1e-20, 1), random.logUniform(0.01, 100)]);
      const want = big.gaussFromRecurrence(big.szegoBernsteinRecurrence(n, nu, b, { digits: 120 }));
      expectSame(main.gaussSzegoBernstein(n, nu, b), want, 13, `${[n, nu, b]}`);
      expectEntriesAgree(entries, "szegoBernsteinRecurrence", [n, nu, b]);
    });
  });

  test("have the paper's coefficients for ν = 2, and then Chebyshev's exactly", () => {
    for (const b of [0.01, 1, 200]) {
      const [e, s, c] = [Math.exp(-b), Math.sinh(b), Math.cosh(b)];
      const alpha = [1 / c, (-e * s) / c, 0, 0];
      const beta = [(Math.PI * c) / s ** 3, (-Math.expm1(-2 * b) * (s / c) ** 2) / 2, (1 + e * e) / 4, 0.25];
      expectSame(main.szegoBernsteinRecurrence(4, 2, b), { alpha, beta });
    }
  });

  test("refuse a pole on the interval", () => {
    expect(() => main.gaussSzegoBernstein(4, 1, 0)).toThrow(/gaussSzegoBernstein: b must be from/);
    expect(() => main.gaussSzegoBernstein(4, 1.5, 1)).toThrow(/nu must be an integer/);
  });
});

describe("integratePeriodic", () => {
  test("gives the Fourier transforms of simple and double poles, exactly with enough nodes", () => {
    repeat(8, (random) => {
      const [m, b] = [random.integer(0, 4), random.logUniform(1e-6, 1)];
      const f = (t) => ({ re: Math.cos(m * t), im: Math.sin(m * t) });
      const simple = (Math.PI * Math.exp(-m * b)) / b;
      for (const options of [{}, { nodes: 3 }]) {
        expectDigits(main.integratePeriodic(f, [b], options).value, simple);
        expectDigits(main.integratePeriodic(f, [b, b], options).value, (simple * (1 + m * b)) / (2 * b * b));
      }
    });
  });

  test("matches an integral over the line for any poles and numerator", () => {
    repeat(5, (random) => {
      const choices = range(3).map(() => random.logUniform(0.3, 2));
      const bs = range(random.integer(6, 8)).map(() => random.pick(choices));
      const numerator = [random.uniform(0.5, 1), random.uniform(0, 2)];
      const f = (t) => Math.exp(Math.sin(t + 1));
      const integrand = (t) =>
        bs.reduce((rest, b) => rest / (t * t + b * b), f(t) * (numerator[0] + numerator[1] * t * t));
      const want = sum(range(6401).map((j) => integrand((j - 3200) / 32))) / 32;
      expectDigits(main.integratePeriodic(f, bs, { numerator }).value, want, 13, `${bs}`);
      const { value, error } = main.integratePeriodic(f, bs, { numerator, nodes: random.integer(2, 8) });
      expect(Math.abs(value.re - want), `${bs}`).toBeLessThan(error + 1e-13 * want);
    });
  });

  test("is not harmed by poles that nearly coincide", () => {
    const f = (t) => 1 / (2 + Math.cos(t));
    expectDigits(main.integratePeriodic(f, [1, 1 + 2 ** -50]).value, main.integratePeriodic(f, [1, 1]).value);
  });

  test("reaches the paper's value at b = 0.01", () => {
    const f = (t) => ((2 * Math.sin(2 * t) - 1) / (3 + 2 * Math.cos(3 * t))) * Math.exp(-Math.cos(2 * t));
    expectDigits(main.integratePeriodic(f, [0.01]).value, "-25.86588216241823079747");
  });

  test("gives any number of digits, though the integral is far smaller than its terms", () => {
    const o = { digits: 50 };
    const { value } = big.integratePeriodic((t, context) => core.cos(t, context), [60], { digits: 40 });
    expectDigits(value, core.div(core.mul(core.acos(-1, o), core.exp(-60, o), o), 60, o), 40);
    expect(() => main.integratePeriodic(Math.cos, [60])).toThrow(/integratePeriodic: the terms cancel/);
  });

  test("is zero for an odd function, and refuses a divergent or rough integrand", () => {
    expect(main.integratePeriodic(Math.sin, [1]).value).toEqual({ re: 0, im: 0 });
    expect(() => main.integratePeriodic(Math.cos, [1], { numerator: [0, 1] })).toThrow(/the integral diverges/);
    const rough = (t) => Math.abs(Math.sin(t));
    expect(() => main.integratePeriodic(rough, [1], { maxTerms: 100 })).toThrow(main.ConvergenceError);
  });
});
