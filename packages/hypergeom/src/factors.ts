// The factors that connection formulas put before their series, for parameters held in double-double.
import { cddExpEstimate, cddMul, coarse, DD_PI, DD_ROUNDOFF, estimate, estimateDiv } from "@argand/complex-core/kernel";
import { estimateExp, estimateMul, ONE_ESTIMATE, ROUNDOFF, sizeOf, sumError } from "@argand/complex-core/kernel";
import { WIDE_LOG_ERROR, wideLog, ZERO_ESTIMATE } from "@argand/complex-core/kernel";
import type { ComplexDD, Estimate, WideLog } from "@argand/complex-core/kernel";
import { gammaEstimateDD } from "@argand/gamma/kernel";
import { degreeOf } from "./parameters.js";

/** ΠΓ(above)/ΠΓ(below): exactly zero if only `below` has a pole. The errors are independent, so their squares add. */
export function gammaRatio(above: readonly ComplexDD[], below: readonly ComplexDD[]): Estimate {
  if (degreeOf(below) < Infinity && degreeOf(above) === Infinity) return ZERO_ESTIMATE;
  let ratio = ONE_ESTIMATE;
  let variance = 0;
  [...above, ...below].forEach((x, index) => {
    const gamma = gammaEstimateDD(x);
    ratio = (index < above.length ? estimateMul : estimateDiv)(ratio, gamma);
    variance += (gamma.error + ROUNDOFF) * (gamma.error + ROUNDOFF);
  });
  return estimate(ratio.re, ratio.im, Math.sqrt(variance), ratio.exponent);
}

/** The principal logarithm of x + xLow + i(y + yLow), finite and not zero. */
export function wideLogOf(x: number, xLow: number, y: number, yLow: number): WideLog {
  const { re, reTail, im, imTail } = wideLog(x, y);
  if (xLow === 0 && yLow === 0) return { re, reTail, im, imTail };
  const scale = 1 / (Math.abs(x) + Math.abs(y));
  const u = x * scale;
  const v = y * scale;
  const weight = scale / (u * u + v * v);
  return { re, reTail: reTail + (xLow * u + yLow * v) * weight, im, imTail: imTail + (yLow * u - xLow * v) * weight };
}

/** exp(sign·power·log + re + i·im), for sign = ±1. Good while |power| is under about 10⁴. */
export function widePower(log: WideLog, power: ComplexDD, sign: number, re = 0, im = 0): Estimate {
  const a = sign * power.re;
  const b = sign * power.im;
  const aHead = coarse(a);
  const bHead = coarse(b);
  const aRest = a - aHead + sign * power.reLo;
  const bRest = b - bHead + sign * power.imLo;
  const growth = aHead * log.re - bHead * log.im;
  const phase = aHead * log.im + bHead * log.re;
  const growthTail = aRest * log.re - bRest * log.im + (a * log.reTail - b * log.imTail);
  const phaseTail = aRest * log.im + bRest * log.re + (a * log.imTail + b * log.reTail);
  const weight = Math.abs(a) + Math.abs(b);
  // The products of the heads are exact up to 2²⁰.
  const reach = weight * (Math.abs(log.re) + Math.abs(log.im));
  return estimateExp(
    growth + re,
    growthTail + sumError(growth, re, growth + re),
    phase + im,
    phaseTail + sumError(phase, im, phase + im),
    weight * WIDE_LOG_ERROR + (reach < 1e6 ? 0 : reach * ROUNDOFF),
  );
}

/** The principal (x + iy)^power, times e^(re + i·im), with one logarithm and one exponential. */
export function powerTimesExp(x: number, y: number, power: ComplexDD, re = 0, im = 0): Estimate {
  return widePower(wideLog(x, y), power, 1, re, im);
}

/** iπx */
export function timesPiI(x: ComplexDD): ComplexDD {
  return cddMul(x, { re: 0, reLo: 0, im: DD_PI.hi, imLo: DD_PI.lo });
}

/** e^(iπa) */
export function halfTurns(a: ComplexDD): Estimate {
  return cddExpEstimate(timesPiI(a), 10 * DD_ROUNDOFF * sizeOf(a));
}
