// e^x and sin x in fixed point, on raw BigInts: x and the result are multiples of 2^−bits.
import { log2Modulus } from "./integers.js";

/** The guard bits that cover the roundings of either function. */
export function taylorGuardBits(bits: number): number {
  return 2 * Math.ceil(Math.cbrt(bits)) + 20;
}

/**
 * Σ x^k/(d₁⋯d_k) by rectangular splitting: about 2√terms long products, and a short division a term.
 * `size` is log₂|x|.
 */
function taylorSum(x: bigint, size: number, bits: number, divisor: (k: number) => number): bigint {
  let terms = 1;
  for (let termSize = 0; termSize > -bits; terms++)
    termSize += size - 31 + Math.clz32(Math.min(divisor(terms), 2 ** 31));
  const shift = BigInt(bits);
  const block = Math.ceil(Math.sqrt(terms));
  const powers = [1n << shift, x];
  for (let k = 2; k <= block; k++) powers.push((powers[k >> 1] * powers[k - (k >> 1)]) >> shift);
  let sum = 0n;
  for (let k = terms - 1; k > 0; k--) {
    sum = (sum + powers[k % block]) / BigInt(divisor(k));
    if (k % block === 0) sum = (sum * powers[block]) >> shift;
  }
  return sum + powers[0];
}

/** e^x for |x| < 1: the series at x/2^n, then n squarings. */
export function fixedExp(x: bigint, bits: number): bigint {
  const shift = BigInt(bits);
  const size = log2Modulus(x, 0n, bits) - bits;
  const halvings = Math.max(0, Math.floor(1.5 * Math.cbrt(bits) + size));
  let value = taylorSum(x >> BigInt(halvings), size - halvings, bits, (k) => k);
  for (let k = 0; k < halvings; k++) value = (value * value) >> shift;
  return value;
}

/** sin x for |x| < 1: the series at x/3^n, then n triplings. */
export function fixedSin(x: bigint, bits: number): bigint {
  const shift = BigInt(bits);
  const size = log2Modulus(x, 0n, bits) - bits;
  const triplings = Math.max(0, Math.floor((0.6 * Math.cbrt(bits) + size) / Math.log2(3)));
  const small = x / 3n ** BigInt(triplings);
  const squareSize = 2 * (size - triplings * Math.log2(3));
  let value = (small * taylorSum(-((small * small) >> shift), squareSize, bits, (k) => 2 * k * (2 * k + 1))) >> shift;
  const three = 3n << shift;
  for (let k = 0; k < triplings; k++) value = (value * (three - ((value * value) >> (shift - 2n)))) >> shift;
  return value;
}
