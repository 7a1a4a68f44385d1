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

/** What `/real` returns for a value of the default entry: NaN where it is not real. */
export function realOrNaN(z: Readonly<Complex>): number {
  return z.im === 0 ? z.re : NaN;
}
