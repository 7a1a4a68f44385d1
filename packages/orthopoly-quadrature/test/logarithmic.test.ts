import { gamma as bigGamma, digamma as bigDigamma } from "@argand/gamma/big";
import { digamma, gamma } from "@argand/gamma/real";
import * as core from "@argand/complex-core/big";
import { describe, expect, test } from "vitest";
import { big, entries, main } from "./entries.js";
import { defect, drawExponent, expectEntriesAgree, expectSame, range, repeat, termsOf } from "./properties.js";

/** The terms of a rule for (x + offset)^k, with its derivative weights if it has any. */
function powerTerms(rule, k, offset = 0) {
  const terms = termsOf(rule, (x) => (x + offset) ** k);
  if (!rule.derivativeWeights || k === 0) return terms;
  return [...terms, ...termsOf({ ...rule, weights: rule.derivativeWeights }, (x) => k * (x + offset) ** (k - 1))];
}

const laguerreMoment = (a, k) => gamma(a + k + 1) * digamma(a + k + 1);

describe("logarithmic rules", () => {
  test.each([false, true])("for Laguerre's weight have their degree, with derivative %s", (derivative) => {
    repeat(10, (random) => {
      const [n, a] = [random.integer(1, 20), random.uniform(-0.99, 5)];
      const rule = main.gaussLogLaguerre(n, a, { derivative });
      expect(rule.nodes.length).toBe(derivative ? n : 2 * n);
      for (const k of range(derivative ? 2 * n : 2 * n - 1)) {
        expect(defect(powerTerms(rule, k), laguerreMoment(a, k)), `${[n, a, k]}`).toBeLessThan(2e-13);
      }
    });
  });

  test("for Laguerre's weight stop short of degree 2n − 1 without derivatives", () => {
    const rule = main.gaussLogLaguerre(2, 0.5);
    expect(defect(powerTerms(rule, 3), laguerreMoment(0.5, 3))).toBeGreaterThan(1e-3);
  });

  test.each([{}, { halved: true }, { derivative: true }, { derivative: true, halved: true }])(
    "for Jacobi's weight have degree 2n − 1, with %o",
    (options: { halved?: boolean; derivative?: boolean }) => {
      repeat(8, (random) => {
        const [n, a] = [random.integer(1, 20), random.uniform(-0.9, 5)];
        // The first terms of the recurrence are special where a + b is 0 or −1.
        const b = random.pick([random.uniform(-0.9, 5), ...[-a, -1 - a].filter((x) => x > -0.9)]);
        const rule = main.gaussLogJacobi(n, a, b, options);
        expect(rule.nodes.length).toBe(options.halved || options.derivative ? n : 2 * n);
        expect(rule.nodes).toEqual(rule.nodes.slice().sort());
        for (const k of range(2 * n)) {
          const mass = (2 ** (a + b + k + 1) * gamma(a + 1) * gamma(b + k + 1)) / gamma(a + b + k + 2);
          const mean = digamma(b + k + 1) - digamma(a + b + k + 2) + (options.halved ? 0 : Math.LN2);
          expect(defect(powerTerms(rule, k, 1), mass * mean), `${[n, a, b, k]}`).toBeLessThan(1e-12);
        }
      });
    },
  );

  test("have the auxiliary recurrences that the moments give", () => {
    const laguerre = (k, { digits }) => {
      const [s, o] = [`${3 * k + 4}/3`, { digits: digits + 5 }];
      return core.mul(bigGamma(s, o), core.sub(`${3 * k + 1}/3`, bigDigamma(s, o), o), o).re;
    };
    const o = { digits: 40 };
    expectSame(big.logLaguerreRecurrence(12, "1/3", o), big.recurrenceFromMoments(12, laguerre, { digits: 45 }), 40);
    const weight = (_, { left, right }) => -Math.log1p(-right / 2) * right ** 1.5 * left ** -0.25;
    const nearLeft = (x, ends) =>
      x < 0 ? -Math.log(ends.left / 2) * ends.right ** 1.5 * ends.left ** -0.25 : weight(x, ends);
    const sampled = main.recurrenceFromWeight(30, { weight: nearLeft, support: [-1, 1] });
    expectSame(main.logJacobiRecurrence(30, 1.5, -0.25).beta, sampled.beta);
  });

  test("agree with /big over the whole range", () => {
    repeat(10, (random) => {
      const [n, a, b] = [random.integer(1, 50), drawExponent(random, 1e6), drawExponent(random, 1e6)];
      const [derivative, halved] = [0, 1].map(() => random.pick([false, true]));
      expectEntriesAgree(entries, "gaussLogLaguerre", [n, a], { derivative });
      expectEntriesAgree(entries, "gaussLogJacobi", [n, a, b], { derivative, halved });
      expectEntriesAgree(entries, "logLaguerreRecurrence", [n, a]);
      expectEntriesAgree(entries, "logJacobiRecurrence", [n, a, b]);
    });
  });

  test("refuse an exponent that is not integrable", () => {
    expect(() => main.gaussLogJacobi(3, 0, -1)).toThrow(/gaussLogJacobi: beta must be above -1/);
    expect(() => main.gaussLogLaguerre(3, 0, { halved: true } as object)).toThrow(/unknown option "halved"/);
  });
});
