// The best constants in Markov's inequality ‖p⁽ᵏ⁾‖ ≤ M‖p‖, after Milovanović.
import { Ball, ballSqrt, Exact, misuse, readInteger, type Precision } from "@argand/complex-core/kernel";
import { construct } from "../base/agree.js";
import type { Format, Job } from "../base/job.js";
import { readAbove } from "../base/parameters.js";
import { reciprocalBesselZero } from "./bessel-zero.js";
import { derivative, derivativeTransposed, jacobiStructure, laguerreStructure, type Structure } from "./derivative.js";
import { LANCZOS_REACH, lanczosTop } from "./top-eigenpair.js";

/** The least M with ‖p⁽ᵏ⁾‖ ≤ M‖p‖ for all p of degree at most n. */
export interface MarkovConstant<Real = number> {
  constant: Real;
}

/** A best constant, and the polynomial that attains it. */
export interface MarkovResult<Real = number, List = Float64Array> extends MarkovConstant<Real> {
  /** In the orthonormal basis q₀…q_n with positive leading terms. They have unit length, and the last is positive. */
  coefficients: List;
}

type Result<F extends Format> = MarkovResult<F["real"], F["list"]>;

const MAX_DEGREE = 10_000;
const MAX_STEP_COST = 100_000;
const LEAST_DOUBLE_TWOS = -1075;

function readDegrees(job: Job, n: unknown, k: unknown): [n: number, k: number] {
  return [readInteger(job.caller, "n", n, 0, MAX_DEGREE), readInteger(job.caller, "k", k, 0, MAX_DEGREE)];
}

/** q_n itself. */
function highest(precision: Precision, n: number): Ball[] {
  return Array.from({ length: n + 1 }, (_, j) => Ball.from(precision, j === n ? 1 : 0));
}

function product(precision: Precision, count: number, factor: (j: number) => Exact | number): Ball {
  let result = Ball.from(precision, 1);
  for (let j = 0; j < count; j++) result = result.mul(factor(j));
  return result;
}

/** The largest singular value of the k-th derivative, and its vector. */
function extremal<F extends Format>(
  job: Job<F>,
  n: number,
  k: number,
  structureAt: (precision: Precision) => Structure,
): Result<F> {
  if (k * (n - k) > MAX_STEP_COST)
    throw new RangeError(misuse(job.caller, "k(n − k)", `at most ${MAX_STEP_COST}`, k * (n - k)));
  let extraBits = 0;
  const compute = (start: Precision): MarkovResult<Ball, Ball[]> => {
    if (k === 0 || k > n) return { constant: Ball.from(start, k === 0 ? 1 : 0), coefficients: highest(start, n) };
    const precision = start.raised(extraBits);
    const structure = structureAt(precision);
    let steps = 0;
    const apply = (x: Ball[]): Ball[] => {
      job.progress("eigenvector", Math.min(steps++ / (n + 1), 1));
      let y = x;
      for (let j = 0; j < k; j++) y = derivative(structure, y);
      for (let j = 0; j < k; j++) y = derivativeTransposed(structure, y);
      return y;
    };
    const { value, vector } = lanczosTop(precision, apply, highest(precision, n));
    // The vector's error is absolute, and two runs that stop at the same step share it. So its least entry sets the precision.
    const least = vector.reduce((twos, x) => (x.isZero ? twos : Math.min(twos, x.log2Abs)), 0);
    const needed = (job.bits - (job.isBig ? least : Math.max(least, LEAST_DOUBLE_TWOS))) / LANCZOS_REACH;
    if (needed <= precision.bits) return { constant: ballSqrt(value), coefficients: vector };
    extraBits += Math.max(needed - precision.bits + 8, extraBits / 2);
    return compute(start);
  };
  return construct(job, compute);
}

export function markovHermiteOf<F extends Format>(job: Job<F>, degree: unknown, order: unknown): Result<F> {
  const [n, k] = readDegrees(job, degree, order);
  return construct(job, (precision) => ({
    constant: ballSqrt(product(precision, k, (j) => 2 * (n - j))),
    coefficients: highest(precision, n),
  }));
}

export function markovLaguerreOf<F extends Format>(
  job: Job<F>,
  degree: unknown,
  order: unknown,
  alpha: unknown,
): Result<F> {
  const [n, k] = readDegrees(job, degree, order);
  const a = readAbove(job, "alpha", alpha, -1);
  return extremal(job, n, k, (precision) => laguerreStructure(precision, n, a));
}

export function markovJacobiOf<F extends Format>(
  job: Job<F>,
  degree: unknown,
  order: unknown,
  alpha: unknown,
  beta: unknown,
): Result<F> {
  const [n, k] = readDegrees(job, degree, order);
  const [a, b] = [readAbove(job, "alpha", alpha, -1), readAbove(job, "beta", beta, -1)];
  return extremal(job, n, k, (precision) => jacobiStructure(precision, n, a, b));
}

/** V. A. Markov's T_n⁽ᵏ⁾(1). */
export function markovUniformOf<F extends Format>(
  job: Job<F>,
  degree: unknown,
  order: unknown,
): MarkovConstant<F["real"]> {
  const [n, k] = readDegrees(job, degree, order);
  return construct(job, (precision) => ({
    constant: product(precision, k, (j) => Exact.ratio(n * n - j * j, 2 * j + 1)),
  }));
}

/** The extremal polynomial is x or xⁿ. */
export function markovNonnegativeOf<F extends Format>(
  job: Job<F>,
  degree: unknown,
  alpha: unknown,
): MarkovConstant<F["real"]> {
  const n = readInteger(job.caller, "n", degree, 0, Number.MAX_SAFE_INTEGER);
  const a = readAbove(job, "alpha", alpha, -1);
  const ofPower = (m: bigint): Exact => Exact.from(m * m).div(a.add(2n * m).mul(a.add(2n * m - 1n)));
  const [linear, top] = n === 0 ? [Exact.from(0), Exact.from(0)] : [ofPower(1n), ofPower(BigInt(n))];
  const square = top.sub(linear).re > 0n ? top : linear;
  return { constant: job.real(ballSqrt(Ball.from(job.precision, square))) };
}

export function markovLaguerreLimitOf<F extends Format>(job: Job<F>, alpha: unknown): F["real"] {
  const nu = readAbove(job, "alpha", alpha, -1).sub(1).scaled(-1);
  return construct(job, (precision) => reciprocalBesselZero(precision, nu));
}

export function markovJacobiLimitOf<F extends Format>(job: Job<F>, alpha: unknown, beta: unknown): F["real"] {
  const [a, b] = [readAbove(job, "alpha", alpha, -1), readAbove(job, "beta", beta, -1)];
  const nu = (a.sub(b).re < 0n ? a : b).sub(1).scaled(-1);
  return construct(job, (precision) => reciprocalBesselZero(precision, nu).scaled(-1));
}
