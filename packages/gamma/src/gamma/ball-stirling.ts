// The series in Bernoulli numbers that log Γ and ψ share (DLMF 5.11.1, 5.11.2), at any precision.
import { absolute, Ball, type Exact, type Precision } from "@argand/complex-core/kernel";
import { evenBernoulli, MAX_BERNOULLI_INDEX } from "../bernoulli.js";

// |B₂ₖ|/(2k(2k − 1))·2^cachedBits, for k = 1, 2, …
let cached: bigint[] = [];
let cachedBits = 0;

function coefficients(count: number, bits: number): bigint[] {
  if (bits > cachedBits) {
    cached = [];
    cachedBits = Math.ceil(1.25 * bits);
  }
  for (let k = cached.length + 1; k <= count; k++) {
    const { re, denominator, twos } = evenBernoulli(k);
    cached.push((absolute(re) << BigInt(cachedBits + twos)) / (denominator * BigInt(2 * k * (2 * k - 1))));
  }
  return cached;
}

/** How far z, in the right half-plane, must move right. A longer shift trades Bernoulli numbers for short products. */
export function stirlingShift({ bits }: Precision, z: Exact): number {
  const { re, im } = z.toComplex();
  const radius = bits * (0.22 + bits / 12_000) + 4;
  return Math.abs(im) >= radius ? 0 : Math.max(0, Math.ceil(Math.sqrt(radius * radius - im * im) - re));
}

/** Σ B₂ₖ/(2k(2k − 1)·w^(2k−2)) for Re w ≥ 0 or, for ψ, the same sum without the factor 2k − 1. */
export function bernoulliSum(w: Ball, isForDigamma: boolean): Ball {
  const { precision } = w;
  const log2Radius = w.log2Abs;
  // |B₂ₖ| < 4(2k)!/(2π)^2k, and in the right half-plane the remainder is under 2k times the first term left out.
  let count = 1;
  let log2Remainder: number;
  for (let log2Term = -2; ; count++) {
    log2Term += Math.log2((2 * count * (2 * count + 1)) / (4 * Math.PI * Math.PI)) - 2 * log2Radius;
    log2Remainder = log2Term + Math.log2(2 * count + 2);
    if (log2Remainder < -precision.bits) break;
    if (2 * count >= MAX_BERNOULLI_INDEX) precision.giveUp("so many digits need more Bernoulli numbers than the limit");
  }
  if (count === 1) return Ball.from(precision, 1).div(12).widened(log2Remainder);
  precision.spend(3 * count);

  // The variable is scaled to a modulus between ¼ and 1, so that fixed point loses nothing.
  const scale = 2 * Math.floor(log2Radius);
  const t = w.square().inverse();
  const bits = precision.bits + 8 + 3 * Math.ceil(Math.log2(count));
  const shift = BigInt(bits);
  const x = t.re << (t.twos + BigInt(bits + scale));
  const y = t.im << (t.twos + BigInt(bits + scale));
  const norm = (x * x + y * y) >> shift;
  const trace = 2n * x;
  const table = coefficients(count, bits);
  // Division by the real quadratic with root x + iy takes two products a term.
  let linear = 0n;
  let constant = 0n;
  for (let k = count - 1; k >= 0; k--) {
    const size = (isForDigamma ? table[k] * BigInt(2 * k + 1) : table[k]) >> BigInt(cachedBits - bits + scale * k);
    const previous = linear;
    linear = constant + ((trace * previous) >> shift);
    constant = (k & 1 ? -size : size) - ((norm * previous) >> shift);
  }
  const sum = Ball.fromFixed(
    precision,
    constant + ((x * linear) >> shift),
    (y * linear) >> shift,
    -bits,
    16 * count ** 3,
    w.isReal,
  );
  return sum.widened(Math.max(log2Remainder, t.log2Radius) + 1);
}
