import type { Complex, ComplexLike } from "@argand/complex-core";
import { checkOptions, climb, estimateDiv, estimateToComplex, isAccurate } from "@argand/complex-core/kernel";
import { isFiniteComplex, modulus, readComplex, type Estimate, type NoOptions } from "@argand/complex-core/kernel";
import { gammaEstimate, gammaSign, isGammaPole } from "../gamma/estimate.js";
import { betaFormula, pochhammerFormula } from "./ball.js";
import { pochhammerEstimate } from "./estimate.js";

function present(value: Estimate, a: Complex, b: Complex): Complex {
  const { re, im } = estimateToComplex(value);
  return { re, im: a.im === 0 && b.im === 0 ? b.im : im };
}

/** The limit of (a)_n as one argument goes to +∞; NaN for the rest. */
function pochhammerAtInfinity(a: Complex, n: Complex): Complex {
  if (a.im !== 0 || n.im !== 0) return { re: NaN, im: NaN };
  if (n.re === 0 && !Number.isNaN(a.re)) return { re: 1, im: 0 };
  if (a.re === Infinity) return { re: n.re > -Infinity ? a.re ** n.re : NaN, im: 0 };
  if (n.re !== Infinity || !Number.isFinite(a.re)) return { re: NaN, im: 0 };
  return { re: isGammaPole(a.re, 0) ? 0 : gammaSign(a.re) * Infinity, im: 0 };
}

export function complexPochhammer(a: Complex, n: Complex): Complex {
  if (!isFiniteComplex(a) || !isFiniteComplex(n)) return pochhammerAtInfinity(a, n);
  const fast = pochhammerEstimate(a, n);
  return isAccurate(fast) ? present(fast, a, n) : climb("pochhammer", pochhammerFormula, a, n);
}

/** B(a, b) behaves as Γ(b)·a^−b as a goes to +∞. */
function betaAtInfinity(a: Complex, b: Complex): Complex {
  if (a.re !== Infinity && b.re === Infinity) return betaAtInfinity(b, a);
  if (a.re !== Infinity || a.im !== 0 || !Number.isFinite(b.im)) return { re: NaN, im: NaN };
  if (b.re > 0) return { re: 0, im: 0 };
  return { re: b.im === 0 && b.re > -Infinity ? gammaSign(b.re) * Infinity : NaN, im: 0 };
}

export function complexBeta(a: Complex, b: Complex): Complex {
  if (!isFiniteComplex(a) || !isFiniteComplex(b)) return betaAtInfinity(a, b);
  const [large, small] = modulus(a.re, a.im) >= modulus(b.re, b.im) ? [a, b] : [b, a];
  const fast = estimateDiv(gammaEstimate(small.re, small.im), pochhammerEstimate(large, small));
  return isAccurate(fast) ? present(fast, a, b) : climb("beta", betaFormula, a, b);
}

/**
 * The beta function B(a, b) = Γ(a)Γ(b)/Γ(a + b) ({@link https://dlmf.nist.gov/5.12.E1 | DLMF 5.12.1}).
 *
 * @example
 * beta(2.5, 1.5); // ≈ 0.196349540849362
 */
export function beta(a: ComplexLike, b: ComplexLike, options?: NoOptions): Complex {
  checkOptions("beta", options);
  return complexBeta(readComplex("beta", "a", a), readComplex("beta", "b", b));
}

/**
 * Pochhammer's symbol (a)ₙ = Γ(a + n)/Γ(a), for complex n ({@link https://dlmf.nist.gov/5.2.E5 | DLMF 5.2.5}).
 *
 * For a whole n it is the product a(a + 1)⋯(a + n − 1), also where a is a pole of Γ.
 *
 * @example
 * pochhammer(-5, 3).re; // => -60
 * pochhammer(1e20, 0.5); // ≈ 10000000000.0000
 */
export function pochhammer(a: ComplexLike, n: ComplexLike, options?: NoOptions): Complex {
  checkOptions("pochhammer", options);
  return complexPochhammer(readComplex("pochhammer", "a", a), readComplex("pochhammer", "n", n));
}
