import * as core from "@argand/complex-core/big";
import { expectAllDigits, Random } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, main } from "./entries.js";
import { expectRule, factorial, moved } from "./rules.js";

const { abs, exp, log, PI } = Math;
const HALF_LINE = [0, Infinity];
const LINE = [-Infinity, Infinity];

describe("a weight gives the rule that is known another way", () => {
  const evenMoments = (n, moment) => main.gaussFromMoments(n, (k) => (k % 2 === 1 ? 0 : moment(k)));
  const cases = {
    "one node": [
      { weight: () => 1, support: [0, 2] },
      { nodes: [1], weights: [2] },
    ],
    "an even weight": [{ weight: (x) => exp(-x * x), support: LINE }, main.gaussHermite(41)],
    "strong singularities": [
      { weight: (_, { left, right }) => left ** -0.999 * right ** -0.9, support: [-1, 1] },
      main.gaussJacobi(12, -0.9, -0.999),
    ],
    "powers written in x alone": [
      { weight: (x) => (1 - x) ** -0.5 * (1 + x) ** -0.9, support: [-1, 1] },
      main.gaussJacobi(12, -0.5, -0.9),
    ],
    "a singular breakpoint": [
      { weight: (x) => -log(abs(x - 3)), support: [2, 4], breakpoints: [3] },
      moved(
        evenMoments(8, (k) => `2/${(k + 1) ** 2}`),
        3,
        1,
      ),
    ],
    "a kink that is not listed": [
      { weight: (x) => exp(-abs(x - 1)), support: LINE },
      moved(
        evenMoments(8, (k) => 2n * factorial(k)),
        1,
        1,
      ),
    ],
    "jumps that are not listed": [
      { weight: (x) => Number(x > 0.2 && x < 0.7), support: [0, 1] },
      moved(main.gaussLegendre(8), 0.45, 0.25),
    ],
    "a tiny scale": [{ weight: (x) => exp(-1e30 * x), support: HALF_LINE }, moved(main.gaussLaguerre(8), 0, 1e-30)],
    "a logarithm far below underflow": [{ logWeight: (x) => -x, support: HALF_LINE }, main.gaussLaguerre(200)],
    "a tail with just enough moments": [
      { weight: (x) => (1 + x) ** -11, support: HALF_LINE },
      main.gaussFromMoments(5, (k) => `${factorial(k) * factorial(9 - k)}/${factorial(10)}`),
    ],
    "a formula that overflows in the tail": [
      { weight: (x) => exp(x) / (1 + exp(x)) ** 2, support: LINE },
      main.gaussFromRecurrence({
        alpha: new Float64Array(64),
        beta: new Float64Array(64).map((_, k) => (k === 0 ? 1 : (k ** 4 * PI * PI) / (4 * k * k - 1))),
      }),
    ],
  };
  test.each(Object.keys(cases))("%s", (name) => {
    const [weight, want] = cases[name];
    expectRule(main.gaussFromWeight(want.nodes.length, weight), want);
  });

  test("narrow peaks far from the origin", () => {
    const random = new Random(Number(process.env.ARGAND_SEED ?? 1));
    for (let round = 0; round < 3 * Number(process.env.ARGAND_POINTS ?? 1); round++) {
      const [near, far] = [random.sign() * random.logUniform(10, 1e4), random.logUniform(1e4, 1e10)];
      const rule = main.gaussHermite(8);
      expectRule(
        main.gaussFromWeight(8, { weight: (x) => exp(-((x - near) ** 2)), support: LINE }),
        moved(rule, near, 1),
      );
      expectRule(
        main.gaussFromWeight(8, { logWeight: (x) => -((x - far) ** 2), support: HALF_LINE }),
        moved(rule, far, 1),
      );
    }
  });

  test("two peaks far apart", () => {
    const { nodes, weights } = big.gaussHermite(10);
    const both = { nodes: [...nodes, ...nodes.map((x) => core.add(x, 1000).re)], weights: [...weights, ...weights] };
    const weight = (x) => exp(-x * x) + exp(-((x - 1000) ** 2));
    expectRule(main.gaussFromWeight(10, { weight, support: LINE }), big.gaussFromDiscrete(10, both));
  });

  test("the recurrence of an even weight has α = 0", () => {
    const { alpha, beta } = main.recurrenceFromWeight(9, { weight: () => 1, support: [-1, 1] });
    expect([...alpha]).toEqual(Array(9).fill(0));
    expectAllDigits(beta, main.legendreRecurrence(9).beta);
  });

  test("in /big", () => {
    const weight = (x, { digits }) => core.neg(core.log(x, { digits }));
    const want = big.gaussFromMoments(4, (k) => `1/${(k + 1) ** 2}`, { digits: 40 });
    expectRule(big.gaussFromWeight(4, { weight, support: [0, 1] }), want, 30);
    const shifted = big.recurrenceFromWeight(3, { logWeight: (_, { left }) => left.neg(), support: ["1/4", Infinity] });
    expectAllDigits(shifted.alpha, [1.25, 3.25, 5.25], 30);
  });
});

test.each([
  [{ weight: (x) => x, support: [-1, 1] }, "weight is negative at x ="],
  [{ weight: (x) => Math.sqrt(1 - x), support: HALF_LINE }, "weight is NaN at x = 1.1"],
  [{ weight: () => "1", support: [0, 1] }, "must be a number"],
  [{ weight: (x) => 1 / (1 - x), support: [0, 1] }, "not integrable at x = 1"],
  [{ weight: () => 1, support: HALF_LINE }, "not integrable"],
  [{ weight: (x) => (1 + x) ** -10, support: HALF_LINE }, "lacks the moment of degree 9"],
  [{ weight: (x) => abs(x - PI) ** -0.5, support: [3, 4] }, "belongs in breakpoints"],
  [{ weight: (x) => 1e-290 * exp(-x), support: HALF_LINE }, "give logWeight"],
  [{ weight: (x) => -log(1 - x) / (1 - x) ** 0.5, support: [0, 1] }, "write it with left or right"],
  [{ weight: () => 0, support: [0, 1] }, "zero wherever it was sampled"],
  [{ weight: () => 1, support: [1, 0] }, "reversed or empty"],
  [{ weight: () => 1, support: [0, 1], breakpoints: [2] }, "inside the support"],
  [{ support: [0, 1] }, "{weight, support} or {logWeight, support}"],
])("bad weight %#: the error names the cause", (weight, cause) => {
  expect(() => main.gaussFromWeight(5, weight)).toThrow(/^gaussFromWeight: /);
  expect(() => main.gaussFromWeight(5, weight)).toThrow(cause);
});

test("/big refuses a weight in doubles", () => {
  expect(() => big.gaussFromWeight(3, { weight: (x) => exp(x.toNumber()), support: [0, 1] })).toThrow("gives doubles");
});
