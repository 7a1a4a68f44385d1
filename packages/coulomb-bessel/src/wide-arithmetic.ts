// Scaled double-double values that know their error, as `Estimate` does in doubles.
import { cdd, cddAdd, cddConj, cddDiv, cddExp, cddFromParts, cddIm, cddMul, cddRe } from "@argand/complex-core/kernel";
import { cddScale, DD_LN2, DD_PI, DD_ROUNDOFF, ddMul, ddScale, ddSinCosPi } from "@argand/complex-core/kernel";
import { exponentOf, leadingHalf, sizeOf, sumError, timesPowerOfTwo } from "@argand/complex-core/kernel";
import type { Ball, ComplexDD, Estimate, EstimateDD } from "@argand/complex-core/kernel";

/** The bits of a ball that is to become a double-double. */
export const WIDE_BITS = 100;

export const NO_WIDE_ESTIMATE: EstimateDD = {
  value: { re: NaN, reLo: NaN, im: NaN, imLo: NaN },
  exponent: 0,
  error: Infinity,
};

/** Values at two neighbouring orders. */
export type WidePair = readonly [EstimateDD, EstimateDD];

export const NO_PAIR: WidePair = [NO_WIDE_ESTIMATE, NO_WIDE_ESTIMATE];

/** A step of a recurrence: c becomes a·b + sign·c. Its four products share their splitting, which halves the work. */
export function recur(a: ComplexDD, b: ComplexDD, sign: number, c: ComplexDD): ComplexDD {
  const p = leadingHalf(a.re);
  const q = leadingHalf(a.im);
  const r = leadingHalf(b.re);
  const s = leadingHalf(b.im);
  const pRest = a.re - p;
  const qRest = a.im - q;
  const rRest = b.re - r;
  const sRest = b.im - s;
  const rr = a.re * b.re;
  const ii = a.im * b.im;
  const ri = a.re * b.im;
  const ir = a.im * b.re;
  const re = rr - ii + sign * c.re;
  const im = ri + ir + sign * c.im;
  const reLo =
    p * r -
    rr +
    p * rRest +
    pRest * r +
    pRest * rRest -
    (q * s - ii + q * sRest + qRest * s + qRest * sRest) +
    (sumError(rr, -ii, rr - ii) + sumError(rr - ii, sign * c.re, re)) +
    (a.re * b.reLo + a.reLo * b.re - a.im * b.imLo - a.imLo * b.im + sign * c.reLo);
  const imLo =
    p * s -
    ri +
    p * sRest +
    pRest * s +
    pRest * sRest +
    (q * r - ir + q * rRest + qRest * r + qRest * rRest) +
    (sumError(ri, ir, ri + ir) + sumError(ri + ir, sign * c.im, im)) +
    (a.re * b.imLo + a.reLo * b.im + a.im * b.reLo + a.imLo * b.re + sign * c.imLo);
  c.re = re + reLo;
  c.reLo = reLo - (c.re - re);
  c.im = im + imLo;
  c.imLo = imLo - (c.im - im);
  return c;
}

/** An estimate whose mantissa is safe to multiply. */
export function wideEstimate(value: ComplexDD, error: number, exponent = 0): EstimateDD {
  const size = sizeOf(value);
  if ((size > 1e-20 && size < 1e20) || size === 0) return { value, exponent, error };
  if (!(size > 1e-250 && size < 1e250)) return NO_WIDE_ESTIMATE;
  const twos = exponentOf(size);
  return { value: cddScale(value, timesPowerOfTwo(1, -twos)), exponent: exponent + twos, error };
}

export function widen({ re, im, exponent, error }: Estimate): EstimateDD {
  return wideEstimate(cdd(re, im), error, exponent);
}

export function ballToWide(ball: Ball): EstimateDD {
  const twos = Math.round(ball.size);
  const unit = ball.scaled(-ball.twos - BigInt(twos));
  const high = unit.toComplex();
  const low = unit.sub(high).toComplex();
  const value = { re: high.re, reLo: low.re, im: high.im, imLo: low.im };
  return { value, exponent: Number(ball.twos) + twos, error: DD_ROUNDOFF + 2 ** -ball.accurateBits };
}

export function wideConj({ value, exponent, error }: EstimateDD): EstimateDD {
  return { value: cddConj(value), exponent, error };
}

export function wideMul(a: EstimateDD, b: EstimateDD): EstimateDD {
  return wideEstimate(cddMul(a.value, b.value), a.error + b.error + DD_ROUNDOFF, a.exponent + b.exponent);
}

/** The product with a factor that is good to a rounding error. */
export function wideScale(a: EstimateDD, factor: ComplexDD): EstimateDD {
  return wideEstimate(cddMul(a.value, factor), a.error + 2 * DD_ROUNDOFF, a.exponent);
}

export function wideDiv(a: EstimateDD, b: EstimateDD): EstimateDD {
  return wideEstimate(cddDiv(a.value, b.value), a.error + b.error + 2 * DD_ROUNDOFF, a.exponent - b.exponent);
}

export function wideAdd(a: EstimateDD, b: EstimateDD): EstimateDD {
  if (a.exponent < b.exponent) return wideAdd(b, a);
  const aligned = cddScale(b.value, timesPowerOfTwo(1, b.exponent - a.exponent));
  const sum = cddAdd(a.value, aligned);
  const absoluteError = (a.error + DD_ROUNDOFF) * sizeOf(a.value) + (b.error + DD_ROUNDOFF) * sizeOf(aligned);
  return wideEstimate(sum, absoluteError / sizeOf(sum), a.exponent);
}

export function wideExp(z: ComplexDD): EstimateDD {
  const size = sizeOf(z);
  if (!(size < 1e15)) return NO_WIDE_ESTIMATE;
  const twos = Math.round(z.re * Math.LOG2E);
  const { hi, lo } = ddScale(DD_LN2, -twos);
  const value = cddExp(cddAdd(z, { re: hi, reLo: lo, im: 0, imLo: 0 }));
  return { value, exponent: twos, error: DD_ROUNDOFF * (20 + 8 * size) };
}

/** e^(iπz). */
export function wideExpPiI(z: ComplexDD): EstimateDD {
  const [sin, cos] = ddSinCosPi(cddRe(z));
  const turn = { value: cddFromParts(cos, sin), exponent: 0, error: 20 * DD_ROUNDOFF };
  if (z.im === 0) return turn;
  const { hi, lo } = ddMul(cddIm(z), DD_PI);
  return wideMul(turn, wideExp({ re: -hi, reLo: -lo, im: 0, imLo: 0 }));
}
