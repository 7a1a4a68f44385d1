// The incomplete gamma functions at any precision: a recurrence for large arguments, or a power series with guard bits.
import { Ball, ballEulerGamma, ballExp, ballExpOf, ballLog, ballPartialSeries } from "@argand/complex-core/kernel";
import { ballPowOf, ballSeries, Exact, modulus, POLE, UNDEFINED } from "@argand/complex-core/kernel";
import type { Formula, Outcome, Precision } from "@argand/complex-core/kernel";
import { ballGamma, ballReciprocalGamma } from "../gamma/ball.js";
import { ballScaledUpperByRecurrence } from "./ball-recurrence.js";
import type { IncompleteForm, Piece } from "./form.js";

// Γ(n, z) is e^−z times a polynomial, which has rational zeros only for these orders.
const EXACT_ORDERS = [2, 3];

/** The logarithm of the largest term of Σ z^k/(a + 1)_k. */
function logPeak(precision: Precision, a: Exact, radius: number): number {
  const { re, im } = a.toComplex();
  // The terms rise while |a + k| < |z|.
  const last = radius > Math.abs(im) ? Math.sqrt(radius * radius - im * im) - re : 0;
  if (!(last >= 1)) return 0;
  precision.spendUnits(last);
  let size = 0;
  let peak = 0;
  for (let k = 1; k <= last; k++) {
    size += Math.log(radius / Math.max(1, modulus(re + k, im)));
    peak = Math.max(peak, size);
  }
  return peak;
}

/** The lower function by whichever series cancels less (DLMF 8.7.1). */
function bySeries(precision: Precision, a: Exact, z: Exact): Piece<Ball> {
  const { re: x, im: y } = z.toComplex();
  const radius = modulus(x, y);
  const peak = logPeak(precision, a, radius);
  const isScaled = !(x < 0 && radius + x < peak);
  const wide = precision.raised(Math.LOG2E * (isScaled ? Math.min(peak, radius - x) : radius + x));
  const sum = isScaled
    ? ballSeries(wide, [], [a.add(1)], z)
    : ballSeries(wide, [a], [a.add(1), Exact.from(1)], z.neg());
  return { value: Ball.from(precision, sum).div(a), isUpper: false, isScaled };
}

/** The upper function of order −n, from E₁ and n steps of the recurrence (DLMF 8.4.15). */
function byLogarithm(precision: Precision, n: number, z: Exact): Piece<Ball> {
  const { re: x, im: y } = z.toComplex();
  const radius = modulus(x, y);
  precision.spendUnits(n);
  const wide = precision.raised(Math.LOG2E * (radius + x + (n > 0 ? Math.min(radius, n * Math.log(1 + radius)) : 0)));
  const [one, two] = [Exact.from(1), Exact.from(2)];
  const point = Ball.from(wide, z);
  const series = ballSeries(wide, [one], [two, two], z.neg()).mul(point);
  const first = series.sub(ballLog(point)).sub(ballEulerGamma(wide));
  if (n === 0) return { value: Ball.from(precision, first), isUpper: true, isScaled: false };
  const head = ballPartialSeries(wide, [one], [], one.div(z).neg(), n).sum.div(point);
  const weight = point
    .neg()
    .power(n)
    .div(ballGamma(wide, Exact.from(n + 1)));
  const value = first.mul(ballExp(point)).sub(head).mul(weight);
  return { value: Ball.from(precision, value), isUpper: true, isScaled: true };
}

/** The bits that Γ(a) − γ(a, z) cancels: near a pole of Γ, and where e^−z is small. */
function complementLoss(a: Exact, z: Exact): number {
  const nearness = a.round() <= 0n ? Math.max(0, -a.sub(a.round()).log2Abs) : 0;
  const decay = Math.LOG2E * Math.max(0, z.toComplex().re);
  return nearness + (a.re < 0n ? 2 * decay : z.log2Abs > a.log2Abs ? decay : 0);
}

