import { Ball, ballSqrt, type Exact, type Precision } from "@argand/complex-core/kernel";
import { tridiagonalTop } from "./top-eigenpair.js";

/**
 * 1/j, for the first zero j of J_ν with ν > −1. At a zero, Bessel's recurrence makes 4/j² an eigenvalue, whose vector
 * holds the J₍ν+2k₎(j).
 */
export function reciprocalBesselZero(precision: Precision, nu: Exact): Ball {
  // The vector decays like Airy's function on the scale ν^⅓, and like 1/k!² for small ν.
  const width = Math.cbrt(Math.max(nu.toComplex().re, 1));
  const size = Math.ceil(width * (2 + 0.3 * precision.bits ** (2 / 3)) + precision.bits / 8);
  const orders = Array.from({ length: size }, (_, k) => nu.add(2 * k + 2));
  const diagonal = orders.map((m) => Ball.from(precision, 2).div(m.mul(m).sub(1)));
  const beside = orders.slice(1).map((m) =>
    ballSqrt(Ball.from(precision, m.mul(m.sub(2))))
      .mul(m.sub(1))
      .inverse(),
  );
  return ballSqrt(tridiagonalTop(precision, diagonal, beside).value).scaled(-1);
}
