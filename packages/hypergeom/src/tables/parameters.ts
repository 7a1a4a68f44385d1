// Parameters such as c − a are held in double-double, so that they are still the user's exact values.
import { cdd, cddNeg, cddShift, modulus, type Complex, type ComplexDD } from "@argand/complex-core/kernel";

export function toDD({ re, im }: Complex): ComplexDD {
  // Adding zero clears the sign of a zero, so that equal parameters give equal results.
  return cdd(re + 0, im + 0);
}

export function oneMinus(x: ComplexDD): ComplexDD {
  return cddShift(cddNeg(x), 1);
}

export function size({ re, im }: Complex): number {
  return modulus(re, im);
}

export function isWhole({ re, reLo, im }: ComplexDD): boolean {
  return im === 0 && Number.isInteger(re) && Number.isInteger(reLo);
}

/** The index of the last term that is not zero, or ∞ if no parameter is one of 0, −1, −2, …. */
export function degreeOf(parameters: readonly ComplexDD[]): number {
  let degree = Infinity;
  for (const x of parameters) if (x.re <= 0 && isWhole(x)) degree = Math.min(degree, -x.re);
  return degree;
}

export function isSame(x: Complex, y: Complex): boolean {
  return x.re === y.re && x.im === y.im;
}

export function isSameList(first: readonly Complex[], second: readonly Complex[]): boolean {
  return first.length === second.length && first.every((x, j) => isSame(x, second[j]));
}

/** Whether the list is its own complex conjugate. */
export function isSymmetric(list: readonly Complex[]): boolean {
  const count = (re: number, im: number): number => list.filter((x) => x.re === re && x.im === im).length;
  return list.every(({ re, im }) => im === 0 || count(re, im) === count(re, -im));
}
