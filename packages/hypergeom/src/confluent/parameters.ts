// Parameters such as b − a are held in double-double, so that they are still the user's exact values.
import { estimateExp, estimateMul, estimatePow, wideLog } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD, Estimate } from "@argand/complex-core/kernel";

export function isRealParameter(a: ComplexDD): boolean {
  return a.im === 0;
}

/** Whether a is one of 0, −1, −2, …. */
export function isPoleParameter(a: ComplexDD): boolean {
  return a.im === 0 && a.re <= 0 && Number.isInteger(a.re) && Number.isInteger(a.reLo);
}

/** The principal (x + iy)^power, times e^exponent. */
export function powerTimesExp(x: number, y: number, power: ComplexDD, exponent?: ComplexDD): Estimate {
  const main = estimatePow(x, y, power.re, power.im);
  if (!exponent && power.reLo === 0 && power.imLo === 0) return main;
  const log = wideLog(x, y);
  const re = log.re + log.reTail;
  const im = log.im + log.imTail;
  const tailRe = power.reLo * re - power.imLo * im + (exponent?.reLo ?? 0);
  const tailIm = power.reLo * im + power.imLo * re + (exponent?.imLo ?? 0);
  return estimateMul(main, estimateExp(exponent?.re ?? 0, tailRe, exponent?.im ?? 0, tailIm, 0));
}

/** The estimate with the smaller error. */
export function better(first: Estimate, second: Estimate): Estimate {
  return second.error < first.error || Number.isNaN(first.error) ? second : first;
}

/** An estimate of a value that is known to be real. */
export function realPart({ re, exponent, error }: Estimate): Estimate {
  return { re, im: 0, exponent, error };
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

export function product(p: Readonly<Complex>, q: Readonly<Complex>): Complex {
  return { re: p.re * q.re - p.im * q.im, im: p.re * q.im + p.im * q.re };
}

/** p·x + q·y */
export function combine(p: Complex, x: Complex, q: Complex, y: Complex): Complex {
  return {
    re: p.re * x.re - p.im * x.im + (q.re * y.re - q.im * y.im),
    im: p.re * x.im + p.im * x.re + (q.re * y.im + q.im * y.re),
  };
}
