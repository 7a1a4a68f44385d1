import { estimate, estimateExp, estimateMul, modulus, ROUNDOFF, sinCos } from "@argand/complex-core/kernel";
import type { Complex, Estimate } from "@argand/complex-core/kernel";
import type { Connection } from "./connection.js";

/** The argument w of I and K. Every method multiplies its result by e^shift, the factor of the option `scaled`. */
export interface Argument {
  readonly re: number;
  readonly im: number;
  readonly radius: number;
  readonly shiftRe: number;
  readonly shiftIm: number;
}

/** Under this, an exponential times the mantissa of an estimate is a normal number. */
export const PLAIN_EXPONENT = 500;

// An exponent past this overflows or underflows whatever its factors, and is cut off to keep it an exact integer.
const SATURATION = 1e14;

// Reused by every call, so that hot paths allocate nothing.
const argument = { re: 0.5, im: 0.5, radius: 0.5, shiftRe: 0.5, shiftIm: 0.5 };

/** The next call overwrites the result. */
export function argumentOf({ rotation, scale }: Connection, z: Complex, scaled: boolean): Argument {
  argument.re = Math.abs(rotation & 1 ? z.im : z.re);
  argument.im = rotation & 1 ? rotation * z.re : (1 - Math.abs(rotation)) * z.im;
  argument.radius = modulus(z.re, z.im);
  argument.shiftRe = scaled ? (scale > 0 ? argument.re : -argument.re) : 0;
  argument.shiftIm = scaled ? scale * argument.im : 0;
  return argument;
}

/** −w, with the same shift. */
export function oppositeArgument(w: Argument): Argument {
  return { re: -w.re, im: -w.im, radius: w.radius, shiftRe: w.shiftRe, shiftIm: w.shiftIm };
}

/** The value times e^(sign·w + shift). Each part of that exponent is exact. */
export function timesExponential(value: Estimate, w: Argument, sign: number): Estimate {
  const growth = sign * w.re + w.shiftRe;
  const phase = sign * w.im + w.shiftIm;
  if (!(Math.abs(growth) < PLAIN_EXPONENT)) {
    return estimateMul(value, estimateExp(Math.max(-SATURATION, Math.min(SATURATION, growth)), 0, phase, 0, 0));
  }
  const size = Math.exp(growth);
  const { sin, cos } = sinCos(phase, 0);
  const re = size * (value.re * cos - value.im * sin);
  return estimate(re, size * (value.re * sin + value.im * cos), value.error + 3 * ROUNDOFF, value.exponent);
}

/** The value times e^shift. */
export function shifted(w: Argument, value: Estimate): Estimate {
  return w.shiftRe === 0 && w.shiftIm === 0 ? value : timesExponential(value, w, 0);
}
