import { Ball, POLE, type Exact, type Outcome, type Precision } from "@argand/complex-core/kernel";
import { ballGamma, ballReciprocalGamma, ballRising } from "../gamma/ball.js";

// A product of up to 2^this factors is cheaper than two gamma functions.
const LOG2_PRODUCT_LIMIT = 7;

/** Γ(a + n)/Γ(a), or undefined at a pole. Where both have poles it is the limit at fixed n. */
function ballPochhammer(precision: Precision, a: Exact, n: Exact): Ball | undefined {
  const end = a.add(n);
  if (end.isNonPositiveInteger && !a.isNonPositiveInteger) return undefined;
  if (n.isInteger && n.log2Abs < LOG2_PRODUCT_LIMIT) {
    const count = Number(n.floor());
    return count >= 0 ? ballRising(precision, a, count) : ballRising(precision, end, -count).inverse();
  }
  if (!end.isNonPositiveInteger) {
    return a.isNonPositiveInteger ? Ball.from(precision, 0) : ballGamma(precision, end).div(ballGamma(precision, a));
  }
  // DLMF 5.2.6
  const mirrored = ballGamma(precision, a.neg().add(1)).mul(ballReciprocalGamma(precision, end.neg().add(1)));
  return n.floor() & 1n ? mirrored.neg() : mirrored;
}

export function pochhammerFormula(precision: Precision, a: Exact, n: Exact): Outcome {
  return ballPochhammer(precision, a, n) ?? POLE;
}

/** B(a, b) = Γ(b)/(a)_b, with b the argument that is not a pole of Γ. */
export function betaFormula(precision: Precision, a: Exact, b: Exact): Outcome {
  if (b.isNonPositiveInteger) return a.isNonPositiveInteger ? POLE : betaFormula(precision, b, a);
  const divisor = ballPochhammer(precision, a, b);
  if (!divisor) return Ball.from(precision, 0);
  return divisor.isZero ? POLE : ballGamma(precision, b).div(divisor);
}
