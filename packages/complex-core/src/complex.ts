/** A complex number in double precision. */
export interface Complex {
  re: number;
  im: number;
}

/** A real number, or any object with numeric `re` and `im`: values of complex.js, mathjs and stdlib go in as they are. */
export type ComplexLike = number | Readonly<Complex>;

/** Whether the sign bit is set, as it is in −0. */
export function isNegative(x: number): boolean {
  return x < 0 || 1 / x < 0;
}

/** `value`, negated if the sign bit of `source` is set. Odd functions use it to carry the sign of zero. */
export function flipSign(value: number, source: number): number {
  return isNegative(source) ? -value : value;
}

export function isFiniteComplex(z: Readonly<Complex>): boolean {
  return Number.isFinite(z.re) && Number.isFinite(z.im);
}

export function hasNaN(z: Readonly<Complex>): boolean {
  return Number.isNaN(z.re) || Number.isNaN(z.im);
}

/** |x + iy| without overflow, several times faster than `Math.hypot`. */
export function modulus(x: number, y: number): number {
  const norm = x * x + y * y;
  return norm > 1e-290 && norm < 1e290 ? Math.sqrt(norm) : Math.hypot(x, y);
}

/** |z|, also of a complex double-double. */
export function sizeOf(z: Readonly<Complex>): number {
  return modulus(z.re, z.im);
}

export function complexAdd(a: Readonly<Complex>, b: Readonly<Complex>): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

/** The product by the plain formula, with no care for infinite parts. */
export function complexMul(a: Readonly<Complex>, b: Readonly<Complex>): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function complexScale(z: Readonly<Complex>, factor: number): Complex {
  return { re: z.re * factor, im: z.im * factor };
}

/** What `/real` returns for a value of the default entry: NaN where it is not real. */
export function realOrNaN(z: Readonly<Complex>): number {
  return z.im === 0 ? z.re : NaN;
}
