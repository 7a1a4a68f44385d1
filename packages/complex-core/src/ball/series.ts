// Hypergeometric series in fixed point. The parameters are exact and usually short, so a term costs no long product.
import { termRatioBound } from "../double/series-tail.js";
import { Ball } from "./ball.js";
import { Exact } from "./exact.js";
import { exp2, log2Modulus } from "./integers.js";
import type { Precision } from "./precision.js";

/** A parameter as (re + i·im)/step, so that adding `step` to `re` adds 1. */
interface RisingFactor {
  re: bigint;
  readonly im: bigint;
  readonly step: bigint;
}

// The term and the sum are scaled down when the term has grown by this many bits.
const GROWTH_LIMIT = 128;

function risingFactor({ re, im, denominator, twos }: Exact): RisingFactor {
  const shift = BigInt(twos);
  return twos >= 0 ? { re: re << shift, im: im << shift, step: denominator } : { re, im, step: denominator << -shift };
}

/** start·Π factors, which then advance by one. */
function advance(factors: readonly RisingFactor[], start: bigint): [re: bigint, im: bigint] {
  let re = start;
  let im = 0n;
  for (const factor of factors) {
    const nextRe = factor.im === 0n || im === 0n ? re * factor.re : re * factor.re - im * factor.im;
    if (factor.im !== 0n || im !== 0n) im = re * factor.im + im * factor.re;
    re = nextRe;
    factor.re += factor.step;
  }
  return [re, im];
}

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
  const pointSize = log2Modulus(middle.re, middle.im) + middle.twos;

  const above = upper.map(risingFactor);
  const below = lower.map(risingFactor);
  const aboveStart = below.reduce((product, factor) => product * factor.step, 1n);
  const belowStart = above.reduce((product, factor) => product * factor.step, middle.denominator);
  const nearUpper = upper.map((a) => a.toComplex());
  const nearLower = lower.map((b) => b.toComplex());
  const radius = exp2(middle.log2Abs);
  const isReal = z.isReal && upper.every((a) => a.isReal) && lower.every((b) => b.isReal);
  const pointShift = BigInt(middle.twos);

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
  const finish = (tail: number, next: Ball): { sum: Ball; next: Ball } => ({
    sum: Ball.fromFixed(precision, sumRe, sumIm, twos, sumError + tail, isReal),
    next,
  });

  for (let k = 0; k < terms; k++) {
    sumRe += termRe;
    sumIm += termIm;
    sumError += termError;
    if (!(sumError < 1e290)) return unknown;

    let [ratioRe, ratioIm] = advance(above, aboveStart);
    if (ratioRe === 0n && ratioIm === 0n) return finish(0, zero);
    const [belowRe, belowIm] = advance(below, belowStart);
    const belowSize = log2Modulus(belowRe, belowIm);
    if (belowSize === -Infinity) precision.giveUp("a lower parameter is a pole of the series");
    const aboveSize = log2Modulus(ratioRe, ratioIm);
    const ratioSize = aboveSize - belowSize + pointSize;
    termSize += ratioSize;
    const shortBits = aboveSize + 2 * belowSize + pointSize - middle.twos;
    precision.spendUnits(8 + above.length + below.length + ((bits + shortBits) * (100 + shortBits)) / 4e5);

    if (termSize < 0) {
      // The term is lost, but its size is still followed: it may grow again.
      termRe = termIm = 0n;
      termError = exp2(termSize);
    } else {
      let divisor = belowRe;
      if (belowIm !== 0n) {
        [ratioRe, ratioIm] = [ratioRe * belowRe + ratioIm * belowIm, ratioIm * belowRe - ratioRe * belowIm];
        divisor = belowRe * belowRe + belowIm * belowIm;
      }
      const stepRe = ratioIm === 0n ? ratioRe * middle.re : ratioRe * middle.re - ratioIm * middle.im;
      const stepIm = ratioIm === 0n ? ratioRe * middle.im : ratioRe * middle.im + ratioIm * middle.re;
      const dropped = termSize > bits + GROWTH_LIMIT ? Math.floor(termSize - bits) : 0;
      const shift = dropped === 0 ? pointShift : pointShift - BigInt(dropped);
      const nextRe = ((isReal ? termRe * stepRe : termRe * stepRe - termIm * stepIm) << shift) / divisor;
      if (!isReal) termIm = ((termRe * stepIm + termIm * stepRe) << shift) / divisor;
      termRe = nextRe;
      termSize -= dropped;
      termError = (termError > 0 ? termError * exp2(ratioSize - dropped) : 0) + 3 + exp2(termSize - pointBits);
      if (dropped > 0) {
        sumRe >>= BigInt(dropped);
        sumIm >>= BigInt(dropped);
        sumError = sumError * exp2(-dropped) + 2;
        twos += dropped;
      }
    }

    if (terms === Infinity && termSize < 8 + Math.log2(1 + sumError)) {
      const ratio = termRatioBound(nearUpper, nearLower, radius, k + 1) * (1 + 1e-6);
      if (ratio < 1) return finish(exp2(termSize) / (1 - ratio), zero);
    }
  }
  const next = Ball.fromFixed(precision, termRe, termIm, twos, termError, isReal);
  return finish(0, termSize < 0 ? zero.widened(termSize + twos + 1) : next);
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
