import type { Complex, ComplexLike } from "@argand/complex-core";
import { cdd, climb, estimateMul, estimatePow, isAccurate, NO_ESTIMATE } from "@argand/complex-core/kernel";
import { readComplex, readSoleFlag } from "@argand/complex-core/kernel";
import type { Estimate } from "@argand/complex-core/kernel";
import { isGammaPole, reciprocalGammaEstimate } from "@argand/gamma/kernel";
import type { RegularizedOption } from "../options.js";
import { keepingLast } from "../parameters.js";
import { declaredReal, toResult } from "../result.js";
import { hyp0f1Formula } from "./ball.js";
import { areFinite, hyp0f1Edge } from "./edges.js";
import { LimitFunction } from "./limit-function.js";

export const limitFunctionFor = /* @__PURE__ */ keepingLast((b) => new LimitFunction(cdd(b.re, b.im)));

/** ₀F₁(; b; z), or that over Γ(b), for finite arguments. */
export function hyp0f1Estimate(b: Complex, z: Complex, regularized = false): Estimate {
  if (!isGammaPole(b.re, b.im)) {
    const value = limitFunctionFor(b, b).at(z.re, z.im);
    return regularized ? estimateMul(value, reciprocalGammaEstimate(b.re, b.im)) : value;
  }
  if (!regularized || b.re < -1e9 || (z.re === 0 && z.im === 0)) return NO_ESTIMATE;
  const value = estimateMul(hyp0f1Estimate({ re: 2 - b.re, im: 0 }, z, true), estimatePow(z.re, z.im, 1 - b.re, 0));
  return z.im === 0 ? declaredReal(value) : value;
}

export function complexHyp0f1(b: Complex, z: Complex, regularized: boolean): Complex {
  if (!areFinite(b, b, z)) return hyp0f1Edge(b, z, regularized);
  const value = hyp0f1Estimate(b, z, regularized);
  return isAccurate(value) ? toResult(value, z) : climb("hyp0f1", hyp0f1Formula(regularized), b, z);
}

/**
 * The confluent limit function ₀F₁(; b; z) = Σ z^k/((b)_k k!) ({@link https://dlmf.nist.gov/16.2.E1 | DLMF 16.2.1}).
 *
 * It is entire in z, and has poles at b = 0, −1, −2, ….
 *
 * @param options - `regularized` divides by Γ(b), which removes the poles.
 * @example
 * hyp0f1(1, -1); // ≈ 0.223890779141236
 */
export function hyp0f1(b: ComplexLike, z: ComplexLike, options?: RegularizedOption): Complex {
  const regularized = readSoleFlag("hyp0f1", options, "regularized");
  return complexHyp0f1(readComplex("hyp0f1", "b", b), readComplex("hyp0f1", "z", z), regularized);
}
