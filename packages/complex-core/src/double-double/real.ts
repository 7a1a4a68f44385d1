import { productError, sumError } from "../double/rounding-error.js";

/** hi + lo, about 32 digits. The arithmetic holds for magnitudes from 1e-270 to 1e270. */
export interface DoubleDouble {
  readonly hi: number;
  readonly lo: number;
}

/** The relative error of one double-double operation. */
export const DD_ROUNDOFF = 5e-32;

export const DD_PI: DoubleDouble = { hi: 3.141592653589793, lo: 1.2246467991473532e-16 };
export const DD_LN2: DoubleDouble = { hi: 0.6931471805599453, lo: 2.3190468138462996e-17 };

/** The exact sum of one or two doubles. */
export function dd(a: number, b = 0): DoubleDouble {
  const hi = a + b;
  return { hi, lo: sumError(a, b, hi) };
}

/** The exact product of two doubles. */
export function ddProduct(a: number, b: number): DoubleDouble {
  const hi = a * b;
  return { hi, lo: productError(a, b, hi) };
}

export function ddNeg(a: DoubleDouble): DoubleDouble {
  return { hi: -a.hi, lo: -a.lo };
}

/** The sum, with an error of {@link DD_ROUNDOFF} relative to the larger term. */
export function ddAdd(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const sum = a.hi + b.hi;
  return dd(sum, sumError(a.hi, b.hi, sum) + (a.lo + b.lo));
}

export function ddSub(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  return ddAdd(a, ddNeg(b));
}

export function ddMul(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const product = a.hi * b.hi;
  return dd(product, productError(a.hi, b.hi, product) + (a.hi * b.lo + a.lo * b.hi));
}

/** The product with a double. */
export function ddScale(a: DoubleDouble, factor: number): DoubleDouble {
  const product = a.hi * factor;
  return dd(product, productError(a.hi, factor, product) + a.lo * factor);
}

export function ddDiv(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const quotient = a.hi / b.hi;
  const product = quotient * b.hi;
  return dd(quotient, (a.hi - product - productError(quotient, b.hi, product) + a.lo - quotient * b.lo) / b.hi);
}

export function ddSqrt(a: DoubleDouble): DoubleDouble {
  const root = Math.sqrt(a.hi);
  if (root === 0) return { hi: 0, lo: 0 };
  const square = root * root;
  return dd(root, (a.hi - square - productError(root, root, square) + a.lo) / (2 * root));
}
