// Logarithms with an absolute error under 3e-18, at the cost of ordinary ones, for exponents such as z log z.
//
// Each result is a head, a multiple of 2⁻²⁰, plus a tail under 2⁻⁶. The product of a head with `coarse(x)` is exact,
// and so are sums of such products up to 2²⁰, so large phases need no compensated arithmetic.
import { highWord, powerOfTwo } from "./binary.js";
import { ROUNDER } from "./constants.js";
import { leadingHalf, squareError, sumError } from "./rounding-error.js";
import { ATAN_TABLE, LOG_TABLE } from "./wide-log.generated.js";

export interface WideLog {
  readonly re: number;
  readonly reTail: number;
  readonly im: number;
  readonly imTail: number;
}

/** A bound on the absolute error of {@link wideLog}. */
export const WIDE_LOG_ERROR = 3e-18;

const HEAD_UNIT = 9.5367431640625e-7;
const LN2_HEAD = 0.6931476593017578;
const LN2_TAIL = -4.787418125030827e-7;
const HALF_PI_HEAD = 1.570796012878418;
const HALF_PI_TAIL = 3.139164786504813e-7;

// Reused by every call, so that hot paths allocate nothing.
const result = { re: 0.5, reTail: 0.5, im: 0.5, imTail: 0.5 };

/** x rounded to a multiple of 2⁻¹². */
export function coarse(x: number): number {
  return x + 1649267441664 - 1649267441664;
}

/** ½ log(value + low) + shift·ln 2, from the nearest of 64 tabulated points in its binade. */
function halfLog(value: number, low: number, shift: number): void {
  const word = highWord(value);
  const exponent = (word >>> 20) - 1023;
  const index = (word >>> 14) & 63;
  const centre = (1 + (index + 0.5) / 64) * powerOfTwo(exponent);
  const u = (value - centre + low) / (value + centre);
  const v = u * u;
  const twos = 0.5 * exponent + shift;
  result.re = twos * LN2_HEAD + LOG_TABLE[2 * index] * HEAD_UNIT;
  result.reTail = u + (twos * LN2_TAIL + LOG_TABLE[2 * index + 1] + u * v * (1 / 3 + v * (1 / 5 + v * (1 / 7))));
}

/** The phase of x + iy for y ≥ 0, from the nearest of 65 tabulated slopes. */
function upperPhase(x: number, y: number): void {
  const width = Math.abs(x);
  const steep = +(y > width);
  const left = +(x < 0);
  const long = steep * y + (1 - steep) * width;
  const short = steep * width + (1 - steep) * y;
  const index = ((64 * short) / long + ROUNDER - ROUNDER) | 0;
  const slope = index / 64;
  const longHigh = leadingHalf(long);
  const t = (short - slope * longHigh - slope * (long - longHigh)) / (long + slope * short);
  const v = t * t;
  const rest = t + (ATAN_TABLE[2 * index + 1] - t * v * (1 / 3 - v * (1 / 5 - v * (1 / 7))));
  const sign = 1 - 2 * (steep ^ left);
  const quarters = steep + 2 * (left & (steep ^ 1));
  result.im = quarters * HALF_PI_HEAD + sign * ATAN_TABLE[2 * index] * HEAD_UNIT;
  result.imTail = quarters * HALF_PI_TAIL + sign * rest;
}

function scaledLog(x: number, y: number, shift: number): void {
  const xx = x * x;
  const yy = y * y;
  const norm = xx + yy;
  halfLog(norm, sumError(xx, yy, norm) + squareError(x, xx) + squareError(y, yy), shift);
  upperPhase(x, Math.abs(y));
}

/** The principal logarithm of x + iy, finite and not zero. The next call overwrites the result. */
export function wideLog(x: number, y: number): WideLog {
  const size = Math.abs(x) + Math.abs(y);
  const shift = size > 1e130 ? 600 : size < 1e-130 ? -700 : 0;
  const scale = shift === 0 ? 1 : powerOfTwo(-shift);
  scaledLog(x * scale, y * scale, shift);
  if (y < 0 || (y === 0 && 1 / y < 0)) {
    result.im = -result.im;
    result.imTail = -result.imTail;
  }
  return result;
}

/** The logarithm of x, from 1e-307 to 1e307, in `re` and `reTail`. The next call overwrites the result. */
export function wideLogReal(x: number): Pick<WideLog, "re" | "reTail"> {
  halfLog(x, 0, 0);
  result.re *= 2;
  result.reTail *= 2;
  return result;
}
