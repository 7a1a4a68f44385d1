// The currency of the first rung: a scaled value that knows its own error.
import { modulus, type Complex } from "../complex.js";
import { exponentOf, timesPowerOfTwo } from "./binary.js";
import { sinCos } from "./circle.js";
import { LN2_LOW, ROUNDER, ROUNDOFF, TOLERANCE } from "./constants.js";
import { productError } from "./rounding-error.js";
import { coarse, wideLog, WIDE_LOG_ERROR } from "./wide-log.js";

/** (re + i·im)·2^exponent, with an estimate of its relative error. The exponent keeps products from overflowing. */
export interface Estimate {
  readonly re: number;
  readonly im: number;
  readonly exponent: number;
  readonly error: number;
}

/** What a method returns where it does not apply. It spoils every result that it enters. */
export const NO_ESTIMATE: Estimate = { re: NaN, im: NaN, exponent: 0, error: Infinity };

export const ZERO_ESTIMATE: Estimate = { re: 0, im: 0, exponent: 0, error: 0 };
export const ONE_ESTIMATE: Estimate = { re: 1, im: 0, exponent: 0, error: 0 };

/** An estimate whose mantissa is safe to multiply and to square. */
export function estimate(re: number, im: number, error: number, exponent = 0): Estimate {
  const size = Math.abs(re) + Math.abs(im);
  if ((size > 1e-75 && size < 1e75) || size === 0) return { re, im, exponent, error };
  const largest = Math.max(Math.abs(re), Math.abs(im));
  if (!(largest < Infinity)) return NO_ESTIMATE;
  const shift = exponentOf(largest);
  return { re: timesPowerOfTwo(re, -shift), im: timesPowerOfTwo(im, -shift), exponent: exponent + shift, error };
}

/** Whether the estimate meets the contract with its margin. */
export function isAccurate(value: Estimate): boolean {
  return value.error <= TOLERANCE;
}

/** The estimate with the smaller error. */
export function better(first: Estimate, second: Estimate): Estimate {
  return second.error < first.error || Number.isNaN(first.error) ? second : first;
}

/** The same value, with a further relative error. */
export function withError({ re, im, exponent, error }: Estimate, further: number): Estimate {
  return { re, im, exponent, error: error + further };
}

/** The value in doubles: infinite on overflow, zero on underflow. */
export function estimateToComplex({ re, im, exponent }: Estimate): Complex {
  return exponent === 0 ? { re, im } : { re: timesPowerOfTwo(re, exponent), im: timesPowerOfTwo(im, exponent) };
}

/** The product with re + i·im, a factor of moderate size that is good to a rounding error. */
export function estimateScale(a: Estimate, re: number, im: number): Estimate {
  return estimate(a.re * re - a.im * im, a.re * im + a.im * re, a.error + 2 * ROUNDOFF, a.exponent);
}

export function estimateMul(a: Estimate, b: Estimate): Estimate {
  const error = a.error + b.error + 2 * ROUNDOFF;
  return estimate(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re, error, a.exponent + b.exponent);
}

export function estimateDiv(a: Estimate, b: Estimate): Estimate {
  const norm = b.re * b.re + b.im * b.im;
  const error = a.error + b.error + 3 * ROUNDOFF;
  const re = (a.re * b.re + a.im * b.im) / norm;
  return estimate(re, (a.im * b.re - a.re * b.im) / norm, error, a.exponent - b.exponent);
}

/** The sum, with the errors of its terms magnified by whatever cancels. */
export function estimateAdd(a: Estimate, b: Estimate): Estimate {
  if (a.re === 0 && a.im === 0 && a.error < 1) return b;
  if (b.re === 0 && b.im === 0 && b.error < 1) return a;
  if (a.exponent < b.exponent) return estimateAdd(b, a);
  const scale = timesPowerOfTwo(1, b.exponent - a.exponent);
  const re = a.re + scale * b.re;
  const im = a.im + scale * b.im;
  const absoluteError = a.error * modulus(a.re, a.im) + b.error * scale * modulus(b.re, b.im);
  return estimate(re, im, absoluteError / modulus(re, im) + ROUNDOFF, a.exponent);
}

export function estimateNeg({ re, im, exponent, error }: Estimate): Estimate {
  return { re: -re, im: -im, exponent, error };
}

export function estimateConj({ re, im, exponent, error }: Estimate): Estimate {
  return { re, im: -im, exponent, error };
}

/** exp(re + reTail + i(im + imTail)), for an exponent that is known to within `absoluteError`. */
export function estimateExp(re: number, reTail: number, im: number, imTail: number, absoluteError: number): Estimate {
  // Past this, the exponent of the result would no longer be an exact integer.
  if (!(Math.abs(re + reTail) < 1e15 && Math.abs(im + imTail) < Infinity)) return NO_ESTIMATE;
  const twos = (re + reTail) * Math.LOG2E + ROUNDER - ROUNDER;
  const whole = twos * Math.LN2;
  const size = Math.exp(re - whole + (reTail - productError(twos, Math.LN2, whole) - twos * LN2_LOW));
  const { sin, cos } = sinCos(im, imTail);
  const error = absoluteError + ROUNDOFF * (3 + Math.abs(reTail) + Math.abs(imTail));
  return { re: size * cos, im: size * sin, exponent: twos, error };
}

/** The principal (x + iy)^(a + ib), for a finite base that is not zero. Good while |a + ib| is under about 10⁴. */
export function estimatePow(x: number, y: number, a: number, b: number): Estimate {
  const { re, reTail, im, imTail } = wideLog(x, y);
  const aHead = coarse(a);
  const bHead = coarse(b);
  const logHead = aHead * re - bHead * im;
  const phaseHead = aHead * im + bHead * re;
  const size = Math.abs(a) + Math.abs(b);
  const reach = size * (Math.abs(re) + Math.abs(im));
  return estimateExp(
    logHead,
    (a - aHead) * re - (b - bHead) * im + (a * reTail - b * imTail),
    phaseHead,
    (a - aHead) * im + (b - bHead) * re + (a * imTail + b * reTail),
    size * WIDE_LOG_ERROR + (reach < 1e6 ? 0 : reach * ROUNDOFF),
  );
}
