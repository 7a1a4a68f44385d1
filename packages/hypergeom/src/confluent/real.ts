import { checkOptions, readOnAxis, readSoleFlag, realOrNaN, type NoOptions } from "@argand/complex-core/kernel";
import { isGammaPole } from "@argand/gamma/kernel";
import type { RegularizedOption } from "../options.js";
import { complexHypU, isRealHypU } from "./hyp-u.js";
import { complexHyp0f1 } from "./hyp0f1.js";
import { complexHyp1f1, complexLogHyp1f1 } from "./hyp1f1.js";
import { complexWhittakerM, complexWhittakerW, isRealWhittakerM, isRealWhittakerW } from "./whittaker.js";

/** The confluent limit function ₀F₁(; b; x). */
export function hyp0f1(b: number, x: number, options?: RegularizedOption): number {
  const regularized = readSoleFlag("hyp0f1", options, "regularized");
  return complexHyp0f1(readOnAxis("hyp0f1", "b", b), readOnAxis("hyp0f1", "x", x), regularized).re;
}

/** Kummer's function ₁F₁(a; b; x). */
export function hyp1f1(a: number, b: number, x: number, options?: RegularizedOption): number {
  const caller = "hyp1f1";
  const regularized = readSoleFlag(caller, options, "regularized");
  return complexHyp1f1(readOnAxis(caller, "a", a), readOnAxis(caller, "b", b), readOnAxis(caller, "x", x), regularized)
    .re;
}

/** The logarithm of ₁F₁(a; b; x), which is NaN where that is negative. */
export function logHyp1f1(a: number, b: number, x: number, options?: RegularizedOption): number {
  const caller = "logHyp1f1";
  const regularized = readSoleFlag(caller, options, "regularized");
  return realOrNaN(
    complexLogHyp1f1(readOnAxis(caller, "a", a), readOnAxis(caller, "b", b), readOnAxis(caller, "x", x), regularized),
  );
}

/** Tricomi's function U(a, b, x). */
// On the cut an imaginary part can be too small to show beside the real one, so the parameters decide what is real.

export function hypU(a: number, b: number, x: number, options?: NoOptions): number {
  checkOptions("hypU", options);
  const args = [readOnAxis("hypU", "a", a), readOnAxis("hypU", "b", b), readOnAxis("hypU", "x", x)] as const;
  return isRealHypU(...args) ? complexHypU(...args).re : NaN;
}

export function whittakerM(kappa: number, mu: number, x: number, options?: NoOptions): number {
  const caller = "whittakerM";
  checkOptions(caller, options);
  const args = [readOnAxis(caller, "kappa", kappa), readOnAxis(caller, "mu", mu), readOnAxis(caller, "x", x)] as const;
  if (isRealWhittakerM(...args)) return complexWhittakerM(...args).re;
  // A pole in μ is one on the cut too.
  return isGammaPole(1 + 2 * mu, 0) ? realOrNaN(complexWhittakerM(...args)) : NaN;
}

export function whittakerW(kappa: number, mu: number, x: number, options?: NoOptions): number {
  const caller = "whittakerW";
  checkOptions(caller, options);
  const args = [readOnAxis(caller, "kappa", kappa), readOnAxis(caller, "mu", mu), readOnAxis(caller, "x", x)] as const;
  return isRealWhittakerW(...args) ? complexWhittakerW(...args).re : NaN;
}
