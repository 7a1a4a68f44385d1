import type { Complex } from "../complex.js";

// Reused by every call, so that hot paths allocate nothing.
const result = { re: 0.5, im: 0.5 };

/** Σ c_k x^k. The even and odd terms run as two independent chains, which halves the latency of Horner's rule. */
export function polynomial(coefficients: readonly number[], x: number): number {
  const square = x * x;
  let k = coefficients.length - 1;
  let even = k & 1 ? 0 : coefficients[k--];
  let odd = 0;
  for (; k > 0; k -= 2) {
    odd = odd * square + coefficients[k];
    even = even * square + coefficients[k - 1];
  }
  return even + x * odd;
}

/**
 * Σ c_k (x + iy)^k for real c_k that fall quickly, by division by the real quadratic with that root: half the
 * work of Horner's rule. The next call overwrites the result.
 */
export function complexPolynomial(coefficients: readonly number[], x: number, y: number): Readonly<Complex> {
  const trace = 2 * x;
  const norm = x * x + y * y;
  let linear = 0;
  let constant = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) {
    const previous = linear;
    linear = constant + trace * previous;
    constant = coefficients[k] - norm * previous;
  }
  result.re = constant + x * linear;
  result.im = y * linear;
  return result;
}
