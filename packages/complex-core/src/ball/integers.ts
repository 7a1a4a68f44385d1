// What BigInt lacks: sizes, square roots and rounding.
import { timesPowerOfTwo } from "../double/binary.js";

export function absolute(x: bigint): bigint {
  return x < 0n ? -x : x;
}

/** 2^x for real x, five times faster than `Math.pow`. */
export function exp2(x: number): number {
  return Math.exp(x * Math.LN2);
}

/** A number of bits that x does not exceed, at most 1000 too high. Long shifts leave little to copy. */
function lengthBound(x: bigint): number {
  const fits = (bits: number): boolean => Number.isFinite(Number(x >> BigInt(bits - 1000)) * 2 ** 24);
  let high = 2000;
  while (!fits(high)) high *= 2;
  for (let low = high / 2; high - low > 1000;) {
    const middle = (low + high) / 2;
    if (fits(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** log₂|re + i·im|, −∞ for zero. `bound`, if given, is at least that and saves a search. */
export function log2Modulus(re: bigint, im: bigint, bound = 0): number {
  // A window of 1000 bits, scaled so that its square stays in range, slides down until it holds the leading bits.
  for (let shift = Math.max(0, Math.ceil(bound) - 1000); ; shift = Math.max(0, shift - 900)) {
    const x = Number(shift === 0 ? re : re >> BigInt(shift)) * 3.054936363499605e-151;
    const y = im === 0n ? 0 : Number(shift === 0 ? im : im >> BigInt(shift)) * 3.054936363499605e-151;
    const norm = x * x + y * y;
    if (norm === Infinity) return log2Modulus(re, im, Math.max(lengthBound(re), lengthBound(im)));
    if (shift === 0 || norm > 1e-265) return shift + 500 + 0.5 * Math.LOG2E * Math.log(norm);
  }
}

/** The number of bits in |x|. */
export function bitLength(x: bigint): number {
  if (x === 0n) return 0;
  const nearest = Math.round(log2Modulus(x, 0n));
  return absolute(x) >> BigInt(nearest) === 0n ? nearest : nearest + 1;
}

/** √x to within one unit, for x ≥ 0 of about `bits` bits: Newton's step from the root of the leading half. */
export function integerSqrt(x: bigint, bits: number): bigint {
  if (bits <= 100) return BigInt(Math.floor(Math.sqrt(Number(x))));
  const dropped = (bits >> 2) - 3;
  const shift = BigInt(dropped);
  const root = integerSqrt(x >> (shift + shift), bits - 2 * dropped);
  return ((root << shift) + (x >> shift) / root) >> 1n;
}

/** ⌊numerator/denominator⌋ for a positive denominator. */
export function floorQuotient(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  return numerator < 0n && quotient * denominator !== numerator ? quotient - 1n : quotient;
}

/** numerator/denominator to the nearest integer, ties to even, for a positive denominator. */
function nearestQuotient(numerator: bigint, denominator: bigint): bigint {
  const floor = floorQuotient(numerator, denominator);
  const twiceRest = 2n * (numerator - floor * denominator);
  return twiceRest > denominator || (twiceRest === denominator && (floor & 1n) === 1n) ? floor + 1n : floor;
}

/** numerator/denominator·2^twos to the nearest integer, ties to even. */
export function nearestScaled(numerator: bigint, denominator: bigint, twos: number): bigint {
  return twos >= 0
    ? nearestQuotient(numerator << BigInt(twos), denominator)
    : nearestQuotient(numerator, denominator << BigInt(-twos));
}

/** numerator/denominator·2^twos, correctly rounded to a double. */
export function ratioToNumber(numerator: bigint, denominator: bigint, twos: number): number {
  if (numerator === 0n) return 0;
  if (denominator === 1n && twos >= -1000) {
    const mantissa = Number(numerator);
    if (Number.isFinite(mantissa)) return timesPowerOfTwo(mantissa, twos);
  }
  const sign = numerator < 0n ? -1 : 1;
  const size = absolute(numerator);
  const lengths = bitLength(size) - bitLength(denominator);
  const reaches = lengths >= 0 ? size >= denominator << BigInt(lengths) : size << BigInt(-lengths) >= denominator;
  const binade = twos + (reaches ? lengths : lengths - 1);
  if (binade > 1023) return sign * Infinity;
  if (binade < -1075) return sign * 0;
  const unit = Math.max(binade - 52, -1074);
  return sign * timesPowerOfTwo(Number(nearestScaled(size, denominator, twos - unit)), unit);
}
