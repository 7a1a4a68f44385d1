// With pivots u_k = α_k − shift − l₍k−1₎ and multipliers l_k = β₍k+1₎/u_k, the new terms are α_k + δ_k and u_k·l₍k−1₎,
// where δ_k = l_k − l₍k−1₎. As the recurrence settles, that difference cancels without limit. It then comes from
// δ_k = (Δβ + l₍k−1₎(δ₍k−1₎ − Δα))/u_k, whose differences of the input are exact.
import { dd, DD_ROUNDOFF, ddAdd, ddDiv, ddMul, ddScale, ddSub, TOLERANCE } from "@argand/complex-core/kernel";
import type { DoubleDouble } from "@argand/complex-core/kernel";
import type { Recurrence } from "../base/types.js";
import { Condition, type ChristoffelResult } from "./condition.js";

// δ is carried times this, so that it keeps its digits all the way down to the subnormals.
const LIFT = 2 ** 120;

function isInRange(x: number): boolean {
  return Math.abs(x) > 1e-200 && Math.abs(x) < 1e200;
}

function lifted({ hi, lo }: DoubleDouble): DoubleDouble {
  return { hi: hi * LIFT, lo: lo * LIFT };
}

/** The transformation in double-doubles, or undefined where its running error bound does not vouch for it. */
export function christoffelDD(given: Recurrence, shift: number): ChristoffelResult | undefined {
  const { abs } = Math;
  const n = given.alpha.length - 1;
  const alpha = new Float64Array(n);
  const beta = new Float64Array(n);
  const condition = new Condition(shift);
  let l = dd(0);
  let delta = dd(0);
  // The errors of u and l are relative, and that of δ is absolute.
  let lError = 0;
  let deltaError = 0;
  for (let k = 0; k < n; k++) {
    const offset = dd(given.alpha[k], -shift);
    const u = ddSub(offset, l);
    const uError = (abs(l.hi) * (lError + DD_ROUNDOFF) + abs(offset.hi) * DD_ROUNDOFF) / abs(u.hi);
    const next = ddDiv(dd(given.beta[k + 1]), u);
    const nextError = uError + DD_ROUNDOFF;
    beta[k] = (k === 0 ? ddScale(u, given.beta[0]) : ddMul(u, l)).hi;
    if (!(isInRange(u.hi) && isInRange(next.hi) && isInRange(beta[k]) && isInRange(given.beta[k + 1])))
      return undefined;

    const plainError = LIFT * (abs(next.hi) * nextError + abs(l.hi) * (lError + DD_ROUNDOFF));
    if (k > 0 && isInRange(l.hi / u.hi)) {
      const ratio = ddDiv(l, u);
      const rise = ddDiv(lifted(dd(given.beta[k + 1], -given.beta[k])), u);
      const fall = lifted(dd(given.alpha[k - 1], -given.alpha[k]));
      const carried = abs(ratio.hi) * (deltaError + (abs(delta.hi) + abs(fall.hi)) * (lError + 3 * DD_ROUNDOFF));
      delta = ddAdd(rise, ddMul(ratio, ddAdd(delta, fall)));
      deltaError = carried + abs(rise.hi) * 2 * DD_ROUNDOFF + abs(delta.hi) * uError;
    } else deltaError = Infinity;
    if (!(deltaError < plainError)) {
      delta = lifted(ddSub(next, l));
      deltaError = plainError;
    }

    const centre = ddAdd(dd(given.alpha[k] * LIFT), delta).hi;
    const centreError = deltaError + DD_ROUNDOFF * abs(delta.hi);
    const isKnown = centreError <= TOLERANCE * abs(centre) || centreError < Number.MIN_VALUE * LIFT;
    if (!(isKnown && uError + lError <= TOLERANCE)) return undefined;
    alpha[k] = centre / LIFT;
    condition.step(k === 0, given.alpha[k], u.hi, next.hi, alpha[k]);
    l = next;
    lError = nextError;
  }
  return { alpha, beta, ...condition.bounds };
}
