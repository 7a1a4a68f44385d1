// ∫f(t) P(t²)/Π(t² + b²) dt over the real line, for f of period 2π (Mastroianni and Milovanović). Summing the weight
// over all periods leaves ∫(f(τ) + f(−τ))·K(τ) dτ over (0, π), where K is a polynomial in cos τ over Π(cosh b − cos τ).
import { misuse, readInteger, type Ball, type Exact, type Precision } from "@argand/complex-core/kernel";
import { agree } from "../base/agree.js";
import { approximate, log2Total, readIntegrand, sumOf } from "../base/approximation.js";
import type { Approximation, SizeOptions } from "../base/approximation.js";
import type { Format, Job } from "../base/job.js";
import { dot } from "../base/linear.js";
import { MAX_PARAMETER, orDefault } from "../base/parameters.js";
import { MAX_ORDER, readExactList, readItems } from "../base/readers.js";
import type { ListLike } from "../base/types.js";
import { foldedPowers, foldPoles, groupPoles, versine, type FoldedPole, type Pole } from "./kernel.js";
import { phaseRule, type AngleRule } from "./phase-rule.js";
import { angleRule, readWidth } from "./rules.js";

/** The numerator of the weight in `integratePeriodic`. */
export interface NumeratorOption<Real = number> {
  /** The coefficients of P in P(t²), ascending. The default is [1]. */
  numerator?: ListLike<Real>;
}

export const PERIODIC_OPTIONS = ["numerator", "nodes", "tolerance", "maxTerms"];

const MAX_FACTORS = 32;

// A second or two of work.
const LAST_SIZE = 2000;

/** Mastroianni and Milovanović's rule: n nodes for each partial fraction. */
function ruleByFractions(job: Job, precision: Precision, n: number, poles: readonly FoldedPole[]): AngleRule {
  const rules = poles.flatMap((pole) =>
    pole.fractions.flatMap((fraction, j) => {
      if (fraction.isZero) return [];
      const part = { ...pole, order: j + 1 };
      const { angles, weights } = angleRule(job, precision, n, part);
      return { angles, weights: weights.map((w, i) => w.mul(fraction).mul(foldedPowers(part, versine(angles[i]))[j])) };
    }),
  );
  return { angles: rules.flatMap(({ angles }) => angles), weights: rules.flatMap(({ weights }) => weights) };
}

/** One rule for the whole weight, so that partial fractions cancel before they meet the rounded values of f. */
function jointRule(job: Job, precision: Precision, n: number, poles: readonly FoldedPole[]): AngleRule {
  const { angles, weights } = phaseRule(job, precision, n, poles);
  const kernel = (gap: Ball): Ball =>
    poles.map((pole) => dot(pole.fractions, foldedPowers(pole, gap))).reduce((sum, term) => sum.add(term));
  return { angles, weights: weights.map((w, i) => w.mul(kernel(versine(angles[i])))) };
}

function readNumerator(job: Job, value: unknown, factors: number): Exact[] {
  const numerator = readExactList(job, "numerator", value);
  const degree = numerator.reduce((top, x, j) => (x.isZero ? top : j), -1);
  if (degree < 0) throw new RangeError(`${job.caller}: numerator must have a coefficient that is not zero`);
  if (degree < factors) return numerator.slice(0, degree + 1);
  throw new RangeError(
    `${misuse(job.caller, "the degree of numerator", `below ${factors}`, degree)}: the integral diverges`,
  );
}

/** Partial fractions cancel by about the ratio of the largest b² to each difference. */
function lostBits(poles: readonly Pole[]): number {
  const top = Math.max(0, ...poles.map(({ b }) => b.log2Abs));
  const lossAt = (pole: Pole): number =>
    poles.reduce(
      (sum, { b, order }) => (b === pole.b ? sum : sum + order * (2 * top - b.mul(b).sub(pole.b.mul(pole.b)).log2Abs)),
      0,
    );
  return Math.max(...poles.map(lossAt));
}

export function periodicIntegralOf<F extends Format>(
  job: Job<F>,
  f: unknown,
  bs: unknown,
  options?: NumeratorOption<unknown> & SizeOptions<unknown>,
): Approximation<F["complex"], F["real"]> {
  const sample = readIntegrand(job.caller, "f", f);
  const items = readItems(job.caller, "bs", bs);
  const factors = readInteger(job.caller, "the length of bs", items.length, 1, MAX_FACTORS);
  const poles = groupPoles(Array.from(items, (b, j) => readWidth(job, `bs[${j}]`, b, MAX_PARAMETER)));
  const numerator = readNumerator(job, orDefault(options?.numerator, [1]), factors);
  return approximate(job, options, {
    sizes: [8 + factors, LAST_SIZE, MAX_ORDER],
    apply(fine, n) {
      const build = options?.nodes === undefined && 2 * n > factors ? jointRule : ruleByFractions;
      const compute = (precision: Precision): AngleRule =>
        build(fine, precision, n, foldPoles(precision, poles, numerator));
      const { angles, weights } = agree(fine, compute, lostBits(poles));
      const pairs = angles.map((angle) => [sample(fine, angle), sample(fine, angle.neg())]);
      const { value, size } = sumOf(pairs.map(([right, left], i) => right.add(left).mul(weights[i])));
      // An odd function cancels exactly.
      if (size === -Infinity) return { value, size };
      return { value, size: log2Total(pairs.flatMap((pair, i) => pair.map((x) => x.log2Abs + weights[i].log2Abs))) };
    },
  });
}
