import { readVariable, type NoOptions } from "../arguments.js";
import type { Complex, ComplexLike } from "../complex.js";
import { squareError, sumError } from "../double/rounding-error.js";

/** offset + x² + y², with the roundings that its cancellation would expose put back. */
function offsetNorm(offset: number, x: number, y: number): number {
  const xx = x * x;
  const yy = y * y;
  const first = offset + xx;
  const second = first + yy;
  return second + (sumError(offset, xx, first) + sumError(first, yy, second) + squareError(x, xx) + squareError(y, yy));
}

/** log|x + iy| over the whole range. */
export function logModulus(x: number, y: number): number {
  const norm = x * x + y * y;
  if (norm > 0.5 && norm < 2) return 0.5 * Math.log1p(offsetNorm(-1, x, y));
  if (norm > 1e-290 && norm < 1e290) return 0.5 * Math.log(norm);
  // Scaling keeps the modulus from overflowing, or from losing digits among the subnormals.
  const twos = norm < 1 ? -600 : 2;
  return Math.log(Math.hypot(x / 2 ** twos, y / 2 ** twos)) + twos * Math.LN2;
}

/** The principal logarithm. Cut: the negative real axis. */
export function log(z: ComplexLike, options?: NoOptions): Complex {
  const { re: x, im: y } = readVariable("log", z, options);
  return { re: y === 0 ? Math.log(Math.abs(x)) : logModulus(x, y), im: Math.atan2(y, x) };
}

/** log(1 + x + iy) for arguments that have been read. */
export function complexLog1p(x: number, y: number): Complex {
  if (y === 0 && x >= -1) return { re: Math.log1p(x), im: y };
  const shifted = 1 + x;
  const norm = shifted * shifted + y * y;
  const re = norm > 0.5 && norm < 2 ? 0.5 * Math.log1p(offsetNorm(2 * x, x, y)) : logModulus(shifted, y);
  return { re, im: Math.atan2(y, shifted) };
}

/** log(1 + z), accurate also for small z. Cut: the real axis below −1. */
export function log1p(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("log1p", z, options);
  return complexLog1p(re, im);
}
