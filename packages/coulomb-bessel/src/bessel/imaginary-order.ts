// K_ib(x) for real b and x > 0, in real arithmetic.
import { estimate, estimateDiv, estimateMul, estimateScale, NO_ESTIMATE, ROUNDOFF } from "@argand/complex-core/kernel";
import type { Estimate } from "@argand/complex-core/kernel";
import { exponential, type Argument } from "./argument.js";
import { realPart } from "./choice.js";
import type { Order } from "./form.js";
import { millerTerms, phaseRoundings } from "./miller.js";
import { MAX_STEPS } from "./neighbours.js";
import { seriesI, type SeriesSum } from "./power-series.js";

/** The recurrence of `miller.ts`, whose terms are all positive past the turning point x = |b|. */
function pastTurningPoint(b: number, w: Argument): Estimate {
  const { re: x } = w;
  const terms = millerTerms(36, b, x, x);
  if (!(terms < MAX_STEPS)) return NO_ESTIMATE;
  const first = 0.25 + b * b;
  let term = 1;
  let later = 0;
  let sum = 1;
  let absoluteSum = 1;
  for (let k = terms; k > 0; k--) {
    const weight = k / (k * (k - 1) + first);
    const earlier = 2 * (k + x) * weight * term - (k + 1) * weight * later;
    later = term;
    term = earlier;
    sum += term;
    absoluteSum += Math.abs(term);
  }
  const envelope = Math.abs(later / term) / Math.sqrt(first);
  const rounding = 4 + (2 * Math.sqrt(terms) * absoluteSum) / Math.abs(sum) + envelope * phaseRoundings(terms, b, x);
  const error = ROUNDOFF * rounding + (1 + terms / x) / Math.abs(sum);
  const value = estimate((term / sum) * Math.sqrt((0.5 * Math.PI) / x), 0, error);
  return estimateMul(value, exponential(w, -1));
}

/** Inside the turning point, K = −π·Im I_ib/sinh πb: one series instead of two. */
export function imaginaryOrderK(order: Order, w: Argument, sum: SeriesSum): Estimate {
  if (w.re > Math.max(1.5, 0.95 * Math.abs(order.im))) return pastTurningPoint(order.im, w);
  return realPart(estimateDiv(estimateScale(seriesI(order, w, sum), -Math.PI, 0), order.sine));
}
