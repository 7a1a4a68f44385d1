// Dirichlet's η(s) = (1 − 2^(1−s))·ζ(s) at many points a unit apart, which share all their powers.
import { Ball, ballExpm1, ballLn2, ballPow, type Exact, type Precision } from "@argand/complex-core/kernel";

// log₂(3 + √8), the gain of a term in the Chebyshev acceleration of an alternating series.
const BITS_PER_TERM = 2.54;

/** η(first), η(first + 1), … for first > 0, by Cohen, Rodriguez Villegas and Zagier's first algorithm. */
export function etaSequence(precision: Precision, first: Exact, count: number): Ball[] {
  const terms = Math.ceil((precision.bits + 4) / BITS_PER_TERM);
  const wide = precision.raised(Math.log2(terms) + 4);

  // tails[j] sums the moduli of the coefficients of T_terms(1 − 2x) from x^j upward.
  const tails = new Array<bigint>(terms + 1);
  for (let j = terms, coefficient = 1n << BigInt(2 * terms - 1), sum = 0n; j >= 0; j--) {
    tails[j] = sum += coefficient;
    if (j > 0) coefficient = (coefficient * BigInt(j * (2 * j - 1))) / BigInt(2 * (terms + j - 1) * (terms - j + 1));
  }

  const sums = new Array<bigint>(count).fill(0n);
  const powers = [Ball.from(wide, 0), Ball.from(wide, 1)];
  for (let j = 1; j <= terms; j++) {
    let factor = 2;
    while (factor < j && j % factor !== 0) factor++;
    if (j > 1)
      powers[j] = factor < j ? powers[factor].mul(powers[j / factor]) : ballPow(Ball.from(wide, j), first.neg());
    const scaled = powers[j].mul(j % 2 === 1 ? tails[j] : -tails[j]);
    let term = scaled.log2Abs < -32 ? 0n : scaled.re << (scaled.twos + 32n);
    precision.spendLinear(3 * count);
    for (let k = 0, base = BigInt(j); k < count && term !== 0n; k++, term /= base) sums[k] += term;
  }
  const scale = Ball.from(precision, tails[0]).inverse();
  return sums.map((sum) =>
    Ball.fromFixed(precision, sum, 0n, -32, 0, true)
      .mul(scale)
      .widened(2 - precision.bits),
  );
}

/** ζ(first), ζ(first + 1), … for first > 1. */
export function zetaSequence(precision: Precision, first: Exact, count: number): Ball[] {
  // 2^(1−s) − 1 halves towards −1, and does not cancel after its first value.
  let factor = ballExpm1(ballLn2(precision).mul(first.neg().add(1)));
  return etaSequence(precision, first, count).map((eta) => {
    const zeta = eta.div(factor).neg();
    factor = factor.sub(1).scaled(-1);
    return zeta;
  });
}
