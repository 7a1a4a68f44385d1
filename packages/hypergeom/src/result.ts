// From an estimate to what the user gets.
import { climb, complexLog1p, estimateToComplex, flipSign, hasNaN, isAccurate } from "@argand/complex-core/kernel";
import { isFiniteComplex, logModulus, modulus, ROUNDOFF, TOLERANCE } from "@argand/complex-core/kernel";
import type { Complex, Estimate, Formula } from "@argand/complex-core/kernel";

/** An accurate estimate as a result. A real value keeps the zero imaginary part of z. */
export function toResult(value: Estimate, z: Complex): Complex {
  const result = estimateToComplex(value);
  if (value.im === 0) result.im = flipSign(0, z.im);
  return result;
}

/** Whether the estimate is accurate, or else is sure to overflow or underflow. */
export function isSettled(value: Estimate): boolean {
  return isAccurate(value) || (value.error < 1e-6 && Math.abs(value.exponent) > 2000);
}

/** An estimate of a value that is known to be real. */
export function declaredReal({ re, exponent, error }: Estimate): Estimate {
  return { re: re + 0, im: 0, exponent, error };
}

/** NaN for NaN, else the limit at an infinite z if one is known. Other infinite arguments are refused. */
export function edgeValue(
  caller: string,
  parameters: readonly Complex[],
  z: Complex,
  limit: number | undefined,
): Complex {
  if (hasNaN(z) || parameters.some(hasNaN)) return { re: NaN, im: NaN };
  if (!parameters.every(isFiniteComplex)) throw new RangeError(`${caller}: the parameters must be finite`);
  if (limit === undefined) throw new RangeError(`${caller}: z must be finite for these parameters`);
  return { re: limit, im: 0 };
}

/** The logarithm of a value at z, if it is accurate and the side of its cut is certain. */
export function logOfEstimate({ re, im, exponent, error }: Estimate, z: Complex, isReal: boolean): Complex | undefined {
  const mantissa = logModulus(re, im);
  const log = { re: mantissa + exponent * Math.LN2, im: Math.atan2(isReal ? flipSign(0, z.im) : im, re) };
  const isSideKnown = isReal || re > 0 || Math.abs(im) > -4 * error * re;
  const logError = error + ROUNDOFF * (1 + Math.abs(mantissa));
  return isSideKnown && error < 1e-6 && logError <= TOLERANCE * modulus(log.re, log.im) ? log : undefined;
}

/** log(1 + rest), if the rest is small and accurate. */
export function logOfOnePlus(rest: Estimate): Complex | undefined {
  const { re, im } = estimateToComplex(rest);
  return rest.error < 0.5 * TOLERANCE && modulus(re, im) < 0.5 ? complexLog1p(re, im) : undefined;
}

/** The estimate if it settles the value, else the formula. */
export function acceptOrClimb(
  caller: string,
  value: Estimate,
  formula: Formula,
  a: Complex,
  b: Complex,
  z: Complex,
): Complex {
  return isSettled(value) ? toResult(value, z) : climb(caller, formula, a, b, z);
}
