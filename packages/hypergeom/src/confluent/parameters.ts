// Parameters such as b − a are held in double-double, so that they are still the user's exact values.
import { cddExpEstimate, cddMul, coarse, DD_ROUNDOFF, estimateExp, modulus, PI_LOW } from "@argand/complex-core/kernel";
import { isAccurate, ROUNDOFF, sumError, WIDE_LOG_ERROR, wideLog } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD, Estimate } from "@argand/complex-core/kernel";

export function isRealParameter(a: ComplexDD): boolean {
  return a.im === 0;
}

/** Whether a is one of 0, −1, −2, …. */
export function isPoleParameter(a: ComplexDD): boolean {
  return a.im === 0 && a.re <= 0 && Number.isInteger(a.re) && Number.isInteger(a.reLo);
}

/** The principal (x + iy)^power, times e^(re + i·im), with one logarithm and one exponential. */
export function powerTimesExp(x: number, y: number, power: ComplexDD, re = 0, im = 0): Estimate {
  const log = wideLog(x, y);
  const reHead = coarse(power.re);
  const imHead = coarse(power.im);
  const reRest = power.re - reHead + power.reLo;
  const imRest = power.im - imHead + power.imLo;
  const size = reHead * log.re - imHead * log.im;
  const phase = reHead * log.im + imHead * log.re;
  const sizeTail = reRest * log.re - imRest * log.im + (power.re * log.reTail - power.im * log.imTail);
  const phaseTail = reRest * log.im + imRest * log.re + (power.re * log.imTail + power.im * log.reTail);
  const weight = Math.abs(power.re) + Math.abs(power.im);
  // The products of the heads are exact up to 2²⁰.
  const reach = weight * (Math.abs(log.re) + Math.abs(log.im));
  return estimateExp(
    size + re,
    sizeTail + sumError(size, re, size + re),
    phase + im,
    phaseTail + sumError(phase, im, phase + im),
    weight * WIDE_LOG_ERROR + (reach < 1e6 ? 0 : reach * ROUNDOFF),
  );
}

/** e^(iπa) */
export function halfTurns(a: ComplexDD): Estimate {
  const exponent = cddMul(a, { re: 0, reLo: 0, im: Math.PI, imLo: PI_LOW });
  return cddExpEstimate(exponent, 10 * DD_ROUNDOFF * modulus(a.re, a.im));
}

/** The estimate with the smaller error. */
export function better(first: Estimate, second: Estimate): Estimate {
  return second.error < first.error || Number.isNaN(first.error) ? second : first;
}

/** Whether the estimate is accurate, or else is sure to overflow or underflow. */
export function isSettled(value: Estimate): boolean {
  return isAccurate(value) || (value.error < 1e-6 && Math.abs(value.exponent) > 2000);
}

/** An estimate of a value that is known to be real. */
export function realPart({ re, exponent, error }: Estimate): Estimate {
  return { re: re + 0, im: 0, exponent, error };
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
