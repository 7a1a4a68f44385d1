import { cdd, cddExpEstimate, cddLog, cddMul, cddSub, coarse, DD_ROUNDOFF } from "@argand/complex-core/kernel";
import { estimateExp, ROUNDOFF, statistics, wideLog, WIDE_LOG_ERROR, type Estimate } from "@argand/complex-core/kernel";

// Up to here the error of the wide logarithm, magnified by the power, stays under 1e-14.
const WIDE_POWER = 1000;

/** z^p·e^−w for z = x + iy other than zero, with one exponential and for a power p of any size. */
export function dampedPower(x: number, y: number, pRe: number, pIm: number, wRe: number, wIm: number): Estimate {
  const size = Math.abs(pRe) + Math.abs(pIm);
  const damping = Math.abs(wRe) + Math.abs(wIm);
  if (size > WIDE_POWER || damping > 2e5) {
    statistics.doubleDoubleCalls++;
    const log = cddLog(cdd(x, y));
    const exponent = cddSub(cddMul(cdd(pRe, pIm), log), cdd(wRe, wIm));
    return cddExpEstimate(exponent, 8 * DD_ROUNDOFF * (size * (4 + Math.abs(log.re)) + damping));
  }
  const { re, reTail, im, imTail } = wideLog(x, y);
  const headRe = coarse(pRe);
  const headIm = coarse(pIm);
  const restRe = (pRe - headRe) * re - (pIm - headIm) * im - (wRe - coarse(wRe));
  const restIm = (pRe - headRe) * im + (pIm - headIm) * re - (wIm - coarse(wIm));
  return estimateExp(
    headRe * re - headIm * im - coarse(wRe),
    restRe + (pRe * reTail - pIm * imTail),
    headRe * im + headIm * re - coarse(wIm),
    restIm + (pRe * imTail + pIm * reTail),
    size * WIDE_LOG_ERROR + ROUNDOFF,
  );
}
