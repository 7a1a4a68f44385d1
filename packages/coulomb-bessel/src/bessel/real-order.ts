// The map of regions for a real order n ≥ 0 and Re w ≥ 0, inside the reach of Hankel's expansions.
import { better, estimate, estimateConj, estimateDiv, isAccurate, NO_ESTIMATE } from "@argand/complex-core/kernel";
import { statistics, type Estimate } from "@argand/complex-core/kernel";
import { shifted, type Argument } from "./argument.js";
import { combine, isGood } from "./choice.js";
import { debyeExpansion } from "./debye.js";
import type { Mixture, Order } from "./form.js";
import { millerNeighbours } from "./miller.js";
import { moderateEstimate } from "./moderate.js";
import { decayingMember, MAX_STEPS, wronskianI, type Neighbours } from "./neighbours.js";
import {
  SERIES_LOSS,
  seriesI,
  suitsSeries,
  sumInDoubleDoubles,
  sumInDoubles,
  timesLeadingTerm,
} from "./power-series.js";
import { temmeK } from "./temme-series.js";
import { isNearTurningPoint, turningPointExpansion } from "./turning-point.js";

// Inside this radius K_n is its first term for n ≥ ½, and the steps of a recurrence would overflow.
const TINY_RADIUS = 1e-100;

// From this order on, the uniform expansions hold everywhere and cost less than the recurrences.
const UNIFORM_ORDER = 250;

// Under this order they add nothing to Hankel's.
const LEAST_UNIFORM_ORDER = 10;

function byUniformExpansion(combination: Mixture, w: Argument): Estimate {
  const n = combination.order.re;
  const isBelow = w.im < 0;
  const { re, im, radius, shiftRe, shiftIm } = w;
  const upper = { re, im: Math.abs(im), radius, shiftRe, shiftIm: isBelow ? -shiftIm : shiftIm };
  const { growing, decaying } = (isNearTurningPoint(n, upper) ? turningPointExpansion : debyeExpansion)(n, upper);
  return isBelow
    ? combine(combination, estimateConj(growing), estimateConj(decaying))
    : combine(combination, growing, decaying);
}

/** K_n for small w. Its first term is Γ(n)·(2/w)^n/2 (DLMF 10.30.2). */
function smallK(order: Order, w: Argument): Estimate {
  if (w.radius >= TINY_RADIUS || order.re < 0.5) return order.re < MAX_STEPS ? temmeK(order, w) : NO_ESTIMATE;
  return shifted(w, estimateDiv(estimate(0.5, 0, 0), timesLeadingTerm(estimate(order.re, 0, 0), order, w)));
}

/** The series in double-doubles, where it is cheaper than the second rung and has the digits to spare. */
function besideZero(order: Order, w: Argument, rough: Estimate): Estimate {
  if (w.radius > 28) return rough;
  statistics.doubleDoubleCalls++;
  return seriesI(order, w, sumInDoubleDoubles);
}

function byRecurrence(combination: Mixture, w: Argument): Estimate {
  const { order, growing, decaying } = combination;
  let pair: Neighbours | undefined;
  let i = growing && suitsSeries(order.re, w) ? seriesI(order, w, sumInDoubles) : NO_ESTIMATE;
  if (growing && !isGood(i) && w.radius > 1) {
    pair = millerNeighbours(order, w);
    i = better(i, wronskianI(pair, order, w));
  }
  if (!decaying) return combine(combination, isAccurate(i) ? i : besideZero(order, w, i), NO_ESTIMATE);
  const isSmall = !pair && w.radius + w.re <= SERIES_LOSS;
  return combine(combination, i, isSmall ? smallK(order, w) : decayingMember(pair ?? millerNeighbours(order, w), w));
}

/** `goal` is the error under which no second method is tried. */
export function realOrderEstimate(combination: Mixture, w: Argument, goal: number): Estimate {
  const quick = moderateEstimate(combination, w, goal);
  if (quick.error <= goal) return quick;
  const n = combination.order.re;
  if (n < LEAST_UNIFORM_ORDER || w.radius < TINY_RADIUS) return byRecurrence(combination, w);
  // The continued fraction takes |w| − n steps.
  if (n >= UNIFORM_ORDER || w.radius > 1.5 * n + 80) return byUniformExpansion(combination, w);
  const value = byRecurrence(combination, w);
  return value.error <= goal ? value : better(value, byUniformExpansion(combination, w));
}
