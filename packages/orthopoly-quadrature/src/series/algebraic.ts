// Σ (±1)^(k−1) (k + b)^(ν−1)/(k + a)^m, whose terms are the Laplace transforms of t^−ν·t·e^−bt·g(t) with
// g(t) = t^(m−1) e^−ct M(1 − ν, m + 1 − ν, ct)/Γ(m + 1 − ν) and c = a − b (Gautschi, sections 4 and 5).
import { Ball, ballExp, ballExpm1, ballPow, Exact, exp2, misuse, readFlag } from "@argand/complex-core/kernel";
import { readInteger, type Precision } from "@argand/complex-core/kernel";
import { ballHyp1f1 } from "@argand/hypergeom/kernel";
import { agree } from "../base/agree.js";
import { approximate, log2Total, sumOf, type Approximation, type SizeOptions } from "../base/approximation.js";
import type { Format, Job } from "../base/job.js";
import { orDefault, readAbove } from "../base/parameters.js";
import { seriesSizes, type AlternatingOption } from "./laplace.js";
import { seriesRule } from "./weights.js";

/** The options of `sumAlgebraic`, besides those for the size of the rule. */
export interface AlgebraicOptions<Real = number> extends AlternatingOption {
  /** Added to k in the numerator. It is above −1, and 0 by default. */
  shift?: Real;
  /** The number of interleaved series into which the sum is split, which keeps the rule quick for large a. */
  layers?: number;
}

export const ALGEBRAIC_OPTIONS = ["shift", "layers", "alternating", "nodes", "tolerance", "maxTerms"];

const MAX_OFFSET = 1e4;
const MAX_LAYERS = 1e5;
const MAX_EXPONENT = 100;

interface Series {
  readonly nu: Exact;
  readonly a: Exact;
  readonly b: Exact;
  readonly m: number;
  readonly isAlternating: boolean;
}

function leadingSum(job: Job, { nu, a, b, m, isAlternating }: Series, count: number): Ball {
  return agree(job, (precision) => {
    // Whole numbers share the powers of their factors.
    const powers: Ball[] = [];
    const isWhole = b.isInteger;
    let sum = Ball.from(precision, 0);
    for (let k = 1; k <= count; k++) {
      const base = isWhole ? Number(b.floor()) + k : 0;
      const factor = [2, 3, 5, 7].find((p) => powers[p] && powers[base / p]);
      powers[base] = factor
        ? powers[factor].mul(powers[base / factor])
        : ballPow(Ball.from(precision, b.add(k)), nu.sub(1));
      const term = powers[base].div(Ball.from(precision, a.add(k)).power(m));
      sum = isAlternating && k % 2 === 0 ? sum.sub(term) : sum.add(term);
    }
    return sum;
  });
}

/** Σ (±1)^(λ−1) e^(−λu) for λ = 1…layers, which is all that tells the layers apart. */
function layerSum(u: Ball, layers: number, isAlternating: boolean): Ball {
  const rest = ballExpm1(u.mul(-layers));
  if (!isAlternating) return rest.neg().div(ballExpm1(u));
  return (layers % 2 === 0 ? rest.neg() : rest.add(2)).div(ballExp(u).add(1));
}

/** What the weight multiplies, for the terms after the first `skipped` and, if there are several layers, the first of each. */
function integrand(precision: Precision, series: Series, skipped: number, layers: number): (node: Ball) => Ball {
  const { nu, a, b, m, isAlternating } = series;
  const upper = nu.neg().add(1);
  const scale = ballPow(Ball.from(precision, layers), nu.sub(1 + m));
  const isFermi = isAlternating && layers % 2 === 1;
  const isNegative = isAlternating && (skipped + (layers > 1 ? layers : 0)) % 2 === 1;
  return (node) => {
    const t = Ball.from(precision, node);
    const u = t.div(layers);
    const kummer = ballHyp1f1(precision, upper, upper.add(m), u.mul(a.sub(b)), true);
    const value = kummer.mul(ballExp(u.mul(a.add(skipped)).neg())).mul(t.power(isFermi ? m : m - 1));
    const layered = layers > 1 ? value.mul(layerSum(u, layers, isAlternating)).mul(scale) : value;
    return isNegative ? layered.neg() : layered;
  };
}

function readSeries(
  job: Job,
  order: unknown,
  offset: unknown,
  exponent: unknown,
  options?: AlgebraicOptions<unknown>,
): Series {
  const { caller } = job;
  const nu = readAbove(job, "nu", order, 0, 1);
  if (nu.equals(1)) throw new RangeError(misuse(caller, "nu", "below 1", order));
  const a = job.readComplex("a", offset);
  if (a.log2Abs > Math.log2(MAX_OFFSET) + 1e-9)
    throw new RangeError(misuse(caller, "|a|", `at most ${MAX_OFFSET}`, exp2(a.log2Abs)));
  if (a.add(1).isNonPositiveInteger) throw new RangeError(`${caller}: the term k = ${-a.floor()} has a pole`);
  return {
    nu,
    a,
    b: readAbove(job, "shift", orDefault(options?.shift, 0), -1, MAX_OFFSET),
    m: readInteger(caller, "m", exponent, 1, MAX_EXPONENT),
    isAlternating: readFlag(caller, "alternating", options?.alternating),
  };
}

export function algebraicSumOf<F extends Format>(
  job: Job<F>,
  nu: unknown,
  offset: unknown,
  m: unknown,
  options?: AlgebraicOptions<unknown> & SizeOptions<unknown>,
): Approximation<F["complex"], F["real"]> {
  const series = readSeries(job, nu, offset, m, options);
  const { a, b, isAlternating } = series;
  const isFixed = options?.nodes !== undefined;
  const skipped = Math.max(-Number(a.floor()), !isFixed && b.re < 0n ? 1 : 0);
  // The rule sees e^(−at/L) and e^(−bt/L). With `nodes` Gautschi's choice holds, which looks at a − b alone.
  const reach = Math.max(exp2(a.add(skipped).log2Abs), b.add(skipped).toComplex().re);
  const gap = a.sub(b).toComplex();
  const usual = isFixed ? Math.max(Math.floor(Math.hypot(gap.re, gap.im)), 1) : reach <= 1 ? 1 : Math.ceil(2 * reach);
  const layers = readInteger(job.caller, "layers", orDefault(options?.layers, usual), 1, MAX_LAYERS);
  const statistics = isAlternating && layers % 2 === 1 ? "fermi" : "einstein";

  let head: { bits: number; sum: Ball } | undefined;
  return approximate(job, options, {
    sizes: seriesSizes(job),
    apply(fine, n) {
      if (head?.bits !== fine.bits)
        head = { bits: fine.bits, sum: leadingSum(fine, series, skipped + (layers > 1 ? layers : 0)) };
      const { nodes, weights } = seriesRule(fine, statistics, n, series.nu.neg());
      const terms = agree(fine, (precision) => nodes.map(integrand(precision, series, skipped, layers)));
      const { value, size } = sumOf(terms.map((term, i) => term.mul(weights[i])));
      return { value: value.add(head.sum), size: log2Total([size, head.sum.log2Abs]) };
    },
  });
}
