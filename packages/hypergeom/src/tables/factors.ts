// The factors that connection formulas put before their series, for parameters held in double-double.
import { coarse, estimate, estimateDiv, estimateExp, estimateMul, ROUNDOFF } from "@argand/complex-core/kernel";
import { wideLog, WIDE_LOG_ERROR, type ComplexDD, type Estimate, type WideLog } from "@argand/complex-core/kernel";
import { gammaEstimateDD } from "@argand/gamma/kernel";
import { degreeOf } from "./parameters.js";

/** ΠΓ(above)/ΠΓ(below): exactly zero if only `below` has a pole. The errors are independent, so their squares add. */
export function gammaRatio(above: readonly ComplexDD[], below: readonly ComplexDD[]): Estimate {
  if (degreeOf(below) < Infinity && degreeOf(above) === Infinity) return estimate(0, 0, 0);
  let ratio = estimate(1, 0, 0);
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

/** exp(sign·power·log), for sign = ±1. Good while |power| is under about 10⁴. */
export function widePower({ re, reTail, im, imTail }: WideLog, power: ComplexDD, sign: number): Estimate {
  const a = sign * power.re;
  const b = sign * power.im;
  const aHead = coarse(a);
  const bHead = coarse(b);
  const aTail = a - aHead + sign * power.reLo;
  const bTail = b - bHead + sign * power.imLo;
  const size = Math.abs(a) + Math.abs(b);
  const reach = size * (Math.abs(re) + Math.abs(im));
  return estimateExp(
    aHead * re - bHead * im,
    aTail * re - bTail * im + (a * reTail - b * imTail),
    aHead * im + bHead * re,
    aTail * im + bTail * re + (a * imTail + b * reTail),
    size * WIDE_LOG_ERROR + (reach < 1e6 ? 0 : reach * ROUNDOFF),
  );
}
