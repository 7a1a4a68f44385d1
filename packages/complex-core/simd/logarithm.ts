// Vector logarithms and phases, for finite arguments whose squares are normal numbers.
import { ROUNDER } from "./constants";
import { below, choose, firsts, flipSign, leadingHalf, linear, minus, over, plus, productError } from "./vector";
import { scale, seconds, shift, splat, sumError, times, timesPlus } from "./vector";
import { ATAN_TABLE, LOG_TABLE } from "./wide-log.generated";

const TWO_TO_52: f64 = 4503599627370496.0;

/** The results of `wideLog`: heads that are multiples of 2⁻²⁰, and tails under 2⁻⁶. */
export let logHead: v128 = f64x2(0, 0);
export let logTail: v128 = f64x2(0, 0);
export let phaseHead: v128 = f64x2(0, 0);
export let phaseTail: v128 = f64x2(0, 0);

/** The unbiased exponent of a positive x, as a double. */
function binade(x: v128): v128 {
  return shift(v128.or(i64x2.shr_u(x, 52), splat(TWO_TO_52)), -TWO_TO_52 - 1023);
}

/** log x for x > 0, accurate also near 1: 2 atanh of a ratio under 0.172. */
export function log(x: v128): v128 {
  const lifted = scale(x, Math.SQRT2);
  const mantissa = i64x2.add(i64x2.sub(x, v128.and(lifted, splat(Infinity))), splat(1));
  const s = over(shift(mantissa, -1), shift(mantissa, 1));
  const u = times(s, s);
  const v = times(u, u);
  const w = times(v, v);
  const low = timesPlus(linear(u, 2.0 / 7, 2.0 / 9), v, linear(u, 2.0 / 3, 2.0 / 5));
  const middle = timesPlus(linear(u, 2.0 / 15, 2.0 / 17), v, linear(u, 2.0 / 11, 2.0 / 13));
  const series = timesPlus(timesPlus(linear(u, 2.0 / 19, 2.0 / 21), w, middle), w, low);
  return plus(scale(binade(lifted), Math.LN2), timesPlus(times(s, u), series, plus(s, s)));
}

/** Sets `phaseHead` and `phaseTail` for x + iy with y ≥ 0, from the nearest of 65 tabulated slopes. */
function upperPhase(x: v128, y: v128): void {
  const width = f64x2.abs(x);
  const long = f64x2.pmax(width, y);
  const short = f64x2.pmin(width, y);
  const rounded = shift(scale(over(short, long), 64), ROUNDER);
  const slope = scale(shift(rounded, -ROUNDER), 1.0 / 64);
  // The mask keeps a NaN from reading outside the memory.
  const first = v128.load(ATAN_TABLE + 16 * (i32x4.extract_lane(rounded, 0) & 127));
  const second = v128.load(ATAN_TABLE + 16 * (i32x4.extract_lane(rounded, 2) & 127));
  const longHigh = leadingHalf(long);
  const rise = minus(minus(short, times(slope, longHigh)), times(slope, minus(long, longHigh)));
  const t = over(rise, timesPlus(slope, short, long));
  const v = times(t, t);
  const series = timesPlus(linear(v, 1.0 / 5, -1.0 / 7), v, splat(-1.0 / 3));
  const rest = plus(t, timesPlus(times(t, v), series, seconds(first, second)));
  const isSteep = f64x2.gt(y, width);
  const isLeft = below(x, 0);
  const quarters = choose(isSteep, splat(1), v128.and(isLeft, splat(2)));
  const isReversed = v128.xor(isSteep, isLeft);
  phaseHead = plus(scale(quarters, 1.570796012878418), flipSign(firsts(first, second), isReversed));
  phaseTail = plus(scale(quarters, 3.139164786504813e-7), flipSign(rest, isReversed));
}

/** The phase of x + iy, with the sign of y. */
export function atan2(y: v128, x: v128): v128 {
  upperPhase(x, f64x2.abs(y));
  return flipSign(plus(phaseHead, phaseTail), y);
}

/** The logarithm of x + iy for y ≥ 0, to 3e-18 absolutely, as in `src/double/wide-log.ts`. */
export function wideLog(x: v128, y: v128): void {
  const xx = times(x, x);
  const yy = times(y, y);
  const norm = plus(xx, yy);
  const low = plus(sumError(xx, yy, norm), plus(productError(x, x, xx), productError(y, y, yy)));
  // The middle of the 64th part of a binade: six bits of the fraction, then a one.
  const centre = v128.or(v128.and(norm, i64x2.splat(-1 << 46)), i64x2.splat(1 << 45));
  const first = v128.load(LOG_TABLE + ((i32x4.extract_lane(norm, 1) >> 10) & 0x3f0));
  const second = v128.load(LOG_TABLE + ((i32x4.extract_lane(norm, 3) >> 10) & 0x3f0));
  const u = over(plus(minus(norm, centre), low), plus(norm, centre));
  const v = times(u, u);
  const series = timesPlus(linear(v, 1.0 / 5, 1.0 / 7), v, splat(1.0 / 3));
  const twos = binade(norm);
  logHead = plus(scale(twos, 0.6931476593017578 / 2), firsts(first, second));
  logTail = plus(
    u,
    timesPlus(times(u, v), series, plus(scale(twos, -4.787418125030827e-7 / 2), seconds(first, second))),
  );
  upperPhase(x, y);
}
