// Davis's product: its first factors directly, and the angle of the rest by the Euler–Maclaurin formula.
import { Ball, ballAtan2, ballExp, ballSqrt, Exact, type Precision } from "@argand/complex-core/kernel";
import { evenBernoulli } from "@argand/gamma/kernel";

/**
 * Σ f(k) over k < x, up to a constant, for f(x) = atan(1/√x). As f is completely monotone, the first omitted term
 * bounds the error.
 */
function angleSum(precision: Precision, x: Ball): Ball {
  const root = ballSqrt(x);
  const next = x.add(1);
  let sum = ballAtan2(Ball.from(precision, 1), root, 1).mul(x.add(0.5)).add(root);
  // The derivatives of −1/(2√x) and of f′, which is that over 1 + x.
  let numerator = root.inverse().scaled(-1).neg();
  let derivative = numerator.div(next);
  let factorial = Ball.from(precision, 2);
  for (let order = 0; ; order += 2) {
    const term = derivative.mul(evenBernoulli(order / 2 + 1)).div(factorial);
    if (term.log2Bound < -precision.bits) return sum.widened(term);
    sum = sum.add(term);
    for (const j of [order + 1, order + 2]) {
      numerator = numerator.mul(0.5 - j).div(x);
      derivative = numerator.sub(derivative.mul(j)).div(next);
      factorial = factorial.mul(j + 2);
    }
  }
}

/** Π (1 + i/√k)/(1 + i/√(k + α)) over k ≥ 1, for α > −1. */
export function ballTheodorus(start: Precision, alpha: Exact): Ball {
  if (alpha.isZero) return Ball.from(start, 1);
  // The angle is about 2√α, and is needed absolutely.
  const precision = start.raised(Math.max(alpha.log2Abs / 2, 0) + 8);
  // The series reaches e^(−2πx), so this is twice the least that would do.
  const head = Math.ceil(precision.bits / 4) + 2;
  const at = (x: Exact): Ball => Ball.from(precision, x);
  const factor = (x: Exact): Ball => ballSqrt(at(x)).inverse().timesI().add(1);
  let product = Ball.from(precision, 1);
  for (let k = 1; k < head; k++) product = product.mul(factor(Exact.from(k))).div(factor(alpha.add(k)));
  const series = (x: Exact): Ball => angleSum(precision, at(x));
  const angle = series(alpha.add(head)).sub(series(Exact.from(head)));
  return product.mul(ballExp(angle.timesI())).mul(ballSqrt(at(alpha.add(head).div(head))));
}
