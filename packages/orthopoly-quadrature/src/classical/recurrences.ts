// The recurrences of the classical weights (DLMF 18.9, in monic form).
import { Ball, ballPi, ballPow, ballSqrt, Exact, type Precision } from "@argand/complex-core/kernel";
import { ballGamma } from "@argand/gamma/kernel";
import type { BallRecurrence } from "../base/types.js";

function tabulate(n: number, mass: Ball, alpha: (k: number) => Exact, beta: (k: number) => Exact): BallRecurrence {
  const { precision } = mass;
  return {
    alpha: Array.from({ length: n }, (_, k) => Ball.from(precision, alpha(k))),
    beta: Array.from({ length: n }, (_, k) => (k === 0 ? mass : Ball.from(precision, beta(k)))),
  };
}

/** ∫(1 − x)^a (1 + x)^b dx over [−1, 1]. */
function jacobiMass(precision: Precision, a: Exact, b: Exact): Ball {
  const gammas = ballGamma(precision, a.add(1)).mul(ballGamma(precision, b.add(1)));
  return gammas.div(ballGamma(precision, a.add(b).add(2))).mul(ballPow(Ball.from(precision, 2), a.add(b).add(1)));
}

/** For (1 − x)^a (1 + x)^b on [−1, 1]. */
export function ballJacobiRecurrence(precision: Precision, n: number, a: Exact, b: Exact): BallRecurrence {
  const sum = a.add(b);
  // The first terms have a common factor removed, which vanishes for a + b = 0 and −1.
  const alpha = (k: number): Exact => {
    const s = sum.add(2 * k);
    return k === 0
      ? b.sub(a).div(s.add(2))
      : b
          .sub(a)
          .mul(sum)
          .div(s.mul(s.add(2)));
  };
  const beta = (k: number): Exact => {
    const s = sum.add(2 * k);
    const part = a
      .add(k)
      .mul(b.add(k))
      .mul(4 * k)
      .div(s.mul(s).mul(s.add(1)));
    return k === 1 ? part : part.mul(sum.add(k)).div(s.sub(1));
  };
  return tabulate(n, jacobiMass(precision, a, b), alpha, beta);
}

/** For x^a e^−x on (0, ∞). */
export function ballLaguerreRecurrence(precision: Precision, n: number, a: Exact): BallRecurrence {
  return tabulate(
    n,
    ballGamma(precision, a.add(1)),
    (k) => a.add(2 * k + 1),
    (k) => a.add(k).mul(k),
  );
}

/** For e^(−x²) on the real line. */
export function ballHermiteRecurrence(precision: Precision, n: number): BallRecurrence {
  return tabulate(
    n,
    ballSqrt(ballPi(precision)),
    () => Exact.from(0),
    (k) => Exact.from(k / 2),
  );
}
