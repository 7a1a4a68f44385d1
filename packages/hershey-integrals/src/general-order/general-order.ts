import type { Complex, ComplexLike } from "@argand/complex-core";
import { climb, estimateToComplex, isAccurate, readComplex, readSoleFlag } from "@argand/complex-core/kernel";
import type { ScaledOption } from "@argand/complex-core/kernel";
import { complexE1, decayAtInfinity } from "../exponential-integral/exponential-integral.js";
import { generalOrderFormula } from "./ball.js";
import { generalOrderEstimate } from "./estimate.js";

/** Where the order or the point has a part that is not finite. */
function edgeValue(nuRe: number, nuIm: number, x: number, y: number, isScaled: boolean): Complex {
  if ([nuRe, nuIm, x, y].some(Number.isNaN)) return { re: NaN, im: NaN };
  if (Number.isFinite(nuRe) && Number.isFinite(nuIm)) {
    return y === 0 && x < 0 && !isScaled ? { re: x, im: NaN } : decayAtInfinity(x, y, isScaled);
  }
  if (nuIm !== 0 || x === -Infinity) return { re: NaN, im: NaN };
  if (nuRe > 0) return { re: 0, im: 0 };
  return x === Infinity ? { re: NaN, im: NaN } : { re: Infinity, im: y === 0 && x >= 0 ? 0 : NaN };
}

export function complexGeneralOrder(nuRe: number, nuIm: number, x: number, y: number, isScaled: boolean): Complex {
  if (nuRe === 1 && nuIm === 0) return complexE1(x, y, isScaled);
  if (0 * nuRe + 0 * nuIm + 0 * x + 0 * y !== 0) return edgeValue(nuRe, nuIm, x, y, isScaled);
  if (x !== 0 || y !== 0) {
    const value = generalOrderEstimate(nuRe, nuIm, x, y, isScaled);
    if (isAccurate(value)) {
      const { re, im } = estimateToComplex(value);
      return { re, im: nuIm === 0 && y === 0 && isRealValued(nuRe, x) ? y : im };
    }
  }
  return climb("expIntegralE", generalOrderFormula(isScaled), { re: nuRe, im: nuIm }, { re: x, im: y });
}

/** The orders 0, −1, −2, … have no cut. */
export function isRealValued(nu: number, x: number): boolean {
  return x >= 0 || (nu <= 0 && Number.isInteger(nu));
}

/**
 * The generalised exponential integral E_ν(z) = z^(ν−1)·Γ(1 − ν, z), of any complex order
 * ({@link https://dlmf.nist.gov/8.19.E1 | DLMF 8.19.1}).
 *
 * Cut: the negative real axis. At z = 0 it is 1/(ν − 1) if Re ν > 1.
 *
 * @param options - `scaled` returns e^z·E_ν(z).
 * @example
 * expIntegralE(2, 1); // ≈ 0.148495506776
 */
export function expIntegralE(nu: ComplexLike, z: ComplexLike, options?: ScaledOption): Complex {
  const order = readComplex("expIntegralE", "nu", nu);
  const { re, im } = readComplex("expIntegralE", "z", z);
  return complexGeneralOrder(order.re, order.im, re, im, readSoleFlag("expIntegralE", options, "scaled"));
}
