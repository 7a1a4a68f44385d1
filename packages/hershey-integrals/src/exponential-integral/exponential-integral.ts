import type { Complex, ComplexLike } from "@argand/complex-core";
import { climb, estimateToComplex, flipSign, isAccurate, readComplex, readSoleFlag } from "@argand/complex-core/kernel";
import type { ScaledOption } from "@argand/complex-core/kernel";
import { unfoldConjugate } from "../parity.js";
import { e1Formula, eiFormula } from "./ball.js";
import { e1Estimate, eiEstimate } from "./estimate.js";
import { positiveE1, realEi } from "./real-kernels.js";

/** Off the real axis where a part is infinite: e^−z/z vanishes unless Re z is −∞. */
export function decayAtInfinity(x: number, y: number, isScaled: boolean): Complex {
  if (isScaled || x > -Infinity) return { re: 0, im: 0 };
  return Number.isFinite(y) ? { re: -Math.cos(y) * Infinity, im: Math.sin(y) * Infinity } : { re: Infinity, im: NaN };
}

export function complexE1(x: number, y: number, isScaled: boolean): Complex {
  const height = Math.abs(y);
  if (Number.isNaN(Math.abs(x) + height)) return { re: NaN, im: NaN };
  if (y === 0 && x >= 0) return { re: positiveE1(x, isScaled), im: -y };
  if (y === 0) return { re: -realEi(-x, isScaled), im: flipSign(-Math.PI * (isScaled ? Math.exp(x) : 1), y) };
  if (Math.max(Math.abs(x), height) === Infinity) return decayAtInfinity(x, y, isScaled);
  const value = e1Estimate(x, height, false, isScaled);
  if (isAccurate(value)) return unfoldConjugate(estimateToComplex(value), y);
  return climb("expIntegralE1", e1Formula(isScaled), { re: x, im: y });
}

/** Ei(z) = −E₁(−z) + iπ where a part is infinite and y > 0. */
function eiAtInfinity(x: number, y: number, isScaled: boolean): Complex {
  if (!isScaled) {
    const { re, im } = decayAtInfinity(-x, -y, false);
    return { re: 0 - re, im: Math.PI - im };
  }
  if (x === Infinity) return { re: 0, im: 0 };
  if (y < Infinity) return { re: Math.sin(y) * Infinity, im: Math.cos(y) * Infinity };
  return { re: x === -Infinity ? Infinity : NaN, im: NaN };
}

export function complexEi(x: number, y: number, isScaled: boolean): Complex {
  const height = Math.abs(y);
  if (Number.isNaN(Math.abs(x) + height)) return { re: NaN, im: NaN };
  if (y === 0) return { re: realEi(x, isScaled), im: y };
  if (Math.max(Math.abs(x), height) === Infinity) return unfoldConjugate(eiAtInfinity(x, height, isScaled), y);
  const value = eiEstimate(x, height, true, isScaled);
  if (isAccurate(value)) return unfoldConjugate(estimateToComplex(value), y);
  return climb("expIntegralEi", eiFormula(isScaled), { re: x, im: y });
}

/**
 * The exponential integral E₁(z) = ∫e^−t/t dt from z to ∞ ({@link https://dlmf.nist.gov/6.2.E1 | DLMF 6.2.1}).
 *
 * Cut: the negative real axis. The sign of a zero imaginary part picks the side; a plain number lies above.
 *
 * @param options - `scaled` returns e^z·E₁(z), which stays in range for large |z|.
 * @example
 * expIntegralE1(-1); // ≈ -1.895117816356 - 3.141592653590i
 * expIntegralE1({ re: -1, im: -0 }); // ≈ -1.895117816356 + 3.141592653590i
 */
export function expIntegralE1(z: ComplexLike, options?: ScaledOption): Complex {
  const { re, im } = readComplex("expIntegralE1", "z", z);
  return complexE1(re, im, readSoleFlag("expIntegralE1", options, "scaled"));
}

/**
 * The exponential integral Ei(z) = γ + log z + Σ zⁿ/(n·n!) ({@link https://dlmf.nist.gov/6.6.E1 | DLMF 6.6.1}).
 *
 * Cut: the negative real axis. On the cut itself the value is real: it is the mean of the two sides.
 *
 * @param options - `scaled` returns e^−z·Ei(z).
 * @example
 * expIntegralEi(1); // ≈ 1.895117816356
 * expIntegralEi(1000, { scaled: true }); // ≈ 0.00100100200602
 */
export function expIntegralEi(z: ComplexLike, options?: ScaledOption): Complex {
  const { re, im } = readComplex("expIntegralEi", "z", z);
  return complexEi(re, im, readSoleFlag("expIntegralEi", options, "scaled"));
}
