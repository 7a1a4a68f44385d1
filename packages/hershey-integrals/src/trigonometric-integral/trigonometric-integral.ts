import type { Complex, ComplexLike } from "@argand/complex-core";
import { climb, estimate, estimateAdd, estimateConj, estimateToComplex, HALF_PI } from "@argand/complex-core/kernel";
import { isAccurate, readVariable, ROUNDOFF, type Estimate, type NoOptions } from "@argand/complex-core/kernel";
import { transposed, unfoldConjugate, unfoldOdd } from "../parity.js";
import { ballShi, chiFormula, ciFormula } from "./ball.js";
import { chiEstimate, shiEstimate } from "./estimate.js";
import { realChi, realCi, realShi, realSi } from "./real-kernels.js";

/** Shi or Chi inside the first quadrant where a part is infinite: e^z/2z + iπ/2. */
function atInfinity(x: number, y: number): Complex {
  if (x < Infinity) return { re: 0, im: HALF_PI };
  return y < Infinity ? { re: Math.cos(y) * Infinity, im: Math.sin(y) * Infinity } : { re: Infinity, im: NaN };
}

export function complexShi(x: number, y: number, caller = "sinhIntegral"): Complex {
  const width = Math.abs(x);
  const height = Math.abs(y);
  if (Number.isNaN(width + height)) return { re: NaN, im: NaN };
  if (y === 0) return { re: realShi(x), im: y };
  if (x === 0) return { re: x, im: realSi(y) };
  if (Math.max(width, height) === Infinity) return unfoldOdd(atInfinity(width, height), x, y);
  const value = shiEstimate(width, height);
  return isAccurate(value) ? unfoldOdd(estimateToComplex(value), x, y) : climb(caller, ballShi, { re: x, im: y });
}

export function complexSi(x: number, y: number): Complex {
  return transposed(complexShi(y, x, "sinIntegral"));
}

/** Chi or Ci in the upper half-plane, from its value at |x| + iy. Only their logarithms are not even. */
function unfoldLogarithm(value: Estimate, x: number): Estimate {
  return x < 0 ? estimateAdd(estimateConj(value), estimate(0, Math.PI, ROUNDOFF)) : value;
}

function unfoldEdge(re: number, im: number, x: number, y: number): Complex {
  return unfoldConjugate({ re, im: x < 0 ? Math.PI - im : im }, y);
}

export function complexChi(x: number, y: number): Complex {
  const width = Math.abs(x);
  const height = Math.abs(y);
  if (Number.isNaN(width + height)) return { re: NaN, im: NaN };
  if (y === 0) return unfoldEdge(realChi(width), 0, x, y);
  if (x === 0) return unfoldEdge(realCi(height), HALF_PI, x, y);
  if (Math.max(width, height) === Infinity) {
    const { re, im } = atInfinity(width, height);
    return unfoldEdge(re, im, x, y);
  }
  const value = unfoldLogarithm(chiEstimate(width, height, true), x);
  if (isAccurate(value)) return unfoldConjugate(estimateToComplex(value), y);
  return climb("coshIntegral", chiFormula, { re: x, im: y });
}

export function complexCi(x: number, y: number): Complex {
  const width = Math.abs(x);
  const height = Math.abs(y);
  if (Number.isNaN(width + height)) return { re: NaN, im: NaN };
  if (y === 0) return unfoldEdge(realCi(width), 0, x, y);
  if (x === 0) return unfoldEdge(realChi(height), HALF_PI, x, y);
  if (Math.max(width, height) === Infinity) {
    const { re, im } = atInfinity(height, width);
    return unfoldEdge(re, HALF_PI - im, x, y);
  }
  const value = unfoldLogarithm(estimateConj(chiEstimate(height, width, false)), x);
  if (isAccurate(value)) return unfoldConjugate(estimateToComplex(value), y);
  return climb("cosIntegral", ciFormula, { re: x, im: y });
}

/**
 * The sine integral Si(z) = ∫sin t/t dt from 0 to z ({@link https://dlmf.nist.gov/6.2.E9 | DLMF 6.2.9}).
 *
 * @example
 * sinIntegral(1); // ≈ 0.946083070367
 */
export function sinIntegral(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("sinIntegral", z, options);
  return complexSi(re, im);
}

/**
 * The cosine integral Ci(z) = −∫cos t/t dt from z to ∞ ({@link https://dlmf.nist.gov/6.2.E11 | DLMF 6.2.11}).
 *
 * Cut: the negative real axis.
 *
 * @example
 * cosIntegral(-1); // ≈ 0.337403922901 + 3.141592653590i
 */
export function cosIntegral(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("cosIntegral", z, options);
  return complexCi(re, im);
}

/**
 * The hyperbolic sine integral Shi(z) = ∫sinh t/t dt from 0 to z ({@link https://dlmf.nist.gov/6.2.E15 | DLMF 6.2.15}).
 *
 * @example
 * sinhIntegral(1); // ≈ 1.057250875376
 */
export function sinhIntegral(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("sinhIntegral", z, options);
  return complexShi(re, im);
}

/**
 * The hyperbolic cosine integral Chi(z) = γ + log z + ∫(cosh t − 1)/t dt from 0 to z
 * ({@link https://dlmf.nist.gov/6.2.E16 | DLMF 6.2.16}).
 *
 * Cut: the negative real axis.
 *
 * @example
 * coshIntegral(1); // ≈ 0.837866940980
 */
export function coshIntegral(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("coshIntegral", z, options);
  return complexChi(re, im);
}
