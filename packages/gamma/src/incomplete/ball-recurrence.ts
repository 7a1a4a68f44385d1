// W(a) = e^z·z^−a·Γ(a, z) = ∫ e^(−zt)(1 + t)^(a−1) dt for Im z ≥ 0, by recurrences whose remainder is an integral of
// the same kind. They serve where a or z is so large that the convergent series are long.
import { Ball, ballPartialSeries, Exact, modulus, type Complex, type Precision } from "@argand/complex-core/kernel";

// Covers the roundings of the bounds, which are taken in doubles.
const SHRINK = 1 - 1e-12;

/** log₂ of a bound on the integral along a ray with Re t ≥ 0, on which |t/(1 + t)| ≤ 1. Infinite if none is known. */
function log2RayBound(aRe: number, aIm: number, { re: x, im: y }: Complex): number {
  const decay = SHRINK * (x >= 0 ? modulus(x, y) : y);
  const turn = Math.min(Math.atan2(y, x), Math.PI / 2);
  const rate = Math.max(0, decay - modulus(aRe - 1, aIm), x >= 0 ? SHRINK * x - Math.max(0, aRe - 1) : 0);
  const byPower = aRe <= 1 ? Math.LOG2E * Math.max(0, aIm) * turn - Math.log2(decay) : Infinity;
  return 1 + Math.min(-Math.log2(Math.max(rate, x >= 0 ? -aRe : 0)), byPower);
}

/** log₂ of a bound on |W|, from Euler's integral along the circle through z and then the positive axis. */
function log2ArcBound(aRe: number, aIm: number, { re: x, im: y }: Complex): number {
  const radius = modulus(x, y);
  const rate = SHRINK * radius - Math.max(0, aRe - 1);
  if (!(rate > 0)) return Infinity;
  const atAxis = aIm * Math.atan2(y, x) - SHRINK * (radius - x);
  // The integrand has one crest on the circle, where |z| sin φ = Im a.
  const crest = aIm > 0 && aIm < radius ? aIm * (Math.asin(aIm / radius) - Math.atan2(y, -x)) : 0;
  return Math.LOG2E * Math.max(0, atAxis, crest) + Math.log2(4 + 1 / rate);
}

function log2Bound(aRe: number, aIm: number, z: Complex): number {
  return Math.min(log2RayBound(aRe, aIm, z), log2ArcBound(aRe, aIm, z));
}

/** Widens a value by 2^error. On the cut the terms of a real order are real, but the remainder is not. */
function withRemainder(value: Ball, z: Exact, error: number): Ball {
  const offAxis = z.re < 0n ? value.add(Ball.from(value.precision, 0).widened(error).timesI()) : value;
  return offAxis.widened(error);
}

/**
 * W(a) = 1/z + (a − 1)/z·W(a − 1) repeated, which is the asymptotic series (DLMF 8.11.2), or for `step` = 1 the same
 * recurrence upward, which is the start of the power series. Undefined if the terms stop falling too soon.
 */
function byShifting(precision: Precision, a: Exact, z: Exact, near: Complex, step: 1 | -1): Ball | undefined {
  const { re, im } = a.toComplex();
  const radius = modulus(near.re, near.im);
  // An order that rounds to an integer must not pass for one.
  const blur = a.isInteger ? 0 : 2e-16 * Math.abs(re) + 1e-300;
  const log2Scale = Math.log2(Math.max(radius, modulus(re, im)));
  let terms = 0;
  for (let size = 0; size > -Infinity;) {
    const isDone =
      size < -precision.bits && size + log2Scale + log2Bound(re + step * terms, im, near) < -precision.bits;
    if (isDone) break;
    precision.spendUnits(3);
    terms++;
    const ratio = (modulus(re + step * terms, im) + blur) / radius;
    if (step < 0 ? !(ratio < 1) : !(ratio > 1 && re + terms < -1)) return undefined;
    size -= step * Math.log2(ratio);
  }
  const excess = log2Bound(re + step * terms, im, near);
  const wide = precision.raised(Math.log2(terms + 1) + (excess < Infinity ? Math.max(0, excess + log2Scale) : 0));
  const { sum, next } =
    step < 0
      ? ballPartialSeries(wide, [a.neg().add(1)], [], Exact.from(-1).div(z), terms)
      : ballPartialSeries(wide, [], [a.add(1)], z, terms);
  const value = Ball.from(precision, sum.div(step < 0 ? z : a.neg()));
  return next.isZero ? value : withRemainder(value, z, next.log2Bound + excess);
}

