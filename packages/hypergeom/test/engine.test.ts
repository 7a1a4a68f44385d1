import { Ball, ballExp, ballLog, Exact, Precision } from "@argand/complex-core/kernel";
import { ballAsymptoticU, ballCombination, ballPfqSeries, ballRegularized } from "@argand/hypergeom/kernel";
import { describe, expect, test } from "vitest";

const precision = () => Precision.start("test", 120, 1e8);
const exact = (...values) => values.map(Exact.from);

/** Asserts that the ball is narrow and holds the value, which is known far better. */
function expectHolds(ball, value, bits = 100) {
  expect(ball.accurateBits).toBeGreaterThan(bits);
  expect(ball.sub(value).containsZero).toBe(true);
}

const reference = (x) => Ball.from(Precision.start("test", 400, 1e8), x);

describe("the power series", () => {
  test("makes up for the bits that it cancels", () => {
    expectHolds(ballPfqSeries(precision(), [], [], Exact.from(-300)), ballExp(reference(-300)));
  });

  test("does not stop where its terms dip", () => {
    // Kummer's transformation turns this into a series whose terms have one sign from the pole on.
    const [a, b, z] = exact(1, -200.5, 90);
    const transformed = ballPfqSeries(reference(0).precision, [b.sub(a)], [b], z.neg()).mul(ballExp(reference(90)));
    expectHolds(ballPfqSeries(precision(), [a], [b], z), transformed);
  });

  test("keeps the digits of a term that dips by a thousand bits", () => {
    // With a = −1 + ε and b = −2 + ε the series is e^z·(1 + z/b).
    const [a, b] = [-1, -2].map((n) => Exact.from(1e-300).add(n));
    expectHolds(
      ballPfqSeries(precision(), [a], [b], Exact.from(3)),
      ballExp(reference(3)).mul(Exact.from(3).div(b).add(1)),
    );
  });

  test("finds the zero of a polynomial", () => {
    expect(ballPfqSeries(precision(), exact(-1), exact(0.3), Exact.from(0.3)).isZero).toBe(true);
  });

  test("regularized, skips the terms before a pole", () => {
    // Σ z^k/Γ(k − 2) = z³·e^z
    expectHolds(ballRegularized(precision(), exact(1), exact(-2), Exact.from(2)), ballExp(reference(2)).mul(8));
  });
});

describe("a combination", () => {
  test("takes the limit where poles cancel", () => {
    // Γ(ε)·(3^ε − 1) tends to log 3.
    const terms = (_, e) => [
      { gammas: [e], powers: [[3, e]] },
      { gammas: [e], factor: -1 },
    ];
    expectHolds(ballCombination(precision(), exact(0), terms), ballLog(reference(3)));
  });

  test("takes the limit of a pole over a pole", () => {
    const terms = (_, e) => [{ gammas: [e.sub(3)], reciprocalGammas: [e] }];
    expectHolds(ballCombination(precision(), exact(0), terms), reference(Exact.ratio(-1, 6)));
  });

  test("gives no digits at a pole that stays", () => {
    expect(ballCombination(precision(), exact(0), (_, e) => [{ gammas: [e] }]).accurateBits).toBeLessThan(2);
  });

  test("drops a term that a reciprocal gamma function annuls", () => {
    const factor = () => expect.unreachable("the factor of a vanishing term");
    expect(ballCombination(precision(), [], () => [{ factor, reciprocalGammas: exact(-4) }]).isZero).toBe(true);
  });
});

describe("the asymptotic series of U", () => {
  test.each([200, { re: -150, im: 90 }])("holds z·e^z·E₁(z) at %o", (point) => {
    // The continued fraction of DLMF 6.9.1, far past convergence.
    const z = reference(point);
    let tail = reference(0);
    for (let k = 600; k > 0; k--) tail = reference(k * k).div(z.add(2 * k + 1).sub(tail));
    expectHolds(ballAsymptoticU(precision(), ...exact(1, 1, point)), z.div(z.add(1).sub(tail)));
  });

  test("has no result where it cannot reach the precision", () => {
    expect(ballAsymptoticU(precision(), ...exact(1, 1, 30))).toBeUndefined();
  });
});
