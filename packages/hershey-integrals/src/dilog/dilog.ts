import type { Complex, ComplexLike } from "@argand/complex-core";
import { flipSign, readVariable, type NoOptions } from "@argand/complex-core/kernel";
import { finiteDilog, realDilog } from "./bernoulli-series.js";

export function complexDilog(x: number, y: number): Complex {
  if (Number.isNaN(x) || Number.isNaN(y)) return { re: NaN, im: NaN };
  if (y === 0 && x <= 1) return { re: realDilog(x), im: y };
  if (Number.isFinite(x) && Number.isFinite(y)) return finiteDilog(x, y);
  // −½log²(−z)
  return { re: -Infinity, im: flipSign(x === -Infinity && Number.isFinite(y) ? 0 : Infinity, y) };
}

/**
 * The dilogarithm Li₂(z) = Σ zⁿ/n², continued to the whole plane ({@link https://dlmf.nist.gov/25.12.E1 | DLMF 25.12.1}).
 *
 * Cut: the real axis above 1. The sign of a zero imaginary part picks the side; a plain number lies above.
 *
 * @example
 * dilog(0.5); // ≈ 0.582240526465
 * dilog(2); // ≈ 2.467401100272 + 2.177586090304i
 */
export function dilog(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("dilog", z, options);
  return complexDilog(re, im);
}
