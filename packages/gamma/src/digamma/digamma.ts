import type { Complex, ComplexLike } from "@argand/complex-core";
import { climb, estimateToComplex, isAccurate, readVariable, type NoOptions } from "@argand/complex-core/kernel";
import { isGammaPole } from "../gamma/estimate.js";
import { digammaFormula } from "./ball.js";
import { digammaEstimate } from "./estimate.js";

export function complexDigamma(x: number, y: number): Complex {
  if (!Number.isFinite(x) || !Number.isFinite(y)) {
    // ψ grows like log z, but has no limit alongside its poles.
    const hasLimit = !Number.isNaN(x) && !Number.isNaN(y) && (x > -Infinity || !Number.isFinite(y));
    return hasLimit ? { re: Infinity, im: Math.atan2(y, x) } : { re: NaN, im: y === 0 ? y : NaN };
  }
  if (isGammaPole(x, y)) return { re: x === 0 ? -1 / x : Infinity, im: y };
  const fast = digammaEstimate(x, y);
  if (!isAccurate(fast)) return climb("digamma", digammaFormula, { re: x, im: y });
  const { re, im } = estimateToComplex(fast);
  return { re, im: y === 0 ? y : im };
}

/**
 * The digamma function ψ(z) = Γ′(z)/Γ(z) ({@link https://dlmf.nist.gov/5.2.E2 | DLMF 5.2.2}).
 *
 * @example
 * digamma(1); // ≈ -0.577215664901533
 */
export function digamma(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("digamma", z, options);
  return complexDigamma(re, im);
}
