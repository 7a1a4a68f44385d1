import { minus, norm, plus, splat, times, timesPlus } from "./vector";

export let polynomialRe: v128 = f64x2(0, 0);
export let polynomialIm: v128 = f64x2(0, 0);

/** Σ c_k (x + iy)^k for `count` real coefficients that fall quickly, by division by the real quadratic with that root. */
export function complexPolynomial(coefficients: usize, count: i32, x: v128, y: v128): void {
  const trace = plus(x, x);
  const size = norm(x, y);
  let linear = v128.load64_splat(coefficients + 8 * (count - 1));
  let constant = count > 1 ? v128.load64_splat(coefficients + 8 * (count - 2)) : linear;
  if (count === 1) linear = splat(0);
  for (let k = count - 3; k >= 0; k--) {
    const previous = linear;
    linear = timesPlus(trace, previous, constant);
    constant = minus(v128.load64_splat(coefficients + 8 * k), times(size, previous));
  }
  polynomialRe = timesPlus(x, linear, constant);
  polynomialIm = times(y, linear);
}
