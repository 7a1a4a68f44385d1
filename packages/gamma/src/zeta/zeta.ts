import type { Complex, ComplexLike } from "@argand/complex-core";
import { checkOptions, climb, estimateMul, estimateNeg, estimateToComplex } from "@argand/complex-core/kernel";
import { isAccurate, isFiniteComplex, readComplex, readInteger, type NoOptions } from "@argand/complex-core/kernel";
import { complexDigamma } from "../digamma/digamma.js";
import { gammaEstimate, isGammaPole } from "../gamma/estimate.js";
import { MAX_ORDER } from "../order.js";
import { hurwitzZetaFormula, polygammaFormula, zetaFormula } from "./ball.js";
import { hurwitzZetaEstimate, zetaEstimate } from "./estimate.js";

// Right of this, 2^−s is under half a rounding error; and on the far right, under the least subnormal.
const FLAT_LINE = 54;
const FAR_LINE = 1080;

export function complexZeta(re: number, im: number): Complex {
  if (re > (im === 0 ? FLAT_LINE : FAR_LINE) && !Number.isNaN(im)) return { re: 1, im: 0 * Math.sign(im) };
  const s = { re, im };
  if (!isFiniteComplex(s)) return { re: NaN, im: NaN };
  if (re === 0 && im === 0) return { re: -0.5, im };
  if (isGammaPole(re / 2, im) && re < -1) return { re: 0, im };
  const fast = zetaEstimate(s);
  if (!isAccurate(fast)) return climb("zeta", zetaFormula, s);
  const value = estimateToComplex(fast);
  return im === 0 ? { re: value.re, im } : value;
}

/** Whether ζ(s, a) is real for real arguments: negative bases need a whole power, unless a pole hides them. */
export function isRealHurwitz(s: number, a: number): boolean {
  return a >= 0 || Number.isInteger(s) || (s > 0 && Number.isInteger(a));
}

/** The limits on the real axis as s or a goes to +∞; NaN for the rest. */
function hurwitzAtInfinity(s: Complex, a: Complex): Complex {
  if (s.im !== 0 || a.im !== 0 || !(a.re > 0 && s.re > -Infinity)) return { re: NaN, im: NaN };
  if (s.re === Infinity) return { re: a.re > 1 ? 0 : a.re < 1 ? Infinity : 1, im: 0 };
  return { re: s.re > 1 ? 0 : s.re < 1 ? -Infinity : Infinity, im: 0 };
}

export function complexHurwitzZeta(s: Complex, a: Complex): Complex {
  if (!isFiniteComplex(s) || !isFiniteComplex(a)) return hurwitzAtInfinity(s, a);
  const fast = isGammaPole(a.re, a.im) ? undefined : hurwitzZetaEstimate(s, a);
  if (!fast || !isAccurate(fast)) return climb("hurwitzZeta", hurwitzZetaFormula, s, a);
  const value = estimateToComplex(fast);
  return s.im === 0 && a.im === 0 && isRealHurwitz(s.re, a.re) ? { re: value.re, im: a.im } : value;
}

export function complexPolygamma(n: number, re: number, im: number): Complex {
  if (n === 0) return complexDigamma(re, im);
  const z = { re, im };
  if (!isFiniteComplex(z)) {
    // It vanishes in every direction but alongside the poles.
    const hasLimit = !Number.isNaN(re) && !Number.isNaN(im) && (re > -Infinity || !Number.isFinite(im));
    return hasLimit ? { re: 0, im: 0 } : { re: NaN, im: NaN };
  }
  const fast = isGammaPole(re, im)
    ? undefined
    : estimateMul(hurwitzZetaEstimate({ re: n + 1, im: 0 }, z), gammaEstimate(n + 1, 0));
  if (!fast || !isAccurate(fast)) return climb("polygamma", polygammaFormula(n), z);
  const value = estimateToComplex(n % 2 === 1 ? fast : estimateNeg(fast));
  return im === 0 ? { re: value.re, im } : value;
}

/**
 * Riemann's zeta function ζ(s) ({@link https://dlmf.nist.gov/25.2.E1 | DLMF 25.2.1}).
 *
 * The work grows with |Im s|, and reaches the limit a little beyond 10⁶.
 *
 * @example
 * zeta({ re: 0.5, im: 10 }); // ≈ 1.54489522029675 - 0.11533646527127i
 */
export function zeta(s: ComplexLike, options?: NoOptions): Complex {
  checkOptions("zeta", options);
  const { re, im } = readComplex("zeta", "s", s);
  return complexZeta(re, im);
}

/**
 * Hurwitz's zeta function ζ(s, a) = Σ (a + k)^−s over k ≥ 0, continued in s ({@link https://dlmf.nist.gov/25.11.E1 | DLMF 25.11.1}).
 *
 * The powers are principal. Cut: the negative real a axis, unless s is an integer.
 *
 * @example
 * hurwitzZeta(2, 0.5); // ≈ 4.93480220054468
 */
export function hurwitzZeta(s: ComplexLike, a: ComplexLike, options?: NoOptions): Complex {
  checkOptions("hurwitzZeta", options);
  return complexHurwitzZeta(readComplex("hurwitzZeta", "s", s), readComplex("hurwitzZeta", "a", a));
}

/**
 * The polygamma function ψ⁽ⁿ⁾(z), the n-th derivative of the digamma function ({@link https://dlmf.nist.gov/5.15 | DLMF 5.15}).
 *
 * @param n - A whole number.
 * @example
 * polygamma(1, 1); // ≈ 1.64493406684823
 */
export function polygamma(n: number, z: ComplexLike, options?: NoOptions): Complex {
  checkOptions("polygamma", options);
  const order = readInteger("polygamma", "n", n, 0, MAX_ORDER);
  const { re, im } = readComplex("polygamma", "z", z);
  return complexPolygamma(order, re, im);
}
