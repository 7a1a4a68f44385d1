// Between real balls and double-doubles.
import { Ball, dd, type DoubleDouble, type Precision } from "@argand/complex-core/kernel";

/** Enough to hold a double-double. */
export const DD_BITS = 110;

export function ballToDD(ball: Ball): DoubleDouble {
  const hi = ball.toComplex().re;
  return Number.isFinite(hi) ? dd(hi, ball.sub(hi).toComplex().re) : { hi, lo: 0 };
}

/** A finite double-double. */
export function ddToBall(precision: Precision, { hi, lo }: DoubleDouble): Ball {
  return Ball.from(precision, hi).add(lo);
}
