import { expectDigits } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, entries, main } from "./entries.js";
import { defect, drawExponent, expectEntriesAgree, range, repeat, sum, termsOf, trapezoid } from "./properties.js";

const FACTORS = { plain: () => 1, plus: (x) => Math.exp(-x), minus: (x) => Math.exp(-1 / x) / x };

/** The weight on a grid in ln x, from ρ_ν(x) = ∫t^(ν−1) e^(−t − x/t) dt. */
function discretised(kind, nu, alpha = 0) {
  const rho = (x) => trapezoid((s) => Math.exp(nu * s - Math.exp(s) - x * Math.exp(-s)), 80, 1 / 8);
  const nodes = range(640).map((j) => Math.exp(j / 8 - 70));
  return { nodes, weights: nodes.map((x) => (x ** (alpha + 1) * FACTORS[kind](x) * rho(x)) / 8) };
}

describe("Prudnikov rules", () => {
  test.each([
    ["plain", 0, 4],
    ["plus", -0.4, 4],
    ["minus", -6, 4],
  ])("of the kind %s have degree 2n − 1, on the half line and reflected", (kind: "plain", least, most) => {
    repeat(4, (random) => {
      const nu = random.pick([random.uniform(least, most), random.integer(Math.ceil(least), most)]);
      const options = kind === "plain" ? { kind, alpha: random.uniform(-0.4, 2) } : { kind };
      const n = random.integer(1, 6);
      const weight = discretised(kind, nu, options.alpha);
      const [half, whole] = [false, true].map((symmetric) => main.gaussPrudnikov(n, nu, { ...options, symmetric }));
      for (const k of range(2 * n)) {
        const moment = sum(termsOf(weight, (x) => x ** k));
        expect(
          defect(
            termsOf(half, (x) => x ** k),
            moment,
          ),
          `${nu}, ${k}`,
        ).toBeLessThan(1e-12);
        if (k % 2 === 0)
          expect(
            defect(
              termsOf(whole, (x) => x ** k),
              2 * moment,
            ),
          ).toBeLessThan(1e-12);
      }
      expect(whole.nodes.map((x) => x + 0)).toEqual(whole.nodes.map((x) => 0 - x).reverse());
    });
  });

  test("start with the rational terms that the moments k!² give", () => {
    const { alpha, beta } = big.prudnikovRecurrence(3, 0, { digits: 50 });
    expectDigits(alpha[1], `9.${"6".repeat(60)}`, 50);
    expectDigits(beta[2], `72.${"8".repeat(60)}`, 50);
  });

  test("are continuous where the poles of Meijer's function meet", () => {
    const [at, beside] = [2, 2 + 2 ** -50].map((nu) => main.prudnikovRecurrence(4, nu, { kind: "minus" }));
    expectDigits(beside.beta[3], at.beta[3]);
  });

  test("agree with /big over the whole range", () => {
    repeat(3, (random) => {
      const n = random.integer(1, 30);
      const symmetric = random.pick([false, true]);
      const check = (nu, options) => expectEntriesAgree(entries, "gaussPrudnikov", [n, nu], { ...options, symmetric });
      check(random.logUniform(1e-9, 1e4), { alpha: drawExponent(random) });
      check(drawExponent(random, 200), { kind: "plus" });
      check(random.sign() * random.logUniform(1e-6, 200), { kind: "minus" });
    });
  });

  test("refuse parameters outside their weight's range", () => {
    expect(() => main.gaussPrudnikov(3, -0.5)).toThrow(/gaussPrudnikov: nu must be from 0/);
    expect(() => big.gaussPrudnikov(3, "-1e-400")).toThrow(/nu must be from 0/);
    expect(() => main.gaussPrudnikov(3, -1, { kind: "plus" })).toThrow(/nu must be above -1/);
    expect(() => main.prudnikovRecurrence(3, 1, { kind: "minus", alpha: 1 })).toThrow(/only the kind "plain"/);
  });
});
