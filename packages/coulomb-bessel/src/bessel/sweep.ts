// The recurrence in the order (DLMF 10.6.1, 10.29.1) in double-double arithmetic, for as long as it stays accurate.
import { cdd, cddScale, cddShift, DD_ROUNDOFF, exponentOf, sizeOf, timesPowerOfTwo } from "@argand/complex-core/kernel";
import { TOLERANCE, type ComplexDD, type EstimateDD } from "@argand/complex-core/kernel";
import { recur } from "../wide-arithmetic.js";

/** Takes a member that is accurate. */
export type Receiver = (index: number, value: ComplexDD, exponent: number) => void;

/** A direction of the recurrence: C_(k+direction) = (ν + k)·step·C_k + sign·C_(k−direction). */
interface Sweep {
  readonly nu: ComplexDD;
  readonly step: ComplexDD;
  readonly sign: number;
  readonly direction: number;
  readonly count: number;
}

/** Recurs away from `behind` through `ahead`, the member at `start`, and returns the number of steps. */
export function sweep(way: Sweep, start: number, behind: EstimateDD, ahead: EstimateDD, receive: Receiver): number {
  const { nu, step, sign, direction, count } = way;
  const [order, factor] = [cdd(0), cdd(0)];
  let { exponent } = ahead;
  let value = cddScale(ahead.value, 1);
  let last = cddScale(behind.value, timesPowerOfTwo(1, behind.exponent - exponent));
  // The covariance of the errors of the two members, which obeys the same recurrence.
  let variance = (ahead.error * sizeOf(value)) ** 2;
  let lastVariance = (behind.error * sizeOf(last)) ** 2;
  let crossRe = 0;
  let crossIm = 0;
  let k = start;
  for (; k >= 0 && k < count; k += direction) {
    const norm = value.re * value.re + value.im * value.im;
    const pairNorm = norm + last.re * last.re + last.im * last.im;
    if (!(variance + lastVariance <= TOLERANCE * TOLERANCE * pairNorm && pairNorm < Infinity)) break;
    if (variance <= TOLERANCE * TOLERANCE * norm && norm > 1e-250) receive(k, value, exponent);
    if (pairNorm > 1e40 || pairNorm < 1e-40) {
      const twos = exponentOf(pairNorm) >> 1;
      const scale = timesPowerOfTwo(1, -twos);
      cddScale(value, scale, value);
      cddScale(last, scale, last);
      variance *= scale * scale;
      lastVariance *= scale * scale;
      crossRe *= scale * scale;
      crossIm *= scale * scale;
      exponent += twos;
    }
    const { re, im } = recur(cddShift(nu, k, order), step, 0, factor);
    const noise =
      32 *
      DD_ROUNDOFF *
      DD_ROUNDOFF *
      ((re * re + im * im) * (value.re * value.re + value.im * value.im) + last.re * last.re + last.im * last.im);
    const next = recur(factor, value, sign, last);
    last = value;
    value = next;
    // The margin covers the rounding of the covariance itself.
    const spread = ((re * re + im * im) * variance + lastVariance) * (1 + 1e-14) + noise;
    lastVariance = variance;
    variance = spread + 2 * sign * (re * crossRe - im * crossIm);
    crossRe = re * lastVariance + sign * crossRe;
    crossIm = im * lastVariance - sign * crossIm;
  }
  return Math.abs(k - start);
}
