// Cohen, Rodriguez Villegas and Zagier: the partial sums, averaged with the coefficients of a polynomial as weights.
import { absolute, bitLength, type Precision } from "@argand/complex-core/kernel";
import { largest, tabulate, type Arithmetic, type Scalar, type Term } from "../arithmetic/arithmetic.js";
import type { Approximation } from "../driver/call.js";
import type { Series } from "../driver/series.js";

export const ALGORITHMS = ["1", "2A", "2B"] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

/** log₂ of 3 + √8, and of the rates 7.89 and 9.56 that the other two reach on most series. */
export const BITS_PER_TERM: Record<Algorithm, number> = { "1": 2.5431, "2A": 2.98, "2B": 3.25 };

// Weights that are longer than the precision need no shift before a fraction divides them.
const HEADROOM_BITS = 80;

/** The moduli of the coefficients of factor·T_n(1 − 2X), from that of Xⁿ down. */
function* chebyshevCoefficients(precision: Precision, n: number, factor: bigint, bits: number): Generator<bigint> {
  precision.spendUnits(n * (2 + bits / 400));
  let coefficient = n === 0 ? factor : factor << BigInt(2 * n - 1);
  for (let j = n - 1; j >= 0; j--) {
    yield coefficient;
    coefficient = (coefficient * BigInt((2 * j + 1) * (j + 1))) / BigInt(2 * (n + j) * (n - j));
  }
  yield coefficient;
}

/** The same for Σ (−1)^r C(m, r) (n − 2r)^(m+1) T_(n−2r)(1 − 2X), which cancels and so is built in integers. */
function differenceCoefficients(precision: Precision, n: number, m: number): bigint[] {
  const bits = m * Math.log2(2 * n) + 3 * n;
  precision.spendUnits((n * m * bits) / 2000);
  const factors = new Map<number, bigint>();
  for (let r = 0, binomial = 1n; r <= m; binomial = (binomial * BigInt(r - m)) / BigInt(++r)) {
    const degree = Math.abs(n - 2 * r);
    factors.set(degree, (factors.get(degree) ?? 0n) + binomial * BigInt(n - 2 * r) ** BigInt(m + 1));
  }
  const totals = tabulate(n + 1, () => 0n);
  for (const [degree, factor] of factors) {
    let position = n - degree;
    for (const coefficient of chebyshevCoefficients(precision, degree, factor, bits)) totals[position++] += coefficient;
  }
  return totals.map(absolute);
}

function averagingWeights(
  precision: Precision,
  algorithm: Algorithm,
  n: number,
): { weights: Iterable<bigint>; bits: number } {
  if (algorithm === "1") {
    const bits = BITS_PER_TERM[1] * n + HEADROOM_BITS;
    return { weights: chebyshevCoefficients(precision, n, 1n << BigInt(HEADROOM_BITS), bits), bits };
  }
  const weights = differenceCoefficients(precision, n, algorithm === "2A" ? n - 1 : n >> 1);
  return { weights, bits: bitLength(weights.reduce((total, weight) => total + weight)) };
}

/** Each term's weight is that of all the sums that hold it. A term past the degree asks for the residual Σ |q_j| a_j too. */
function average<T extends Scalar<T>>(
  arithmetic: Arithmetic<T>,
  algorithm: Algorithm,
  degree: number,
  terms: readonly Term<T>[],
): { value: T; residual: T } {
  const { weights, bits } = averagingWeights(arithmetic.precision, algorithm, degree);
  const log2Largest = bits + largest(terms.map((term) => term.log2Abs));
  const [sum, residual] = [arithmetic.accumulator(log2Largest), arithmetic.accumulator(log2Largest)];
  let [total, j] = [0n, degree];
  for (const weight of weights) {
    total += weight;
    if (terms.length > degree) residual.add(weight, terms[j]);
    if (j > 0) sum.add(total, terms[--j]);
  }
  const divisor = arithmetic.from(total);
  return { value: sum.total().div(divisor), residual: residual.total().div(divisor) };
}

/** The approximant to a_skip + a_(skip+1) + … from n terms. */
export function chebyshevAverage<T extends Scalar<T>>(series: Series<T>, algorithm: Algorithm, n: number, skip = 0): T {
  return average(
    series.arithmetic,
    algorithm,
    n,
    tabulate(n, (j) => series.term(skip + j)),
  ).value;
}

/**
 * Algorithm 1 on n − 1 terms, with its error from the same pass. The residual is the change from starting one term later.
 * Symmetry can make it vanish, so the bound for moments of a positive measure is a floor.
 */
export function checkedAverage<T extends Scalar<T>>(series: Series<T>, n: number): Approximation<T> {
  const terms = tabulate(n, (j) => series.term(j));
  const { value, residual } = average(series.arithmetic, "1", n - 1, terms);
  const bound = largest(terms.map((term) => term.log2Abs)) + 1 - BITS_PER_TERM[1] * (n - 1);
  return { value, error: Math.max(residual.log2Abs + Math.log2(n), bound) };
}

/** For terms that fall like ratio^k: the weight of s_j is divided by ratio^j. */
export function geometricAverage<T extends Scalar<T>>(series: Series<T>, algorithm: Algorithm, n: number, ratio: T): T {
  const { arithmetic } = series;
  let [numerator, denominator, power, j] = [arithmetic.from(0), arithmetic.from(0), arithmetic.from(1), n];
  for (const coefficient of averagingWeights(arithmetic.precision, algorithm, n).weights) {
    const weight = arithmetic.from(coefficient).mul(power);
    numerator = numerator.add(weight.mul(series.sum(j--)));
    denominator = denominator.add(weight);
    power = power.mul(ratio);
  }
  return numerator.div(denominator);
}
