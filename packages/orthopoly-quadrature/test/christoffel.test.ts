import { expectAllDigits, expectDigits } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, main } from "./entries.js";
import { expectSame, range, repeat, sum } from "./properties.js";

const termsOnly = ({ alpha, beta }) => ({ alpha, beta });

function drawRecurrence(random, n, isSigned = true) {
  const beta = range(n).map(() => (isSigned ? random.sign() : 1) * random.logUniform(0.1, 10));
  return { alpha: range(n).map(() => random.uniform(-2, 2)), beta };
}

/** The moments of a signed recurrence, as the first entries of the powers of its matrix. */
function momentsOf({ alpha, beta }, count, size = (x) => x) {
  let row = range(alpha.length).map((j) => (j === 0 ? 1 : 0) as number);
  return range(count).map(() => {
    const old = row;
    row = old.map((c, j) => c * size(alpha[j]) + (old[j - 1] ?? 0) + (old[j + 1] ?? 0) * size(beta[j + 1] ?? 0));
    return old[0] * size(beta[0]);
  });
}

describe("christoffel", () => {
  test("multiplies the measure by x − shift, whatever the signs", () => {
    repeat(40, (random) => {
      const n = random.integer(2, 8);
      const [given, shift] = [drawRecurrence(random, n), random.uniform(-6, 6)];
      const result = main.christoffel(given, shift);
      const [before, sizes] = [momentsOf(given, 2 * n), momentsOf(result, 2 * n - 2, Math.abs)];
      const scale = momentsOf(given, 2 * n, Math.abs);
      momentsOf(result, 2 * n - 2).forEach((moment, k) => {
        const error = Math.abs(moment - (before[k + 1] - shift * before[k]));
        expect(error).toBeLessThan(1e-14 * (sizes[k] + scale[k + 1] + Math.abs(shift) * scale[k]));
      });
    });
  });

  test("raises Jacobi's exponent at the end of the support", () => {
    const result = big.christoffel(big.jacobiRecurrence(41, "1/3", "-2/5", { digits: 70 }), -1, { digits: 50 });
    expectSame(termsOnly(result), big.jacobiRecurrence(40, "1/3", "3/5", { digits: 55 }), 50);
  });

  test("gives the condition number that finite differences find", () => {
    repeat(10, (random) => {
      const n = random.integer(2, 6);
      const { alpha, beta } = drawRecurrence(random, n);
      const shift = random.uniform(-6, 6);
      // The paper lets α_k move in proportion to |α_k| + |l|, so each l has a factor, after the shift in this list.
      const input = [...alpha, ...beta, shift, ...Array(n).fill(1)];
      const outputs = (x) => {
        let l = 0;
        return range(n - 1).flatMap((k) => {
          const [before, t] = [l, x[k] - l * x[2 * n + 1 + k]];
          l = x[n + k + 1] / (t - x[2 * n]);
          return k === 0 ? [t + l] : [t + l, (t - x[2 * n]) * before];
        });
      };
      const { condition, error } = main.christoffel({ alpha, beta }, shift);
      const step = 1e-5 / condition;
      const moved = input.map((_, j) =>
        [1, -1].map((sign) => outputs(input.map((x, i) => (i === j ? x * (1 + sign * step) : x)))),
      );
      const conditions = outputs(input).map((y, k) =>
        sum(moved.map(([up, down]) => Math.abs((up[k] - down[k]) / (2 * step * y)))),
      );
      expectDigits(condition, Math.max(...conditions), 4);
      expect(error).toBe(3 * 2 ** -53 * (1 + condition));
    });
  });

  test("agrees with /big at every scale", () => {
    repeat(40, (random) => {
      const n = random.integer(2, 300);
      const settled = { alpha: Array(n).fill(random.pick([0, 0.3])), beta: Array(n).fill(0.25) };
      const given = random.pick([
        drawRecurrence(random, n),
        main.legendreRecurrence(n),
        main.hermiteRecurrence(n),
        settled,
      ]);
      const shift = random.sign() * random.pick([random.logUniform(0.01, 100), random.logUniform(1e-300, 1e300)]);
      const [got, want] = [main.christoffel(given, shift), big.christoffel(given, shift, { digits: 20 })];
      expectSame(termsOnly(got), termsOnly(want), 13, `${[n, shift]}`);
      if (want.condition < 1e100) expectDigits(got.condition, want.condition, 8);
    });
  });

  test("keeps every digit of a diagonal that dies out", () => {
    // For Chebyshev's second weight and the shift −5/4, α_k = 9·4^(−k−1)/((4 − 4^−k)(4 − 4^(−k−1))).
    const n = 400;
    const { alpha } = main.christoffel({ alpha: Array(n + 1).fill(0), beta: Array(n + 1).fill(0.25) }, -1.25);
    expectAllDigits(
      alpha,
      range(n).map((k) => (9 * 4 ** -k) / (4 * (4 - 4 ** -k) * (4 - 4 ** (-k - 1)))),
    );
  });

  test("names a zero pivot", () => {
    expect(() => main.christoffel(main.hermiteRecurrence(4), 0)).toThrow(/christoffel: zero pivot.* degree 1/);
    expect(() => big.christoffel({ alpha: [0, 0, 0], beta: [1, "1/9", 1] }, "1/3")).toThrow(/zero pivot.* degree 2/);
    expect(() => main.christoffel({ alpha: [0, 1], beta: [1, 0] }, 2)).toThrow(/beta\[1\] must be nonzero/);
    expect(() => main.christoffel({ alpha: [0, NaN], beta: [1, 1] }, 2)).toThrow(/alpha\[1\] must be finite/);
  });
});
