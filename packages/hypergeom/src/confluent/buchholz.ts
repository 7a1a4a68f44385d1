// Buchholz's expansion for large |a|, in the form of Abad and Sesma: with t = z(a − b/2),
// ₁F₁(a; b; z) = e^(z/2) Σ p_n(b, z)·₀F₁(; b + n; t)/(2^n (b)_n).
// Σ p_n u^n = exp(−Σ h_k (−z²)^k (u^(2k−1)/2 + (b − 2)u^2k/2k)), where 1/v − cot v = Σ h_k v^(2k−1).
import { better, cdd, cddMul, cddScale, cddShift, cddSub, complexMul, divide } from "@argand/complex-core/kernel";
import { estimate, estimateDiv, estimateExp, estimateMul, isAccurate, modulus } from "@argand/complex-core/kernel";
import { NO_ESTIMATE, ROUNDOFF, timesPowerOfTwo } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { combine } from "../parameters.js";
import { LimitFunction } from "./limit-function.js";

const MAX_TERMS = 60;

const cotangentCoefficients = [0, 1 / 3];

/** h_k, from the differential equation of the cotangent. */
function cotangentCoefficient(k: number): number {
  const h = cotangentCoefficients;
  for (let n = h.length; n <= k; n++) {
    let sum = 0;
    for (let j = 1; j < n; j++) sum += h[j] * h[n - j];
    h.push(sum / (2 * n + 1));
  }
  return h[k];
}

/** Gives p_n·step^n for n = 1, 2, … in turn, each with the value that it would have if nothing cancelled. */
function buchholzPolynomials(b: Complex, z: Complex, step: number): () => [value: Complex, bound: number] {
  const values: Complex[] = [{ re: 1, im: 0 }];
  const bounds = [1];
  // The coefficients of u·d/du of the exponent, from u¹ on.
  const slopes: Complex[] = [];
  const square = complexMul({ re: -z.re * step, im: -z.im * step }, { re: z.re * step, im: z.im * step });
  let power: Complex = { re: 1, im: 0 };
  return () => {
    const n = values.length;
    const h = cotangentCoefficient((n + 1) >> 1);
    if (n & 1) power = complexMul(power, square);
    slopes.push(
      complexMul(power, n & 1 ? { re: (-0.5 * n * h) / step, im: 0 } : { re: (2 - b.re) * h, im: -b.im * h }),
    );
    const value = { re: 0, im: 0 };
    let bound = 0;
    slopes.forEach(({ re, im }, j) => {
      const earlier = values[n - 1 - j];
      value.re += (re * earlier.re - im * earlier.im) / n;
      value.im += (re * earlier.im + im * earlier.re) / n;
      bound += (modulus(re, im) * bounds[n - 1 - j]) / n;
    });
    values.push(value);
    bounds.push(bound);
    return [value, bound];
  };
}

/**
 * Σ p_n(b, z)·f_n/2^n, from the first two members of a solution of t·f_(n+2) = f_n − (b + n)f_(n+1):
 * ₀F₁(; b + n; t)/(b)_n for Kummer's function, and Macdonald's functions for Tricomi's.
 */
export function buchholzSum(b: ComplexDD, z: Complex, t: Complex, first: Estimate, second: Estimate): Estimate {
  if (!(first.error + second.error < 1e-6)) return NO_ESTIMATE;

  // Each f_n is held times |t|^(n/2), which keeps them level.
  const root = Math.sqrt(modulus(t.re, t.im));
  const turn = divide({ re: root * root, im: 0 }, t);
  const scale = root * timesPowerOfTwo(1, second.exponent - first.exponent);
  let previous: Complex = first;
  let current = { re: second.re * scale, im: second.im * scale };
  let previousError = first.error * modulus(first.re, first.im);
  let currentError = (second.error + 4 * ROUNDOFF) * modulus(current.re, current.im);
  const nextPolynomial = buchholzPolynomials(b, z, 0.5 / root);
  let { re, im } = first;
  let error = previousError;
  let lastSize = Infinity;
  for (let n = 1; n < MAX_TERMS; n++) {
    const [polynomial, bound] = nextPolynomial();
    const term = complexMul(polynomial, current);
    re += term.re;
    im += term.im;
    const level = modulus(current.re, current.im) + modulus(previous.re, previous.im);
    error += bound * (currentError + (2 + n) * ROUNDOFF * level);
    // The bounds neither oscillate nor vanish, so two small ones in a row show that the terms have died out.
    const size = bound * level;
    if (size + lastSize < 0.1 * ROUNDOFF * modulus(re, im)) {
      return estimate(re, im, error / modulus(re, im) + 3 * ROUNDOFF, first.exponent);
    }
    lastSize = size;
    const order = { re: -(b.re + (n - 1) + b.reLo) / root, im: -b.im / root };
    const weight = modulus(order.re, order.im);
    [previous, current] = [current, combine(turn, previous, complexMul(turn, order), current)];
    const nextError = previousError + weight * currentError + 3 * ROUNDOFF * level * (1 + weight);
    [previousError, currentError] = [currentError, nextError];
  }
  return NO_ESTIMATE;
}

/** ₁F₁(a; b; z) for one pair of parameters. */
export class BuchholzExpansion {
  private readonly shift: ComplexDD;
  private readonly limits: readonly LimitFunction[];

  constructor(
    a: ComplexDD,
    private readonly b: ComplexDD,
  ) {
    this.shift = cddSub(a, cddScale(b, 0.5));
    this.limits = [new LimitFunction(b), new LimitFunction(cddShift(b, 1))];
  }

  at(x: number, y: number): Estimate {
    const { b } = this;
    const t = cddMul(this.shift, cdd(x, y));
    const [first, second] = this.limits.map((limit) => {
      const far = limit.byHankel(t);
      return isAccurate(far) || modulus(t.re, t.im) > 1e5 ? far : better(far, limit.byLongSeries(t));
    });
    const sum = buchholzSum(b, { re: x, im: y }, t, first, estimateDiv(second, estimate(b.re, b.im, ROUNDOFF)));
    return estimateMul(sum, estimateExp(0.5 * x, 0, 0.5 * y, 0, 0));
  }
}
