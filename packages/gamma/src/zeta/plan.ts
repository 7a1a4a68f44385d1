// Where to cut the Euler–Maclaurin formula (DLMF 25.11.5 and 2.10.1). With w = a + N,
//   ζ(s, a) = Σ_(k<N) (a + k)^−s + w^−s·(w/(s − 1) + ½ + Σ_(j≤M) B₂ⱼ/(2j)!·(s)_(2j−1)/w^(2j−1)) + remainder.
import { modulus, TWO_PI, type Complex } from "@argand/complex-core/kernel";

export interface Plan {
  /** N */
  readonly terms: number;
  /** M. If it is 0, w^−s/2 and the integral w^(1−s)/(s − 1) are negligible too. */
  readonly corrections: number;
  /** log₂ of a bound on the remainder over |w^−s|. */
  readonly log2Remainder: number;
}

/** The fewest corrections that bring the remainder under 2^goal·|w^−s|, or undefined if `most` do not. */
function fitCorrections(s: Complex, w: Complex, terms: number, goal: number, most: number): Plan | undefined {
  const radius = modulus(w.re, w.im);
  // Along w + t the phase falls to 0, and |w + t|² ≥ |w|² + t².
  const spread = Math.LOG2E * Math.max(0, -s.im * Math.atan2(w.im, w.re)) + Math.log2(radius) + 1;
  if (s.re >= 2 && spread + 1 < goal) return { terms, corrections: 0, log2Remainder: spread + 1 };
  // The periodic Bernoulli function of order 2j is under 4(2j)!/(2π)^2j. The blur stands for the rounding of s.
  const blur = 2e-16 * Math.abs(s.re) + 1e-300;
  let size = spread + 2;
  for (let j = 1; j <= most; j++) {
    const rise = (modulus(s.re + 2 * j - 2, s.im) + blur) / (TWO_PI * radius);
    const next = (modulus(s.re + 2 * j - 1, s.im) + blur) / (TWO_PI * radius);
    size += Math.log2(rise * next + 1e-300);
    if (s.re + 2 * j >= 2 && size < goal) return { terms, corrections: j, log2Remainder: size };
    if (next > 1 && s.re + 2 * j > 0) break;
  }
  return undefined;
}

/** log₂|(x + iy)^−s| */
export function log2Power(s: Complex, x: number, y: number): number {
  return Math.LOG2E * s.im * Math.atan2(y, x) - s.re * Math.log2(modulus(x, y));
}

/**
 * A cut with Re w ≥ 0 and at most `most` corrections, whose remainder is `bits` below the larger of |a^−s| and |w^−s|.
 * Undefined if that takes more than `maxTerms` terms.
 */
export function planSummation(s: Complex, a: Complex, bits: number, most: number, maxTerms: number): Plan | undefined {
  const start = a.re >= 1 ? 0 : Math.ceil(1 - a.re);
  const first = log2Power(s, a.re, a.im);
  // Unless the terms themselves fall fast, the corrections only serve once 2π|w| is well past |Im s| and the nats wanted.
  const least = s.re > bits / 8 ? 0 : Math.ceil(modulus(s.im, 0.7 * bits) / TWO_PI - modulus(a.re + start, a.im));
  for (let extra = Math.max(0, least); start + extra <= maxTerms; extra = Math.ceil(1.15 * extra + 2)) {
    const w = { re: a.re + start + extra, im: a.im };
    const lead = first - log2Power(s, w.re, w.im);
    const plan = fitCorrections(s, w, start + extra, (lead > 0 && lead < Infinity ? lead : 0) - bits, most);
    if (plan) return plan;
  }
  return undefined;
}
