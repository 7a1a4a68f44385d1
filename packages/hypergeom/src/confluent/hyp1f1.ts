import type { Complex, ComplexLike } from "@argand/complex-core";
import { cdd, cddShift, climb, estimate, estimateDiv, estimateMul, estimatePow } from "@argand/complex-core/kernel";
import { NO_ESTIMATE, readComplex, readSoleFlag } from "@argand/complex-core/kernel";
import type { Estimate } from "@argand/complex-core/kernel";
import { gammaEstimateDD, isGammaPole, reciprocalGammaEstimate } from "@argand/gamma/kernel";
import type { RegularizedOption } from "../options.js";
import { keepingLast } from "../parameters.js";
import { acceptOrClimb, logOfEstimate, logOfOnePlus, declaredReal } from "../result.js";
import { hyp1f1Formula, logHyp1f1Formula } from "./ball.js";
import { areFinite, hyp1f1Edge, logHyp1f1Edge } from "./edges.js";
import { Kummer } from "./kummer.js";
import { PowerSeries } from "./power-series.js";

export const kummerFor = /* @__PURE__ */ keepingLast((a, b) => new Kummer(cdd(a.re, a.im), cdd(b.re, b.im)));

/** The series of (₁F₁ − 1)·b/az. */
const restFor = /* @__PURE__ */ keepingLast(
  (a, b) => new PowerSeries(cddShift(cdd(a.re, a.im), 1), cddShift(cdd(b.re, b.im), 1), 2),
);

/** The regularized function at b = 1 − n, where its first n terms vanish (DLMF 13.2.5). */
const poleFor = /* @__PURE__ */ keepingLast((a, { re: n }) => {
  const raised = cddShift(cdd(a.re, a.im), n);
  const rising = estimateMul(gammaEstimateDD(raised), reciprocalGammaEstimate(a.re, a.im));
  return { kummer: new Kummer(raised, cdd(n + 1)), weight: estimateMul(rising, reciprocalGammaEstimate(n + 1, 0)) };
});

/** ₁F₁(a; b; z), or that over Γ(b), for finite arguments. */
export function hyp1f1Estimate(a: Complex, b: Complex, z: Complex, regularized = false): Estimate {
  if (!isGammaPole(b.re, b.im)) {
    const value = kummerFor(a, b).at(z.re, z.im);
    return regularized ? estimateMul(value, reciprocalGammaEstimate(b.re, b.im)) : value;
  }
  if (!regularized) return isGammaPole(a.re, a.im) && a.re >= b.re ? kummerFor(a, b).at(z.re, z.im) : NO_ESTIMATE;
  if (b.re < -1e9 || isGammaPole(a.re, a.im) || (z.re === 0 && z.im === 0)) return NO_ESTIMATE;
  const { kummer, weight } = poleFor(a, { re: 1 - b.re, im: 0 });
  const value = estimateMul(estimateMul(kummer.at(z.re, z.im), weight), estimatePow(z.re, z.im, 1 - b.re, 0));
  return z.im === 0 && a.im === 0 ? declaredReal(value) : value;
}

export function complexHyp1f1(a: Complex, b: Complex, z: Complex, regularized: boolean): Complex {
  if (!areFinite(a, b, z)) return hyp1f1Edge(a, b, z, regularized);
  return acceptOrClimb("hyp1f1", hyp1f1Estimate(a, b, z, regularized), hyp1f1Formula(regularized), a, b, z);
}

/** log ₁F₁ from the series without its first term, where the value is near 1. */
function logNearOne(a: Complex, b: Complex, z: Complex): Complex | undefined {
  const first = estimateDiv(estimateMul(estimate(a.re, a.im, 0), estimate(z.re, z.im, 0)), estimate(b.re, b.im, 0));
  return logOfOnePlus(estimateMul(first, restFor(a, b).at(z.re, z.im)));
}

export function complexLogHyp1f1(a: Complex, b: Complex, z: Complex, regularized: boolean): Complex {
  if (!areFinite(a, b, z)) return logHyp1f1Edge(a, b, z, regularized);
  const log = logOfEstimate(hyp1f1Estimate(a, b, z, regularized), z, a.im === 0 && b.im === 0 && z.im === 0);
  if (log) return log;
  const near = regularized || isGammaPole(b.re, b.im) ? undefined : logNearOne(a, b, z);
  return near ?? climb("logHyp1f1", logHyp1f1Formula(regularized), a, b, z);
}

/**
 * Kummer's function ₁F₁(a; b; z) = M(a, b, z) = Σ (a)_k z^k/((b)_k k!)
 * ({@link https://dlmf.nist.gov/13.2.E2 | DLMF 13.2.2}).
 *
 * It is entire in z. It has poles at b = 0, −1, −2, …, unless a is an integer from b to 0, which ends the series first.
 *
 * @param options - `regularized` divides by Γ(b), which removes the poles.
 * @example
 * hyp1f1(1, 2, 1); // ≈ 1.71828182845905
 */
export function hyp1f1(a: ComplexLike, b: ComplexLike, z: ComplexLike, options?: RegularizedOption): Complex {
  const caller = "hyp1f1";
  const regularized = readSoleFlag(caller, options, "regularized");
  return complexHyp1f1(
    readComplex(caller, "a", a),
    readComplex(caller, "b", b),
    readComplex(caller, "z", z),
    regularized,
  );
}

/**
 * The principal logarithm of ₁F₁(a; b; z), for values beyond the range of doubles. Its imaginary part lies in [−π, π].
 *
 * @param options - `regularized` gives the logarithm of ₁F₁/Γ(b).
 * @example
 * logHyp1f1(1e6, 6.8, 1.2); // ≈ 2152.32811757063
 */
export function logHyp1f1(a: ComplexLike, b: ComplexLike, z: ComplexLike, options?: RegularizedOption): Complex {
  const caller = "logHyp1f1";
  const regularized = readSoleFlag(caller, options, "regularized");
  return complexLogHyp1f1(
    readComplex(caller, "a", a),
    readComplex(caller, "b", b),
    readComplex(caller, "z", z),
    regularized,
  );
}
