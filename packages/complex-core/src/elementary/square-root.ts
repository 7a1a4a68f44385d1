import { readVariable, type NoOptions } from "../arguments.js";
import { flipSign, modulus, type Complex, type ComplexLike } from "../complex.js";

/** √(x + iy) for arguments that have been read. */
export function complexSqrt(x: number, y: number): Complex {
  const width = Math.abs(x);
  const height = Math.abs(y);
  if (height === Infinity) return { re: Infinity, im: y };
  if (width === Infinity) return x > 0 ? { re: x, im: 0 * y } : { re: 0 * height, im: flipSign(Infinity, y) };
  if (width === 0 && height === 0) return { re: 0, im: y };
  // Scaling keeps |x| + |z| from overflowing, or from losing digits among the subnormals.
  const root = width + height > 1e300 ? 0.25 : width + height < 1e-290 ? 2 ** 100 : 1;
  const scale = root * root;
  const major = Math.sqrt(0.5 * (width * scale + modulus(width * scale, height * scale))) / root;
  const minor = height / (2 * major);
  return x >= 0 ? { re: major, im: flipSign(minor, y) } : { re: minor, im: flipSign(major, y) };
}

/** The principal square root. Cut: the negative real axis. */
export function sqrt(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("sqrt", z, options);
  return complexSqrt(re, im);
}
