import type { Complex, ComplexLike } from "@argand/complex-core";
import { cdd, cddShift, climb, estimate, estimateDiv, estimateMul, isFiniteComplex } from "@argand/complex-core/kernel";
import { NO_ESTIMATE, ONE_ESTIMATE, readComplex, readSoleFlag } from "@argand/complex-core/kernel";
import type { ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { hyp0f1Estimate } from "../confluent/hyp0f1.js";
import { hyp1f1Estimate } from "../confluent/hyp1f1.js";
import { gammaRatio } from "../factors.js";
import { Hyp2f1 } from "../gauss/hyp2f1.js";
import type { RegularizedOption } from "../options.js";
import { isSameList, isSymmetric, toDD } from "../parameters.js";
import { edgeValue, isSettled, logOfEstimate, logOfOnePlus, declaredReal, toResult } from "../result.js";
import { hypPfqFormula, logHypPfqFormula } from "./ball.js";
import { readParameters } from "./lists.js";
import { Pfq } from "./pfq.js";

/** pFq for fixed parameters, through all the rungs. */
class HypPfq {
  /** Absent if the parameters are not finite, or the series meets a pole or diverges. */
  readonly series: Pfq | undefined;
  /** Present if the function is a ₂F₁. */
  readonly gauss: Hyp2f1 | undefined;
  /** What the series is multiplied by. */
  readonly weight: Estimate;
  /** The function is real on the real axis below this. */
  readonly realBelow: number;
  private readonly isFinite: boolean;
  private keptRest: Pfq | undefined = undefined;

  constructor(
    readonly upper: readonly ComplexDD[],
    readonly lower: readonly ComplexDD[],
    readonly regularized: boolean,
  ) {
    this.isFinite = upper.every(isFiniteComplex) && lower.every(isFiniteComplex);
    this.series = this.isFinite ? Pfq.of(upper, lower) : undefined;
    const isGauss = upper.length === 2 && lower.length === 1;
    this.gauss = isGauss ? new Hyp2f1(upper[0], upper[1], lower[0], regularized) : undefined;
    this.weight = regularized && this.isFinite ? gammaRatio([], lower) : ONE_ESTIMATE;
    this.realBelow = !(isSymmetric(upper) && isSymmetric(lower)) ? -Infinity : this.series?.hasCut ? 1 : Infinity;
  }

  private estimate(z: Complex): Estimate {
    const { upper, lower, regularized, series } = this;
    if (this.gauss) return this.gauss.estimate(z.re, z.im);
    if (lower.length === 1 && upper.length === 0) return hyp0f1Estimate(lower[0], z, regularized);
    if (lower.length === 1 && upper.length === 1) return hyp1f1Estimate(upper[0], lower[0], z, regularized);
    const sum = series?.at(cdd(z.re, z.im)) ?? NO_ESTIMATE;
    const value = regularized ? estimateMul(sum, this.weight) : sum;
    return z.im === 0 && z.re < this.realBelow ? declaredReal(value) : value;
  }

  at(z: Complex): Complex {
    const { upper, lower } = this;
    if (!this.isFinite || !isFiniteComplex(z)) return edgeValue("hypPfq", [...upper, ...lower], z, undefined);
    const value = this.estimate(z);
    if (isSettled(value)) return toResult(value, z);
    return climb("hypPfq", hypPfqFormula(upper.length, this.regularized), ...upper, ...lower, z);
  }

  /** The logarithm of a value near 1, from the series without its first term. */
  private logNearOne(z: Complex): Complex | undefined {
    const { upper, lower } = this;
    const raise = (list: readonly ComplexDD[]): ComplexDD[] => list.map((x) => cddShift(x, 1));
    this.keptRest ??= Pfq.of([...raise(upper), cdd(1)], [...raise(lower), cdd(2)]);
    let rest = this.keptRest?.at(cdd(z.re, z.im)) ?? NO_ESTIMATE;
    for (const { re, im } of [...upper, z]) rest = estimateMul(rest, estimate(re, im, 0));
    for (const { re, im } of lower) rest = estimateDiv(rest, estimate(re, im, 0));
    return logOfOnePlus(z.im === 0 && z.re < this.realBelow ? { ...rest, im: z.im } : rest);
  }

  logAt(z: Complex): Complex {
    const { upper, lower, regularized } = this;
    if (!this.isFinite || !isFiniteComplex(z)) return edgeValue("logHypPfq", [...upper, ...lower], z, undefined);
    return (
      logOfEstimate(this.estimate(z), z, z.im === 0 && z.re < this.realBelow) ??
      (regularized ? undefined : this.logNearOne(z)) ??
      climb("logHypPfq", logHypPfqFormula(upper.length, regularized), ...upper, ...lower, z)
    );
  }
}

let kept: HypPfq | undefined;

/** Reads the parameters. What was built for the last ones is kept, since calls in a loop usually repeat them. */
export function hypPfqFor(caller: string, as: unknown, bs: unknown, regularized: boolean, read = readComplex): HypPfq {
  const upper = readParameters(caller, "as", as, read);
  const lower = readParameters(caller, "bs", bs, read);
  if (kept?.regularized === regularized && isSameList(kept.upper, upper) && isSameList(kept.lower, lower)) return kept;
  return (kept = new HypPfq(upper.map(toDD), lower.map(toDD), regularized));
}

/**
 * The generalized hypergeometric function pFq(as; bs; z) = Σ Π(a)_k z^k/(Π(b)_k k!)
 * ({@link https://dlmf.nist.gov/16.2.E1 | DLMF 16.2.1}).
 *
 * For p ≤ q it is entire. For p = q + 1 it is continued to the whole plane, with a cut from 1 to ∞. For larger p the series
 * must end, or the call throws a `RangeError`. Each list holds at most 64 parameters.
 *
 * @param options - `regularized` divides by Γ of each lower parameter.
 * @example
 * hypPfq([1, 1, 1], [2, 2], 1); // ≈ 1.64493406684823
 */
export function hypPfq(
  as: readonly ComplexLike[],
  bs: readonly ComplexLike[],
  z: ComplexLike,
  options?: RegularizedOption,
): Complex {
  return hypPfqFor("hypPfq", as, bs, readSoleFlag("hypPfq", options, "regularized")).at(readComplex("hypPfq", "z", z));
}

/**
 * The principal logarithm of pFq(as; bs; z), for values beyond the range of doubles.
 *
 * @param options - `regularized` divides pFq by Γ of each lower parameter.
 * @example
 * logHypPfq([], [], 1e6); // ≈ 1000000
 */
export function logHypPfq(
  as: readonly ComplexLike[],
  bs: readonly ComplexLike[],
  z: ComplexLike,
  options?: RegularizedOption,
): Complex {
  const plan = hypPfqFor("logHypPfq", as, bs, readSoleFlag("logHypPfq", options, "regularized"));
  return plan.logAt(readComplex("logHypPfq", "z", z));
}
