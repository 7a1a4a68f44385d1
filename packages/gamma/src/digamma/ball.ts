import { Ball, ballLog, ballPi, ballSinCosPi, POLE } from "@argand/complex-core/kernel";
import type { Exact, Outcome, Precision } from "@argand/complex-core/kernel";
import { bernoulliSum, stirlingShift } from "../gamma/ball-stirling.js";

/** Σ 1/(z + k) over 0 ≤ k < count. Adding neighbours exactly halves the long divisions. */
function harmonicSum(precision: Precision, z: Exact, count: number): Ball {
  let sum = Ball.from(precision, 0);
  for (let k = 0; k < count; k += 2) {
    const first = z.add(k);
    const second = first.add(1);
    sum = sum.add(
      k + 1 < count
        ? Ball.from(precision, first.add(second)).div(first.mul(second))
        : Ball.from(precision, first).inverse(),
    );
  }
  return sum;
}

/** ψ(z) away from its poles: reflection (DLMF 5.5.4), a shift to the right, and the asymptotic series (DLMF 5.11.2). */
export function ballDigamma(precision: Precision, z: Exact): Ball {
  if (z.re < 0n) {
    const [sin, cos] = ballSinCosPi(precision.raised(z.imaginary().log2Abs), z);
    return ballDigamma(precision, z.neg().add(1)).sub(ballPi(precision).mul(Ball.from(precision, cos.div(sin))));
  }
  const shift = stirlingShift(precision, z);
  const w = Ball.from(precision, z.add(shift));
  const inverse = w.inverse();
  const series = bernoulliSum(w, true).mul(inverse).add(0.5).mul(inverse);
  return ballLog(w)
    .sub(series)
    .sub(harmonicSum(precision, z, shift));
}

export function digammaFormula(precision: Precision, z: Exact): Outcome {
  if (z.isZero) return { re: -z.realSide * Infinity, im: 0 };
  return z.isNonPositiveInteger ? POLE : ballDigamma(precision, z);
}
