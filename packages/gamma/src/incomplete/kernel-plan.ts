// What the kernel in `simd/incomplete.ts` needs to know of the order and the form.
import { estimateToComplex, isAccurate, modulus, simdModule, type BatchPlan } from "@argand/complex-core/kernel";
import bytes from "simd:incomplete";
import { gammaEstimate, reciprocalGammaEstimate } from "../gamma/estimate.js";
import { isRealIncomplete, type IncompleteForm } from "./form.js";

const module = /* @__PURE__ */ simdModule(bytes);

// Up to here the kernel's tables and factors stay in range.
const MAX_KERNEL_ORDER = 100;

/** The kernel for `weight` times a form that is not scaled. */
export function incompleteKernel(aRe: number, aIm: number, form: IncompleteForm, weight = 1): BatchPlan["simd"] {
  const prepare = (parameters: Float64Array): boolean => {
    if (!(modulus(aRe, aIm) <= MAX_KERNEL_ORDER)) return false;
    const gamma = form.isRegularized ? reciprocalGammaEstimate(aRe, aIm) : gammaEstimate(aRe, aIm);
    const { re, im } = estimateToComplex(gamma);
    if (!isAccurate(gamma) || !(modulus(re, im) > 1e-200 && modulus(re, im) < 1e200)) return false;
    const [factor, whole] = form.isRegularized
      ? [
          [re, im],
          [1, 0],
        ]
      : [
          [1, 0],
          [re, im],
        ];
    const isRealOn = (x: number): number => +(aIm === 0 && isRealIncomplete(aRe, x, form));
    const weighted = [...factor, ...whole].map((part) => weight * part);
    parameters.set([aRe, aIm, ...weighted, gamma.error, +form.isUpper, +form.isReduced, isRealOn(1), isRealOn(-1)]);
    return true;
  };
  return { module, kernel: "incomplete", prepare };
}
