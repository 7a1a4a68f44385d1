import { checkOptions, readComplex, readReal, readVariable, type NoOptions } from "../arguments.js";
import { complexMul, complexScale, flipSign, isFiniteComplex, modulus } from "../complex.js";
import type { Complex, ComplexLike } from "../complex.js";
import { exponentOf, timesPowerOfTwo } from "../double/binary.js";

/** The complex number re + i·im. */
export function complex(re: number, im = 0): Complex {
  return { re: readReal("complex", "re", re), im: readReal("complex", "im", im) };
}

/** The sum a + b. */
export function add(a: ComplexLike, b: ComplexLike, options?: NoOptions): Complex {
  checkOptions("add", options);
  const left = readComplex("add", "a", a);
  const right = readComplex("add", "b", b);
  return { re: left.re + right.re, im: left.im + right.im };
}

/** The difference a − b. */
export function sub(a: ComplexLike, b: ComplexLike, options?: NoOptions): Complex {
  checkOptions("sub", options);
  const left = readComplex("sub", "a", a);
  const right = readComplex("sub", "b", b);
  return { re: left.re - right.re, im: left.im - right.im };
}

/** The product a·b. An infinite factor gives an infinite product, as in C99. */
export function mul(a: ComplexLike, b: ComplexLike, options?: NoOptions): Complex {
  checkOptions("mul", options);
  return multiply(readComplex("mul", "a", a), readComplex("mul", "b", b));
}

/** The quotient a/b, without intermediate overflow. */
export function div(a: ComplexLike, b: ComplexLike, options?: NoOptions): Complex {
  checkOptions("div", options);
  return divide(readComplex("div", "a", a), readComplex("div", "b", b));
}

/** The negative −z. */
export function neg(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("neg", z, options);
  return { re: -re, im: -im };
}

/** The complex conjugate. */
export function conj(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("conj", z, options);
  return { re, im: -im };
}

/** The modulus |z|. */
export function abs(z: ComplexLike, options?: NoOptions): number {
  const { re, im } = readVariable("abs", z, options);
  return modulus(re, im);
}

/** The phase of z, from −π to π. */
export function arg(z: ComplexLike, options?: NoOptions): number {
  const { re, im } = readVariable("arg", z, options);
  return Math.atan2(im, re);
}

function isInfinite(z: Complex): boolean {
  return Math.abs(z.re) === Infinity || Math.abs(z.im) === Infinity;
}

/** Where an infinite z points; any other z with its NaN parts dropped. */
function direction(z: Complex): Complex {
  return isInfinite(z)
    ? { re: Math.abs(z.re) === Infinity ? Math.sign(z.re) : 0, im: Math.abs(z.im) === Infinity ? Math.sign(z.im) : 0 }
    : { re: z.re || 0, im: z.im || 0 };
}

function multiply(a: Complex, b: Complex): Complex {
  const plain = complexMul(a, b);
  if (isFiniteComplex(plain)) return plain;
  if (a.im === 0 && b.im === 0) return { re: plain.re, im: 0 };
  if (isInfinite(a) || isInfinite(b))
    return isInfinite(plain) ? plain : complexScale(complexMul(direction(a), direction(b)), Infinity);
  // A partial product overflowed. Scaling by a power of two recovers each part that is representable.
  const huge = 2 ** 520;
  const { re, im } = complexScale(
    complexScale(complexMul(complexScale(a, 1 / huge), complexScale(b, 1 / huge)), huge),
    huge,
  );
  return { re: Number.isFinite(plain.re) ? plain.re : re, im: Number.isFinite(plain.im) ? plain.im : im };
}

function quotient(a: Complex, b: Complex): Complex {
  const norm = b.re * b.re + b.im * b.im;
  return { re: (a.re * b.re + a.im * b.im) / norm, im: (a.im * b.re - a.re * b.im) / norm };
}

function isModerate(z: Complex): boolean {
  const size = Math.abs(z.re) + Math.abs(z.im);
  return size > 1e-100 && size < 1e100;
}

function shift(z: Complex, twos: number): Complex {
  return { re: timesPowerOfTwo(z.re, twos), im: timesPowerOfTwo(z.im, twos) };
}

/** a/b for arguments that have been read. */
export function divide(a: Complex, b: Complex): Complex {
  if (b.im === 0) return { re: a.re / b.re, im: a.im === 0 && !b.re ? a.im : a.im / b.re };
  if (isModerate(a) && isModerate(b)) return quotient(a, b);
  if (isFiniteComplex(a) && isFiniteComplex(b)) {
    // Both are scaled far above 1, which keeps a much smaller part from underflowing.
    const aTwos = exponentOf(Math.max(Math.abs(a.re), Math.abs(a.im), Number.MIN_VALUE)) - 500;
    const bTwos = exponentOf(Math.max(Math.abs(b.re), Math.abs(b.im))) - 400;
    return shift(quotient(shift(a, -aTwos), shift(b, -bTwos)), aTwos - bTwos);
  }
  if (isInfinite(a) && isFiniteComplex(b))
    return complexScale(complexMul(direction(a), { re: b.re, im: -b.im }), Infinity);
  if (isInfinite(b) && isFiniteComplex(a)) {
    const { re, im } = quotient(a, direction(b));
    return { re: flipSign(0, re), im: flipSign(0, im) };
  }
  return { re: NaN, im: NaN };
}