function findPiece(precision: Precision, a: Exact, z: Exact, wantsUpper: boolean): Piece<Ball> {
  if (wantsUpper && EXACT_ORDERS.some((order) => a.equals(order))) {
    const polynomial = a.equals(2) ? z.add(1) : z.add(2).mul(z).add(2);
    const value = Ball.from(precision, polynomial).div(Ball.from(precision, z).power(a.floor()));
    return { value, isUpper: true, isScaled: true };
  }
  const value = ballScaledUpperByRecurrence(precision, a, z);
  if (value) return { value, isUpper: true, isScaled: true };
  if (a.isNonPositiveInteger) return byLogarithm(precision, -Number(a.floor()), z);
  return bySeries(wantsUpper ? precision.raised(complementLoss(a, z)) : precision, a, z);
}

/** The piece with the factors that the form keeps. */
function dress({ value, isScaled }: Piece<Ball>, a: Exact, z: Exact, form: IncompleteForm): Ball {
  const { precision } = value;
  const powered = form.isReduced ? value : value.mul(ballPowOf(precision, z, a));
  const decayed = isScaled === form.isScaled ? powered : powered.mul(ballExpOf(precision, isScaled ? z.neg() : z));
  return form.isRegularized ? decayed.mul(ballReciprocalGamma(precision, a)) : decayed;
}

/** Γ(a) with the factors that the form keeps. */
function whole(precision: Precision, a: Exact, z: Exact, form: IncompleteForm): Ball {
  const complete = form.isRegularized ? Ball.from(precision, 1) : ballGamma(precision, a);
  const reduced = form.isReduced ? complete.mul(ballPowOf(precision, z, a.neg())) : complete;
  return form.isScaled ? reduced.mul(ballExpOf(precision, z)) : reduced;
}

/** An incomplete gamma function for z other than zero, on its side of the cut. γ(a, z) must not be at a pole. */
export function ballIncompleteGamma(precision: Precision, a: Exact, z: Exact, form: IncompleteForm): Ball {
  if (z.side < 0) return ballIncompleteGamma(precision, a.conj(), z.conj(), form).conj();
  if (form.isRegularized && a.isNonPositiveInteger) {
    return form.isUpper ? Ball.from(precision, 0) : whole(precision, a, z, form);
  }
  const piece = findPiece(precision, a, z, form.isUpper);
  const found = dress(piece, a, z, form);
  const value = piece.isUpper === form.isUpper ? found : whole(found.precision, a, z, form).sub(found);
  const hasNoCut = form.isUpper ? a.isInteger && a.re > 0n : form.isReduced || a.isInteger;
  return Ball.from(precision, a.isReal && z.isReal && (z.re > 0n || hasNoCut) ? value.real() : value);
}

function atOrigin(precision: Precision, a: Exact, form: IncompleteForm): Outcome {
  if (form.isReduced && !form.isUpper) {
    return form.isRegularized ? ballReciprocalGamma(precision, a.add(1)) : Ball.from(precision, a).inverse();
  }
  if (form.isRegularized && a.isNonPositiveInteger) return Ball.from(precision, form.isUpper ? 0 : 1);
  if (a.re > 0n) return form.isUpper ? whole(precision, a, a, form) : Ball.from(precision, 0);
  if (a.re === 0n && !a.isZero) return UNDEFINED;
  // γ(a, z) grows like z^a/a, and Γ(a) has the sign of (−1)^⌊a⌋.
  const isPositive = !a.isReal || form.isUpper !== (form.isRegularized && (a.floor() & 1n) === 1n);
  return { re: isPositive ? Infinity : -Infinity, im: 0 };
}

export function incompleteFormula(form: IncompleteForm): Formula {
  return (precision, a, z) => {
    if (!form.isUpper && !form.isRegularized && a.isNonPositiveInteger) return POLE;
    return z.isZero ? atOrigin(precision, a, form) : ballIncompleteGamma(precision, a, z, form);
  };
}
