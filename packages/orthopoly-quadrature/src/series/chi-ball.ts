// Legendre's χ_p(z) = Σ z^(2k+1)/(2k + 1)^p on the unit disc, at any precision.
import { Ball, ballLn2, ballLog, ballLog1p, Exact, exp2, type Precision } from "@argand/complex-core/kernel";
import { evenBernoulli } from "@argand/gamma/kernel";
import { zetaSequence } from "./eta.js";

/** Below this modulus the power series is the shorter one. Above it, in the right half-plane, |log z| < 1.72. */
export const POWER_SERIES_RADIUS = 0.5;

/** Whether the power series reaches 2^−bits in a few times `bits` terms even on the unit circle. */
function isSteep(p: number, bits: number): boolean {
  return bits / (p - 1) < Math.log2(4 * bits);
}

/** λ(s) = (1 − 2^−s)·ζ(s) for s = p, p − 1, …, 2. */
export function lambdaDownFrom(precision: Precision, p: number): Ball[] {
  return zetaSequence(precision, Exact.from(2), p - 1)
    .map((zeta, k) => zeta.sub(zeta.scaled(-k - 2)))
    .reverse();
}

/** λ(1 − 2m). At the other integers below 1 it vanishes. */
export function lambdaAtNegativeOdd(precision: Precision, m: number): Ball {
  const zeta = Ball.from(precision, evenBernoulli(m)).div(-2 * m);
  return zeta.sub(zeta.scaled(2 * m - 1));
}

function powerSeries(precision: Precision, p: number, z: Ball): Ball {
  const square = z.square();
  let sum = Ball.from(precision, 1);
  for (let odd = 3, power = square; ; odd += 2, power = power.mul(square)) {
    // The tail is at most `odd` times its first term.
    const tail = power.log2Bound - (p - 1) * Math.log2(odd);
    if (tail < -precision.bits) return sum.widened(tail).mul(z);
    sum = sum.add(power.div(Ball.from(precision, odd).power(p)));
  }
}

/** Σ λ(p − j)·u^j/j! with u = log z, and a logarithm in place of the pole at j = p − 1. */
function logSeries(precision: Precision, p: number, z: Exact): Ball {
  const lambdas = lambdaDownFrom(precision, p);
  if (z.equals(1)) return lambdas[0];
  const u = ballLog1p(Ball.from(precision, z.sub(1)));
  let sum = Ball.from(precision, 0);
  let power = Ball.from(precision, 1);
  let harmonic = Ball.from(precision, 0);
  lambdas.forEach((lambda, j) => {
    sum = sum.add(lambda.mul(power));
    power = power.mul(u).div(j + 1);
    harmonic = harmonic.add(Exact.ratio(1, j + 1));
  });
  sum = sum.add(harmonic.add(ballLn2(precision)).sub(ballLog(u.neg())).mul(power).scaled(-1));
  const square = u.square();
  for (let m = 1, j = p + 1; ; m++, j += 2) {
    power = power.mul(square).div(j * (j - 1));
    const term = lambdaAtNegativeOdd(precision, m).mul(power);
    // The terms fall by |u/π|² < ⅓ or faster.
    if (term.log2Bound < -precision.bits) return sum.widened(term.scaled(1));
    sum = sum.add(term);
  }
}

/** For |z| ≤ 1, and a few roundings beyond. */
export function ballChi(precision: Precision, p: number, z: Exact): Ball {
  if (z.isZero) return Ball.from(precision, 0);
  if (z.re < 0n) return ballChi(precision, p, z.neg()).neg();
  if (exp2(z.log2Abs) <= POWER_SERIES_RADIUS || isSteep(p, precision.bits)) {
    return powerSeries(precision, p, Ball.from(precision, z));
  }
  const value = logSeries(precision, p, z);
  return z.re === 0n ? value.imaginary().timesI() : value;
}
