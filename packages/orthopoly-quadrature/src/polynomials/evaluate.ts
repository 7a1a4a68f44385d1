// The ladder of the polynomials.
import type { Complex } from "@argand/complex-core";
import { cdd, cddAdd, cddMul, cddScale, climb, DD_ROUNDOFF, estimate, estimateDiv } from "@argand/complex-core/kernel";
import { estimateToComplex, Exact, flipSign, isAccurate, misuse, NO_ESTIMATE } from "@argand/complex-core/kernel";
import { readComplex, readInteger, ROUNDOFF, settle, statistics, timesPowerOfTwo } from "@argand/complex-core/kernel";
import type { ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { polynomialFormula } from "./ball.js";
import { rerunComplex, rerunReal, wideProduct } from "./double-double.js";
import type { Family, Ring } from "./families.js";
import { isRealRecursion, runComplex, runReal, type Recursion } from "./recursion.js";

export const MAX_DEGREE = 1e6;

const WIDE: Ring<ComplexDD> = { of: cdd, add: cddAdd, mul: cddMul, scale: cddScale };

// At 2 to this power, the leading term of any polynomial in doubles overflows and outweighs the rest.
const INFINITY_TWOS = 10_000;

export function readDegree({ name }: Family, n: unknown): number {
  return readInteger(name, "n", n, 0, MAX_DEGREE);
}

export function readParameters({ name, parameters }: Family, given: readonly unknown[]): Complex[] {
  return given.map((value, k) => readComplex(name, parameters[k], value));
}

/** Whether products of a few such values stay within the range of one rescaling. */
export function isModerate({ re, im }: Complex): boolean {
  const size = Math.abs(re) + Math.abs(im);
  return size === 0 || (size < 1e12 && size > 1e-18);
}

/** The end of a recursion in doubles, or if need be in double-doubles. */
export function recursionEstimate(recursion: Recursion): Estimate {
  const isReal = isRealRecursion(recursion);
  const { value, noise, twos } = isReal ? runReal(recursion) : runComplex(recursion);
  if (isAccurate(value)) return value;
  if (!(noise < Infinity)) return NO_ESTIMATE;
  statistics.doubleDoubleCalls++;
  const whole = isReal ? rerunReal(recursion) : rerunComplex(recursion);
  const { re, im, exponent } = recursion.factorial
    ? estimateDiv(
        whole,
        wideProduct(recursion.n, (m) => m),
      )
    : whole;
  const error = (4 * DD_ROUNDOFF * timesPowerOfTwo(noise, twos - exponent)) / Math.sqrt(re * re + im * im);
  return estimate(re, im, error + 4 * ROUNDOFF, exponent);
}

/** A point that stands for an infinite one. */
export function farPoint({ re, im }: Complex): Exact {
  const direction = (x: number): number => (Number.isFinite(x) ? 0 : Math.sign(x));
  return Exact.from({ re: direction(re), im: direction(im) }).scaled(INFINITY_TWOS);
}

function edgeValue(family: Family, n: number, parameters: readonly Complex[], z: Complex): Complex {
  if ([z, ...parameters].some(({ re, im }) => Number.isNaN(re) || Number.isNaN(im))) return { re: NaN, im: NaN };
  parameters.forEach(({ re, im }, k) => {
    if (Number.isFinite(re) && Number.isFinite(im)) return;
    throw new RangeError(misuse(family.name, family.parameters[k], "finite", Number.isFinite(re) ? im : re));
  });
  if (Number.isFinite(z.re) && Number.isFinite(z.im))
    return climb(family.name, polynomialFormula(family, n), ...parameters, z);
  return settle(family.name, (precision) =>
    polynomialFormula(family, n)(precision, ...parameters.map(Exact.from), farPoint(z)),
  );
}

export function polynomialAt(family: Family, n: number, parameters: readonly Complex[], z: Complex): Complex {
  if (!isModerate(z) || !parameters.every(isModerate)) return edgeValue(family, n, parameters, z);
  if (n === 0) return { re: 1, im: flipSign(0, z.im) };
  const wide = parameters.map(({ re, im }) => cdd(re, im));
  const coefficients = family.coefficients(WIDE, n, cdd(z.re, z.im), wide);
  const { a, before } = coefficients;
  const isOddAtZero = n % 2 === 1 && z.re === 0 && z.im === 0 && coefficients.b.re === 0 && before.re === 0;
  if (isOddAtZero && a.re === 0 && a.im === 0) return { re: 0, im: flipSign(0, z.im) };

  const { factorial, descending } = family;
  const fast = recursionEstimate({ coefficients, n, factorial, descending, lists: undefined });
  if (!isAccurate(fast)) return climb(family.name, polynomialFormula(family, n), ...parameters, z);
  const value = estimateToComplex(fast);
  if (value.im === 0) value.im = flipSign(0, z.im);
  return value;
}
