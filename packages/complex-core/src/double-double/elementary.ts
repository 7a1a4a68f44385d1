import { flipSign } from "../complex.js";
import { exponentOf, timesPowerOfTwo } from "../double/binary.js";
import { dd, DD_LN2, DD_PI, ddAdd, ddDiv, ddMul, ddNeg, ddProduct, ddScale, ddSqrt, ddSub } from "./real.js";
import type { DoubleDouble } from "./real.js";

const ONE: DoubleDouble = { hi: 1, lo: 0 };

/** a − count·constant, without rounding the product. */
function subtractMultiple(a: DoubleDouble, count: number, constant: DoubleDouble): DoubleDouble {
  return ddSub(ddSub(a, ddProduct(count, constant.hi)), ddProduct(count, constant.lo));
}

function ddTimesPowerOfTwo(a: DoubleDouble, n: number): DoubleDouble {
  return { hi: timesPowerOfTwo(a.hi, n), lo: timesPowerOfTwo(a.lo, n) };
}

/** e^a − 1 for |a| ≤ ½: the Taylor series at a/64, then six doublings. */
function smallExpm1(a: DoubleDouble): DoubleDouble {
  const t = ddTimesPowerOfTwo(a, -6);
  // The coefficients are scaled by 6! so that the leading ones are integers. Doubles suffice from t⁷ on.
  const x = t.hi;
  let sum = dd(1, (x / 7) * (1 + (x / 8) * (1 + (x / 9) * (1 + (x / 10) * (1 + (x / 11) * (1 + x / 12))))));
  for (let k = 6, coefficient = 6; k > 1; coefficient *= --k) sum = ddAdd(ddMul(sum, t), dd(coefficient));
  let value = ddDiv(ddMul(sum, t), dd(720));
  for (let k = 0; k < 6; k++) value = ddMul(value, ddAdd(value, dd(2)));
  return value;
}

export function ddExp(a: DoubleDouble): DoubleDouble {
  const twos = Math.round(a.hi * Math.LOG2E);
  return ddTimesPowerOfTwo(ddAdd(smallExpm1(subtractMultiple(a, twos, DD_LN2)), ONE), twos);
}

function ddExpm1(a: DoubleDouble): DoubleDouble {
  return Math.abs(a.hi) <= 0.5 ? smallExpm1(a) : ddSub(ddExp(a), ONE);
}

/** log(1 + a), by one Newton step from the double-precision value. */
export function ddLog1p(a: DoubleDouble): DoubleDouble {
  if (Math.abs(a.hi) > 0.45) return ddLog(ddAdd(a, ONE));
  const guess = Math.log1p(a.hi);
  const image = ddExpm1(dd(guess));
  return dd(guess, ddSub(a, image).hi / (1 + image.hi));
}

export function ddLog(a: DoubleDouble): DoubleDouble {
  if (!(a.hi > 0 && a.hi < Infinity)) return { hi: Math.log(a.hi), lo: 0 };
  const binade = exponentOf(a.hi);
  const twos = timesPowerOfTwo(a.hi, -binade) > Math.SQRT2 ? binade + 1 : binade;
  return ddAdd(ddLog1p(ddSub(ddTimesPowerOfTwo(a, -twos), ONE)), ddScale(DD_LN2, twos));
}

/** sin and cos of quarters·π/2 + t for |t| ≤ π/4: the Taylor series at t/27, then three triplings. */
function turn(t: DoubleDouble, quarters: number): [sin: DoubleDouble, cos: DoubleDouble] {
  const small = ddDiv(t, dd(27));
  const square = ddMul(small, small);
  const u = square.hi;
  // Scaled by 7!, as in smallExpm1.
  let sum = dd(-1, (u / 72) * (1 - (u / 110) * (1 - (u / 156) * (1 - u / 210))));
  for (const coefficient of [42, -840, 5040]) sum = ddAdd(ddMul(sum, square), dd(coefficient));
  let sin = ddDiv(ddMul(sum, small), dd(5040));
  for (let k = 0; k < 3; k++) sin = ddMul(sin, ddSub(dd(3), ddScale(ddMul(sin, sin), 4)));
  const cos = ddSqrt(ddSub(ONE, ddMul(sin, sin)));
  const quadrant = ((quarters % 4) + 4) % 4;
  if (quadrant === 0) return [sin, cos];
  if (quadrant === 1) return [cos, ddNeg(sin)];
  return quadrant === 2 ? [ddNeg(sin), ddNeg(cos)] : [ddNeg(cos), sin];
}

/** sin a and cos a for |a| < 1e15, with an absolute error of about 1e-31·(1 + |a|). */
export function ddSinCos(a: DoubleDouble): [sin: DoubleDouble, cos: DoubleDouble] {
  const quarters = Math.round((2 * a.hi) / Math.PI);
  return turn(subtractMultiple(a, quarters / 2, DD_PI), quarters);
}

/** sin πa and cos πa for |a| < 1e15, exactly zero where they vanish. */
export function ddSinCosPi(a: DoubleDouble): [sin: DoubleDouble, cos: DoubleDouble] {
  const quarters = Math.round(2 * a.hi);
  return turn(ddMul(dd(a.hi - quarters / 2, a.lo), DD_PI), quarters);
}

/** The phase of x + iy, by one Newton step from the double-precision value. */
export function ddAtan2(y: DoubleDouble, x: DoubleDouble): DoubleDouble {
  if (y.hi === 0) return x.hi < 0 ? ddScale(DD_PI, flipSign(1, y.hi)) : y;
  const guess = Math.atan2(y.hi, x.hi);
  const [sin, cos] = ddSinCos(dd(guess));
  return dd(guess, ddSub(ddMul(y, cos), ddMul(x, sin)).hi / (x.hi * cos.hi + y.hi * sin.hi));
}
