// K_ib(x) for real b and x > 0, in real arithmetic.
import { cddFromParts, dd, ddLog, ddScale, DOUBLE_WORK_LIMIT, estimate } from "@argand/complex-core/kernel";
import { estimateDiv, estimateScale, Exact, isAccurate, NO_ESTIMATE, Precision } from "@argand/complex-core/kernel";
import { ROUNDOFF, sizeOf, statistics, type Estimate, type EstimateDD } from "@argand/complex-core/kernel";
import { ballReciprocalGamma } from "@argand/gamma/kernel";
import { shifted, timesExponential, type Argument } from "./argument.js";
import { realPart } from "./choice.js";
import type { Order } from "./form.js";
import { millerTerms, phaseRoundings } from "./miller.js";
import { MAX_STEPS } from "./neighbours.js";
import { seriesI, sumInDoubles, wideSum } from "./power-series.js";
import { ballToWide, WIDE_BITS, wideExp, wideMul } from "../wide-arithmetic.js";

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
  return timesExponential(value, w, -1);
}

// 1/Γ(1 + ib) at the last order that needed it.
let lastOrder: { readonly b: number; readonly value: EstimateDD } | undefined;

/** Im I_ib(x) in double-double arithmetic, for the neighbourhoods of its zeros. */
function besideZero(order: Order, w: Argument): Estimate {
  const { im: b } = order;
  if (!(Math.abs(b) < MAX_STEPS && w.re > 1e-290)) return NO_ESTIMATE;
  statistics.doubleDoubleCalls++;
  if (lastOrder?.b !== b) {
    const precision = Precision.start("besselK", WIDE_BITS + 16, DOUBLE_WORK_LIMIT);
    lastOrder = { b, value: ballToWide(ballReciprocalGamma(precision, Exact.from({ re: 1, im: b }))) };
  }
  const power = wideExp(cddFromParts(dd(0), ddScale(ddLog(dd(0.5 * w.re)), b)));
  const { value, exponent, error } = wideMul(wideMul(wideSum(order, w), power), lastOrder.value);
  return shifted(w, estimate(0, value.im, ROUNDOFF + (error * sizeOf(value)) / Math.abs(value.im), exponent));
}

/** Inside the turning point, K = −π·Im I_ib/sinh πb: one series instead of two. */
export function imaginaryOrderK(order: Order, w: Argument): Estimate {
  const fromI = (i: Estimate): Estimate => realPart(estimateDiv(estimateScale(i, -Math.PI, 0), order.sine));
  const isPast = w.re > Math.max(1.5, 0.95 * Math.abs(order.im));
  const value = isPast ? pastTurningPoint(order.im, w) : fromI(seriesI(order, w, sumInDoubles));
  return isAccurate(value) || w.re > 1.5 * Math.abs(order.im) + 2 ? value : fromI(besideZero(order, w));
}