/** The depth at which Legendre's fraction has gained `bits`, from the roots of its recurrence; 0 if that is too deep. */
function fractionDepth(a: Complex, z: Complex, bits: number): number {
  let ratioRe = 0;
  let ratioIm = 0;
  for (let n = 0, gained = 0; n < 4 * bits; n++) {
    // P(n + 1)/P(n), by the recurrence of `byFraction`.
    const norm = n === 0 ? 1 : ratioRe * ratioRe + ratioIm * ratioIm;
    const re = 2 * n + 1 - a.re + z.re - (n * ratioRe) / norm;
    const im = z.im - a.im + (n * ratioIm) / norm;
    const divisor = (n + 1 - a.re) ** 2 + a.im ** 2;
    ratioRe = (re * (n + 1 - a.re) - im * a.im) / divisor;
    ratioIm = (im * (n + 1 - a.re) + re * a.im) / divisor;
    gained += Math.log2(modulus(ratioRe, ratioIm));
    if (gained > bits) return n + 1;
  }
  return 0;
}

/**
 * Legendre's fraction (DLMF 8.9.2) with a remainder. With the factor (t/(1 + t))ⁿ the integral is I(n) = P(n)·W − Q(n),
 * where (n + 1 − a)·I(n + 1) = (2n + 1 − a + z)·I(n) − n·I(n − 1).
 */
function byFraction(precision: Precision, a: Exact, z: Exact, near: Complex): Ball | undefined {
  const order = a.toComplex();
  const bound = log2RayBound(order.re, order.im, near);
  const bits = precision.bits + bound + Math.max(a.log2Abs, z.log2Abs) + 1;
  const depth = bits < 4 * precision.bits ? fractionDepth(order, near, bits) : 0;
  if (depth === 0) return undefined;
  // The radii of a three-term recurrence outgrow its solutions.
  const wide = precision.raised(1.5 * depth);
  const first = Ball.from(wide, a.neg().add(1));
  const middle = first.add(z);
  let p = [Ball.from(wide, 1), middle.div(first)];
  let q = [Ball.from(wide, 0), first.inverse()];
  for (let n = 1; n < depth; n++) {
    const [factor, divisor] = [middle.add(2 * n), first.add(n)];
    [p, q] = [p, q].map(([before, last]) => [last, last.mul(factor).sub(before.mul(n)).div(divisor)]);
  }
  const inverse = p[1].inverse();
  return withRemainder(Ball.from(precision, q[1].mul(inverse)), z, bound + inverse.log2Bound);
}

/** W, or undefined where no recurrence reaches the precision. */
export function ballScaledUpperByRecurrence(precision: Precision, a: Exact, z: Exact): Ball | undefined {
  if (a.log2Abs > 1023.9) return undefined;
  // Past the range of doubles, a nearer point in the same direction has larger bounds.
  const near = z.scaled(-Math.max(0, Math.ceil(z.log2Abs - 1023.9))).toComplex();
  const isLargeOrder = a.log2Abs > Math.log2(precision.bits);
  return (
    byShifting(precision, a, z, near, -1) ??
    (isLargeOrder && a.re < 0n ? byShifting(precision, a, z, near, 1) : undefined) ??
    (isLargeOrder && a.re <= 0n ? byFraction(precision, a, z, near) : undefined)
  );
}
