// The second rung, for the neighbourhoods of zeros: the two waves of `estimate.ts` in double-double arithmetic.
import { cdd, cddAdd, cddDiv, cddMul, cddNeg, cddScale, cddSqrt, estimateScale } from "@argand/complex-core/kernel";
import { flipSign, NO_ESTIMATE, roundEstimate, sizeOf } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD, Estimate, EstimateDD } from "@argand/complex-core/kernel";
import { wideAdd, wideExp, wideMul, wideScale } from "../wide-arithmetic.js";
import { wideMillerPair } from "../bessel/wide-miller.js";
import { risingWeight } from "./estimate.js";

const TWO_THIRDS: ComplexDD = { re: 0.6666666666666666, reLo: 3.700743415417188e-17, im: 0, imLo: 0 };

export function wideAiry(isBi: boolean, isDerivative: boolean, z: Complex, scaled: boolean): Estimate {
  const root = cddSqrt(cdd(z.re, z.im));
  const zeta = cddMul(cddMul(root, cdd(z.re, z.im)), TWO_THIRDS);
  if (!(sizeOf(zeta) < 1e15)) return NO_ESTIMATE;
  const shift = !scaled ? cdd(0) : isBi ? cddScale(cddAdd(cdd(zeta.re), cdd(zeta.reLo)), -Math.sign(zeta.re)) : zeta;
  const wave = (sign: number, weight: ComplexDD): EstimateDD => {
    const sum = wideMillerPair(cddScale(TWO_THIRDS, -0.5), sign > 0 ? cddNeg(zeta) : zeta)[+isDerivative];
    const exponential = wideExp(cddAdd(cddScale(zeta, sign), shift));
    return wideScale(wideMul(sum, exponential), cddScale(weight, isDerivative ? sign : 1));
  };
  const turn = cdd(0, flipSign(1, z.im));
  const weight = risingWeight(isBi, z);
  const first = wave(-1, isBi ? turn : cdd(1));
  const sum = weight === 0 ? first : wideAdd(first, wave(1, isBi ? cdd(weight) : turn));
  const quarter = isDerivative ? cddSqrt(root) : cddDiv(cdd(1), cddSqrt(root));
  return estimateScale(roundEstimate(wideScale(sum, quarter)), 0.28209479177387814, 0);
}
