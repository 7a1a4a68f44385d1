// Where on the real axis the functions are real. On their cuts that follows from DLMF 14.9, 14.23 and 14.24.
import { cdd, cddShift, flipSign, type Complex } from "@argand/complex-core/kernel";
import { isWhole } from "../parameters.js";
import type { Kind } from "./legendre.js";

function isWholeSum(x: number, y: number): boolean {
  return isWhole(cddShift(cdd(x), y));
}

/** Whether the function is real at the point z of the real axis. */
export function isRealAt({ isFerrers, isSecond }: Kind, nu: Complex, mu: Complex, z: Complex): boolean {
  // The conical functions of the first kind are real too.
  if (mu.im !== 0 || (nu.im !== 0 && (isSecond || nu.re !== -0.5))) return false;
  const x = z.re;
  const isInside = Math.abs(x) < 1;
  if (isFerrers && isInside) return true;
  const isEven = mu.re % 2 === 0;
  const hasWholeDegree = nu.im === 0 && Number.isInteger(nu.re);
  const hasHalfOddDegree = isWholeSum(nu.re, 0.5);
  const isOrderAbove = mu.re > nu.re && mu.re >= -nu.re;
  // Then P vanishes identically, and Q has no logarithm.
  const hasNoP = hasWholeDegree && Number.isInteger(mu.re) && isOrderAbove;
  if (!isSecond) return hasNoP || ((isEven || (!isFerrers && !isInside)) && (x > -1 || hasWholeDegree));
  if (hasNoP && isEven) return true;
  if (isFerrers) {
    // For half-odd degrees, Q may vanish identically, or be a multiple of P at −x.
    return hasHalfOddDegree && ((isOrderAbove && isWholeSum(mu.re, 0.5)) || (isEven && x < 0));
  }
  if (x === 0) return isWhole(cddShift(cddShift(cdd(mu.re), 0.5), -flipSign(nu.re / 2, z.im)));
  return !isInside && isWholeSum(mu.re, x > 0 ? 0 : -flipSign(nu.re, z.im));
}
