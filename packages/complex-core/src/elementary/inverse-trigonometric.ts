// Kahan's formulas in √(1 − z) and √(1 + z): no term cancels, and signed zeros land on the right side of each cut.
import { readVariable, type NoOptions } from "../arguments.js";
import { flipSign, type Complex, type ComplexLike } from "../complex.js";
import { HALF_PI } from "../double/constants.js";
import { logModulus } from "./logarithm.js";
import { complexSqrt } from "./square-root.js";

// Beyond this, 1 is lost in the rounding of z².
const FAR = 1e9;

function isFar(x: number, y: number): boolean {
  return Math.abs(x) > FAR || Math.abs(y) > FAR;
}

/** The real parts of asin z and acos z, and the imaginary part of asin z, which is minus that of acos z. */
function inverseSineParts(x: number, y: number): { asin: number; acos: number; im: number } {
  if (isFar(x, y)) {
    const height = Math.abs(y);
    return { asin: Math.atan2(x, height), acos: Math.atan2(height, x), im: flipSign(logModulus(x, y) + Math.LN2, y) };
  }
  if (x === 0) return { asin: x, acos: HALF_PI, im: Math.asinh(y) };
  const minus = complexSqrt(1 - x, -y);
  const plus = complexSqrt(1 + x, y);
  return {
    asin: Math.atan2(x, minus.re * plus.re - minus.im * plus.im),
    acos: 2 * Math.atan2(minus.re, plus.re),
    im: Math.asinh(minus.re * plus.im - minus.im * plus.re),
  };
}

function complexAtanh(x: number, y: number): Complex {
  const width = Math.abs(x);
  const height = Math.abs(y);
  if (width === Infinity || height === Infinity) {
    return { re: flipSign(0, x), im: Number.isNaN(y) ? y : flipSign(HALF_PI, y) };
  }
  if (x === 0) return { re: x, im: Math.atan(y) };
  if (width > 1e150 || height > 1e150) {
    const radius = Math.hypot(x / 2, y / 2);
    return { re: x / 4 / radius / radius, im: Number.isNaN(radius) ? NaN : flipSign(HALF_PI, y) };
  }
  const gap = 1 - width;
  // At the branch point the square of a small height would underflow.
  const re =
    gap === 0 && height < 1e-9
      ? 0.5 * (Math.LN2 - Math.log(height))
      : 0.25 * Math.log1p((4 * width) / (gap * gap + y * y));
  const im = gap === 0 && y !== 0 ? Math.atan2(flipSign(2, y), -height) : Math.atan2(2 * y, gap * (1 + width) - y * y);
  return { re: flipSign(re, x), im: 0.5 * im };
}

/** The principal inverse sine. Cuts: the real axis outside [−1, 1]. */
export function asin(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("asin", z, options);
  const parts = inverseSineParts(re, im);
  return { re: parts.asin, im: parts.im };
}

/** The principal inverse cosine. Cuts: the real axis outside [−1, 1]. */
export function acos(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("acos", z, options);
  const parts = inverseSineParts(re, im);
  return { re: parts.acos, im: -parts.im };
}

/** The principal inverse tangent. Cuts: the imaginary axis outside [−i, i]. */
export function atan(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("atan", z, options);
  const swapped = complexAtanh(im, re);
  return { re: swapped.im, im: swapped.re };
}

/** The principal inverse hyperbolic sine. Cuts: the imaginary axis outside [−i, i]. */
export function asinh(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("asinh", z, options);
  const swapped = inverseSineParts(im, re);
  return { re: swapped.im, im: swapped.asin };
}

/** The principal inverse hyperbolic cosine. Cut: the real axis below 1. */
export function acosh(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("acosh", z, options);
  const parts = inverseSineParts(re, im);
  return { re: Math.abs(parts.im), im: flipSign(parts.acos, im) };
}

/** The principal inverse hyperbolic tangent. Cuts: the real axis outside [−1, 1]. */
export function atanh(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("atanh", z, options);
  return complexAtanh(re, im);
}
