import { estimateExp, estimateMul, modulus, type Estimate } from "@argand/complex-core/kernel";
import type { Connection } from "./connection.js";

/** The argument w of I and K. Every method multiplies its result by e^shift, the factor of the option `scaled`. */
export interface Argument {
  readonly re: number;
  readonly im: number;
  readonly radius: number;
  readonly shiftRe: number;
  readonly shiftIm: number;
}

// An exponent past this overflows or underflows whatever its factors, and is cut off to keep it an exact integer.
const SATURATION = 1e14;

export function argumentOf({ rotation, scale }: Connection, x: number, y: number, scaled: boolean): Argument {
  const re = Math.abs(rotation & 1 ? y : x);
  const im = rotation & 1 ? rotation * x : rotation === 0 ? y : -y;
  const shiftRe = scaled ? (scale > 0 ? re : -re) : 0;
  return { re, im, radius: modulus(x, y), shiftRe, shiftIm: scaled ? scale * im : 0 };
}

/** −w, with the same shift. */
export function oppositeArgument(w: Argument): Argument {
  return { re: -w.re, im: -w.im, radius: w.radius, shiftRe: w.shiftRe, shiftIm: w.shiftIm };
}

/** e^(sign·w + shift). Each part of the exponent is exact. */
export function exponential(w: Argument, sign: number): Estimate {
  const re = Math.max(-SATURATION, Math.min(SATURATION, sign * w.re + w.shiftRe));
  return estimateExp(re, 0, sign * w.im + w.shiftIm, 0, 0);
}

/** The value times e^shift. */
export function shifted(w: Argument, value: Estimate): Estimate {
  return w.shiftRe === 0 && w.shiftIm === 0 ? value : estimateMul(value, exponential(w, 0));
}
