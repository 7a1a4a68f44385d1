import type { Complex, ComplexLike } from "@argand/complex-core";
import { cdd, checkOptions, flipSign, NO_ESTIMATE, readComplex } from "@argand/complex-core/kernel";
import type { Estimate, NoOptions } from "@argand/complex-core/kernel";
import { isGammaPole } from "@argand/gamma/kernel";
import { keepingLast } from "../parameters.js";
import { acceptOrClimb, declaredReal } from "../result.js";
import { hypUFormula } from "./ball.js";
import { areFinite, hypUEdge } from "./edges.js";
import { Tricomi } from "./tricomi.js";

export const tricomiFor = /* @__PURE__ */ keepingLast((a, b) => new Tricomi(cdd(a.re, a.im), cdd(b.re, b.im)));

/** Whether U(a, b, z) is a whole power of z times a polynomial, and so has no cut. */
function isRational(a: Complex, b: Complex): boolean {
  return isGammaPole(a.re, a.im) || (Number.isInteger(a.re) && Number.isInteger(b.re) && a.re < b.re);
}

export function isRealHypU(a: Complex, b: Complex, z: Complex): boolean {
  return a.im === 0 && b.im === 0 && z.im === 0 && (z.re >= 0 || isRational(a, b));
}

/** Whether a is too small to be recovered from a − b + 1 in double-double arithmetic. */
export function isLost(a: Complex): boolean {
  return Math.abs(a.re) + Math.abs(a.im) < 1e-15;
}

/** U(a, b, z) for finite arguments. */
function hypUEstimate(a: Complex, b: Complex, z: Complex): Estimate {
  if ((z.re === 0 && z.im === 0) || isLost(a)) return NO_ESTIMATE;
  const value = tricomiFor(a, b).at(z.re, z.im);
  return isRealHypU(a, b, z) ? declaredReal(value) : value;
}

export function complexHypU(a: Complex, b: Complex, z: Complex): Complex {
  if (!areFinite(a, b, z)) return hypUEdge(a, b, z);
  if (a.re === 0 && a.im === 0) return { re: 1, im: flipSign(0, z.im) };
  return acceptOrClimb("hypU", hypUEstimate(a, b, z), hypUFormula, a, b, z);
}

/**
 * Tricomi's function U(a, b, z), the solution of Kummer's equation that behaves as z^−a for large z
 * ({@link https://dlmf.nist.gov/13.2.E6 | DLMF 13.2.6}).
 *
 * Cut: the negative real axis. The sign of a zero imaginary part picks the side; a plain number lies above.
 *
 * @example
 * hypU(1, 1, 1); // ≈ 0.596347362323194
 */
export function hypU(a: ComplexLike, b: ComplexLike, z: ComplexLike, options?: NoOptions): Complex {
  checkOptions("hypU", options);
  return complexHypU(readComplex("hypU", "a", a), readComplex("hypU", "b", b), readComplex("hypU", "z", z));
}
