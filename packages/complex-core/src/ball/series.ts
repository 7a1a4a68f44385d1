// Hypergeometric series in fixed point. The parameters are exact and usually short, so a term costs no long product.
import { termRatioBound } from "../double/series-tail.js";
import { Ball } from "./ball.js";
import { Exact } from "./exact.js";
import { exp2, log2Modulus } from "./integers.js";
import type { Precision } from "./precision.js";
import { Ratios, squaredProduct } from "./term-ratios.js";

// The term and the sum are scaled down when the term has grown by this many bits.
const GROWTH_LIMIT = 128;

// The term is rescaled alone when it has dipped by this many bits.
const DIP_LIMIT = 24;

function sumTerms(
  precision: Precision,
  upper: readonly Exact[],
  lower: readonly Exact[],
  z: Exact | Ball,
  terms: number,
): { sum: Ball; next: Ball } {
  const zero = Ball.from(precision, 0);
  const unknown = { sum: Ball.unknown(precision), next: Ball.unknown(precision) };
  if (z.isZero) return { sum: Ball.from(precision, terms > 0 ? 1 : 0), next: Ball.from(precision, terms > 0 ? 0 : 1) };
  // An argument longer than the precision is cheaper rounded.
  const point = z instanceof Exact && log2Modulus(z.re, z.im) > precision.bits ? Ball.from(precision, z) : z;
  if (point instanceof Ball && !(point.accurateBits > 24 && Math.abs(point.log2Abs) < 2 ** 24)) return unknown;
  const middle = point instanceof Ball ? point.toExact() : point;
  const pointBits = point instanceof Ball ? point.accurateBits : Infinity;
  const pointSize = middle.log2Abs;

  const ratios = new Ratios(upper, lower, middle);
  const nearUpper = upper.map((a) => a.toComplex());
  const nearLower = lower.map((b) => b.toComplex());
  const radius = exp2(pointSize);
  const isReal = z.isReal && upper.every((a) => a.isReal) && lower.every((b) => b.isReal);
  const pointShift = BigInt(ratios.twos);

  // All sizes and errors are in units of the last place.
  const bits = precision.bits + 16;
  let twos = -bits;
  let termRe = 1n << BigInt(bits);
  let termIm = 0n;
  let termSize = bits;
  let termError = 0;
  let sumRe = 0n;
  let sumIm = 0n;
  let sumError = 0;
  let termCost = 0;
  // While the terms may grow again, a small one is held in a unit finer by this many bits, so that it keeps its digits.
  let lift = 0;
  let mayGrow = true;
  const finish = (tail: number, next: Ball): { sum: Ball; next: Ball } => ({
    sum: Ball.fromFixed(precision, sumRe, sumIm, twos, sumError + tail, isReal),
    next,
  });

  for (let k = 0; k < terms; k++) {
    sumRe += lift === 0 ? termRe : termRe >> BigInt(lift);
    sumIm += lift === 0 ? termIm : termIm >> BigInt(lift);
    sumError += lift === 0 ? termError : termError * exp2(-lift) + 1.5;
    if (!(sumError < 1e290)) return unknown;

    ratios.advance(isReal);
    const { re: stepRe, im: stepIm, divisor } = ratios;
    let ratioSize = 0.5 * Math.log2(squaredProduct(nearUpper, k) / squaredProduct(nearLower, k)) + pointSize;
    if (!Number.isFinite(ratioSize)) {
      if (stepRe === 0n && stepIm === 0n) return finish(0, zero);
      if (divisor === 0n) precision.giveUp("a lower parameter is a pole of the series");
      ratioSize = log2Modulus(stepRe, stepIm) - log2Modulus(divisor, 0n) + ratios.twos;
    }
    termSize += ratioSize;
    if (k % 64 === 0) {
      const shortBits = log2Modulus(stepRe, stepIm) + log2Modulus(divisor, 0n);
      termCost = 6 + upper.length + lower.length + ((bits + shortBits) * (100 + shortBits)) / (isReal ? 7e4 : 2e4);
    }
    precision.spendUnits(termCost);

    let moved = 0;
    if (mayGrow && termSize < bits - DIP_LIMIT) {
      mayGrow = !(termRatioBound(nearUpper, nearLower, radius, k + 1) < 1);
      if (mayGrow) moved = Math.floor(bits - termSize);
    } else if (lift > 0 && termSize > bits + DIP_LIMIT) {
      moved = -Math.min(lift, Math.floor(termSize - bits));
    }
    lift += moved;
    termSize += moved;

    if (termSize < 0) {
      // The term is lost, but its size is still followed.
      termRe = termIm = 0n;
      termError = exp2(termSize);
    } else {
      const dropped = termSize > bits + GROWTH_LIMIT ? Math.floor(termSize - bits) : 0;
      const shift = dropped === moved ? pointShift : pointShift + BigInt(moved - dropped);
      const nextRe = ((isReal ? termRe * stepRe : termRe * stepRe - termIm * stepIm) << shift) / divisor;
      if (!isReal) termIm = ((termRe * stepIm + termIm * stepRe) << shift) / divisor;
      termRe = nextRe;
      termSize -= dropped;
      termError =
        (termError > 0 ? termError * exp2(ratioSize + moved - dropped) : 0) +
        3 +
        (pointBits < Infinity ? exp2(termSize - pointBits) : 0);
      if (dropped > 0) {
        sumRe >>= BigInt(dropped);
        sumIm >>= BigInt(dropped);
        sumError = sumError * exp2(-dropped) + 2;
        twos += dropped;
      }
    }

    if (terms === Infinity && termSize - lift < 8 + Math.log2(1 + sumError)) {
      const ratio = termRatioBound(nearUpper, nearLower, radius, k + 1) * (1 + 1e-6);
      if (ratio < 1) return finish(exp2(termSize - lift) / (1 - ratio), zero);
    }
  }
  const next = Ball.fromFixed(precision, termRe, termIm, twos - lift, termError, isReal);
  return finish(0, termSize < 0 ? zero.widened(termSize - lift + twos + 1) : next);
}

/**
 * Σ z^k·Π(a)_k/Π(b)_k, stopped on a bound for the tail. There is no implied k!: list 1 among `lower`.
 * The error is relative to the largest term, so raise the precision by the cancellation that you can predict.
 */
export function ballSeries(
  precision: Precision,
  upper: readonly Exact[],
  lower: readonly Exact[],
  z: Exact | Ball,
): Ball {
  return sumTerms(precision, upper, lower, z, Infinity).sum;
}

/** The first `terms` terms of the same series, which may diverge, and the next term, for bounding the remainder. */
export function ballPartialSeries(
  precision: Precision,
  upper: readonly Exact[],
  lower: readonly Exact[],
  z: Exact | Ball,
  terms: number,
): { sum: Ball; next: Ball } {
  return sumTerms(precision, upper, lower, z, terms);
}
