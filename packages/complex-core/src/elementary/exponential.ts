import { readVariable, type NoOptions } from "../arguments.js";
import type { Complex, ComplexLike } from "../complex.js";

/** factor·e^x, also where e^x alone would overflow. */
export function timesExp(factor: number, x: number): number {
  if (factor === 0) return factor;
  if (!(x > 700)) return factor * Math.exp(x);
  const root = Math.exp(x / 4);
  return factor * root * root * root * root;
}

function complexExp(x: number, y: number): Complex {
  if (y === 0) return { re: Math.exp(x), im: y };
  if (Math.abs(x) === Infinity && !Number.isFinite(y)) return x < 0 ? { re: 0, im: 0 } : { re: x, im: NaN };
  if (x > 700) return { re: timesExp(Math.cos(y), x), im: timesExp(Math.sin(y), x) };
  const size = Math.exp(x);
  return { re: size * Math.cos(y), im: size * Math.sin(y) };
}

/** The exponential function e^z. */
export function exp(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("exp", z, options);
  return complexExp(re, im);
}

/** e^z − 1, accurate also where e^z is close to 1. */
export function expm1(z: ComplexLike, options?: NoOptions): Complex {
  const { re: x, im: y } = readVariable("expm1", z, options);
  if (y === 0) return { re: Math.expm1(x), im: y };
  const { re, im } = complexExp(x, y);
  if (!(Math.abs(x) < 1)) return { re: re - 1, im };
  const halfSine = Math.sin(y / 2);
  return { re: Math.expm1(x) * Math.cos(y) - 2 * halfSine * halfSine, im };
}
