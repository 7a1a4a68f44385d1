import type { Complex, ComplexLike } from "@argand/complex-core";
import { readVariable, type NoOptions } from "@argand/complex-core/kernel";
import { complexDilog } from "../dilog/dilog.js";

/**
 * Hershey's logarithmic integral L(z) = ∫ log(1 + t)/t dt from 0 to z, which is −Li₂(−z).
 *
 * Cut: the real axis below −1. A plain number lies above.
 *
 * @example
 * hersheyL(1); // ≈ 0.822467033424113
 */
export function hersheyL(z: ComplexLike, options?: NoOptions): Complex {
  const point = readVariable("hersheyL", z, options);
  const { re, im } = complexDilog(-point.re, -point.im);
  return { re: -re, im: -im };
}
