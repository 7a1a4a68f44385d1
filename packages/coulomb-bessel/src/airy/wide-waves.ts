// The second rung, for the neighbourhoods of zeros: the two waves of `estimate.ts` in double-double arithmetic.
import { cdd, cddAdd, cddDiv, cddMul, cddNeg, cddScale, cddSqrt, estimateScale } from "@argand/complex-core/kernel";
import { NO_ESTIMATE, roundEstimate, type Complex, type Estimate, type EstimateDD } from "@argand/complex-core/kernel";
import { sizeOf, wideAdd, wideExp, wideMul, wideScale } from "../bessel/wide-arithmetic.js";
import { wideMillerPair } from "../bessel/wide-waves.js";
import { TWO_THIRDS, waveWeights } from "./estimate.js";

export function wideAiry(isBi: boolean, isDerivative: boolean, z: Complex, scaled: boolean): Estimate {
  const root = cddSqrt(cdd(z.re, z.im));
  const zeta = cddMul(cddMul(root, cdd(z.re, z.im)), TWO_THIRDS);
  if (!(sizeOf(zeta) < 1e15)) return NO_ESTIMATE;
  const { falling, rising } = waveWeights(isBi, z.re, z.im);
  const shift = isBi ? cddScale({ ...zeta, im: 0, imLo: 0 }, -Math.sign(zeta.re)) : zeta;
  const wave = (sign: number, weight: Complex): EstimateDD => {
    const sum = wideMillerPair(cddScale(TWO_THIRDS, -0.5), sign > 0 ? cddNeg(zeta) : zeta)[+isDerivative];
    const exponent = cddScale(zeta, sign);
    const factor = isDerivative ? sign : 1;
    return wideScale(
      wideMul(sum, wideExp(scaled ? cddAdd(exponent, shift) : exponent)),
      cdd(factor * weight.re, factor * weight.im),
    );
  };
  const first = wave(-1, falling);
  const sum = rising.re === 0 && rising.im === 0 ? first : wideAdd(first, wave(1, rising));
  const quarter = isDerivative ? cddSqrt(root) : cddDiv(cdd(1), cddSqrt(root));
  return estimateScale(roundEstimate(wideScale(sum, quarter)), 0.28209479177387814, 0);
}
