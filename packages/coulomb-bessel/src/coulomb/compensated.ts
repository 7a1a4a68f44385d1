// Steed's first fraction with its rounding errors carried along, for real points near a zero.
import { productError, statistics, sumError } from "@argand/complex-core/kernel";
import { firstFractionStart } from "./continued-fractions.js";

/** The error of this fraction over that of the plain one is under this. */
export const COMPENSATED_GAIN = 1e-9;

// The start is forgotten to this, which is well under the roundings that remain.
const GOAL = 1e-27;

const RESCALE = 2 ** -100;

/** F′/F as above/below, where `below` has the sign of F, for l > −1 and x > 0. */
export function compensatedFraction(l: number, eta: number, x: number): { above: number; below: number } {
  statistics.doubleDoubleCalls++;
  const { levels, ratio } = firstFractionStart(l, eta, x, GOAL);
  let above = ratio;
  let aboveLo = 0;
  let below = 1;
  let belowLo = 0;
  for (let n = levels; n >= 1; n--) {
    const k = l + n;
    const kLo = sumError(l, n, k);
    const share = eta / k;
    const shareLo = (eta - share * k - productError(share, k, share * k) - share * kLo) / k;
    const rate = k / x;
    const rateLo = (k - rate * x - productError(rate, x, rate * x) + kLo) / x;
    const s = rate + share;
    const sLo = sumError(rate, share, s) + rateLo + shareLo;
    const square = share * share;
    const weight = 1 + square;
    const weightLo = sumError(1, square, weight) + productError(share, share, square) + 2 * share * shareLo;
    const lifted = s * below;
    const next = lifted + above;
    const nextLo = sumError(lifted, above, next) + productError(s, below, lifted) + sLo * below + s * belowLo + aboveLo;
    const kept = s * next;
    const carried = weight * below;
    above = kept - carried;
    aboveLo =
      sumError(kept, -carried, above) +
      (productError(s, next, kept) + sLo * next + s * nextLo) -
      (productError(weight, below, carried) + weightLo * below + weight * belowLo);
    const scale = Math.abs(next) * RESCALE < 1 ? 1 : RESCALE;
    above *= scale;
    aboveLo *= scale;
    below = next * scale;
    belowLo = nextLo * scale;
  }
  return { above: above + aboveLo, below: below + belowLo };
}
