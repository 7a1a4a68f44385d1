// Vector exp, sin and cos, each within about an ulp. Second results are left in the exported variables.
import { ROUNDER } from "./constants";
import { choose, flipSign, linear, minus, plus, scale, shift, splat, times, timesPlus } from "./vector";

/** e^x − 1 for the x of the last call of `exp`. */
export let expMinusOne: v128 = f64x2(0, 0);
export let sine: v128 = f64x2(0, 0);
export let cosine: v128 = f64x2(0, 0);

/** e^(x + tail), for an exponent between −708 and 709. Outside that range the result is meaningless. */
export function exp(x: v128, tail: v128): v128 {
  const rounded = shift(scale(plus(x, tail), Math.LOG2E), ROUNDER);
  const twos = shift(rounded, -ROUNDER);
  const r = plus(minus(x, scale(twos, 0.6931471803691238)), minus(tail, scale(twos, 1.9082149292705877e-10)));
  const r2 = times(r, r);
  const r4 = times(r2, r2);
  const low = timesPlus(linear(r, 1.0 / 24, 1.0 / 120), r2, linear(r, 1.0 / 2, 1.0 / 6));
  const middle = timesPlus(linear(r, 1.0 / 40320, 1.0 / 362880), r2, linear(r, 1.0 / 720, 1.0 / 5040));
  const high = timesPlus(linear(r, 1.0 / 479001600, 1.0 / 6227020800), r2, linear(r, 1.0 / 3628800, 1.0 / 39916800));
  const power = i64x2.add(i64x2.shl(rounded, 52), splat(1));
  const growth = times(power, timesPlus(timesPlus(timesPlus(high, r4, middle), r4, low), r2, r));
  expMinusOne = plus(shift(power, -1), growth);
  return plus(power, growth);
}

/** Taylor series on |t| ≤ π/4, then the quarter turns that are counted in the low bits of `rounded`. */
function turn(t: v128, rounded: v128): void {
  const u = times(t, t);
  const v = times(u, u);
  const w = times(v, v);
  const sinLow = timesPlus(linear(u, -1.0 / 5040, 1.0 / 362880), v, linear(u, -1.0 / 6, 1.0 / 120));
  const sinHigh = timesPlus(splat(-1.0 / 1307674368000), v, linear(u, -1.0 / 39916800, 1.0 / 6227020800));
  const cosLow = timesPlus(linear(u, 1.0 / 40320, -1.0 / 3628800), v, linear(u, 1.0 / 24, -1.0 / 720));
  const cosHigh = timesPlus(splat(1.0 / 20922789888000), v, linear(u, 1.0 / 479001600, -1.0 / 87178291200));
  const sin = timesPlus(times(t, u), timesPlus(sinHigh, w, sinLow), t);
  const cos = shift(timesPlus(v, timesPlus(cosHigh, w, cosLow), scale(u, -0.5)), 1);
  const oddBit = i64x2.shl(rounded, 63);
  const isOdd = i64x2.eq(oddBit, splat(-0.0));
  const halfTurn = i64x2.shl(rounded, 62);
  sine = flipSign(choose(isOdd, cos, sin), halfTurn);
  cosine = flipSign(choose(isOdd, sin, cos), v128.xor(halfTurn, oddBit));
}

/** Sets `sine` and `cosine` for the phase x + tail, which must be under 10⁶ in size (Cody and Waite's reduction). */
export function sinCos(x: v128, tail: v128): void {
  const rounded = shift(scale(plus(x, tail), 0.6366197723675814), ROUNDER);
  const quarters = shift(rounded, -ROUNDER);
  const rest = minus(minus(x, scale(quarters, 1.5707963267341256)), scale(quarters, 6.077100506303966e-11));
  turn(plus(rest, minus(tail, scale(quarters, 2.0222662487959506e-21))), rounded);
}

/** Sets `sine` and `cosine` for the phase πx, |x| < 10¹⁵. */
export function sinCosPi(x: v128): void {
  const rounded = shift(plus(x, x), ROUNDER);
  turn(scale(minus(x, scale(shift(rounded, -ROUNDER), 0.5)), Math.PI), rounded);
}
