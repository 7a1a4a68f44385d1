// The recurrence of `miller.ts` in double-double arithmetic.
import { cdd, cddAdd, cddDiv, cddMul, cddNeg, cddScale, cddShift, cddSub } from "@argand/complex-core/kernel";
import { DD_ROUNDOFF, ROUNDOFF, sizeOf, type ComplexDD } from "@argand/complex-core/kernel";
import { millerDescent, millerTerms } from "./miller.js";
import { NO_PAIR, recur, wideDiv, wideEstimate, type WidePair } from "../wide-arithmetic.js";

// The terms stop at e^−DEPTH, which leaves ten digits for a zero to cancel.
const DEPTH = 54;
const MAX_TERMS = 20_000;

// Most terms are too small for their roundings to show. Those under this multiple of the last are left to doubles.
const DOUBLE_GROWTH = 1e13;

/** S(w) = √(2w/π)·e^w·K(w) at the orders μ and μ + 1, for |Re μ| ≤ ½. */
export function wideMillerPair(mu: ComplexDD, w: ComplexDD): WidePair {
  const radius = sizeOf(w);
  const first = cddMul(cddShift(cddNeg(mu), 0.5), cddShift(mu, 0.5));
  // Far out the terms fall like k!/(2w)^k, and more of them would overflow.
  const farTerms = radius > 100 * (1 + mu.im * mu.im) ? 2 + DEPTH / Math.log(radius / (4 + mu.im * mu.im)) : Infinity;
  const terms = sizeOf(first) === 0 ? 1 : Math.min(millerTerms(DEPTH, mu.im, w.re, radius), Math.ceil(farTerms));
  if (!(terms < MAX_TERMS)) return NO_PAIR;

  const start = millerDescent(first.re, first.im, w.re, w.im, terms, DOUBLE_GROWTH / radius);
  let [term, later] = [cdd(start.re, start.im), cdd(start.laterRe, start.laterIm)];
  const [sum, factor] = [cdd(start.sumRe, start.sumIm), cdd(0)];
  let { absoluteSum } = start;
  const early = start.index === terms ? 1 : 1 + ROUNDOFF * terms * (1 + terms / 100) * absoluteSum;
  /** a_(k−1)·t_(k−1), in the place of t_(k+1). */
  const combined = (k: number): ComplexDD =>
    recur(cddScale(cddShift(w, k, factor), 2 * k, factor), term, -1, cddScale(later, k * (k + 1), later));
  for (let k = start.index; k > 1; k--) {
    const earlier = cddDiv(combined(k), cddShift(first, k * (k - 1), factor), later);
    later = term;
    term = earlier;
    cddAdd(sum, term, sum);
    absoluteSum += Math.abs(term.re) + Math.abs(term.im);
  }
  const laterSize = sizeOf(later);
  const top = combined(1);
  const total = cddAdd(top, cddMul(first, sum));
  const raised = cddSub(cddMul(cddShift(cddAdd(mu, w), 0.5), top), cddMul(first, term));
  const share = sizeOf(first) / sizeOf(total);
  const tail = share * (early + 10 * Math.min(terms, terms / (radius + w.re)));
  const nearness = 1 + (4 * laterSize) / sizeOf(top);
  const error = DD_ROUNDOFF * terms * (4 + share * absoluteSum + nearness) + tail * (mu.im === 0 ? 1 : nearness);
  const divisor = wideEstimate(total, error);
  return [wideDiv(wideEstimate(top, 0), divisor), wideDiv(wideEstimate(cddDiv(raised, w), 0), divisor)];
}
