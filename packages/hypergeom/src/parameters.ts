// Parameters such as c − a are held in double-double, so that they are still the user's exact values.
import { cdd, cddNeg, cddShift, type Complex, type ComplexDD } from "@argand/complex-core/kernel";

export function toDD({ re, im }: Complex): ComplexDD {
  // Adding zero clears the sign of a zero, so that equal parameters give equal results.
  return cdd(re + 0, im + 0);
}

export function oneMinus(x: ComplexDD): ComplexDD {
  return cddShift(cddNeg(x), 1);
}

export function isWhole({ re, reLo, im }: ComplexDD): boolean {
  return im === 0 && Number.isInteger(re) && Number.isInteger(reLo);
}

/** The index of the last term that is not zero, or ∞ if no parameter is one of 0, −1, −2, …. */
export function degreeOf(parameters: readonly ComplexDD[]): number {
  let degree = Infinity;
  for (const x of parameters) if (isPoleParameter(x)) degree = Math.min(degree, -x.re);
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

export function isRealParameter(a: ComplexDD): boolean {
  return a.im === 0;
}

/** Whether a is one of 0, −1, −2, …. */
export function isPoleParameter(a: ComplexDD): boolean {
  return a.re <= 0 && isWhole(a);
}

/** Keeps what was built for the last parameters, since calls in a loop usually repeat them. */
export function keepingLast<T>(build: (a: Complex, b: Complex) => T): (a: Complex, b: Complex) => T {
  const key = { aRe: NaN, aIm: NaN, bRe: NaN, bIm: NaN };
  let kept: T;
  return (a, b) => {
    if (a.re !== key.aRe || a.im !== key.aIm || b.re !== key.bRe || b.im !== key.bIm) {
      // Adding zero clears the sign of a zero, which the comparison cannot see.
      key.aRe = a.re + 0;
      key.aIm = a.im + 0;
      key.bRe = b.re + 0;
      key.bIm = b.im + 0;
      kept = build({ re: key.aRe, im: key.aIm }, { re: key.bRe, im: key.bIm });
    }
    return kept;
  };
}

/** p·x + q·y */
export function combine(p: Complex, x: Complex, q: Complex, y: Complex): Complex {
  return {
    re: p.re * x.re - p.im * x.im + (q.re * y.re - q.im * y.im),
    im: p.re * x.im + p.im * x.re + (q.re * y.im + q.im * y.re),
  };
}
