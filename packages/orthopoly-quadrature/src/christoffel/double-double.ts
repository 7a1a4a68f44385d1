import { dd, DD_ROUNDOFF, ddAdd, ddDiv, ddMul, ddScale, ddSub, TOLERANCE } from "@argand/complex-core/kernel";
import type { Recurrence } from "../base/types.js";
import { Condition, type ChristoffelResult } from "./condition.js";

function isInRange(x: number): boolean {
  return Math.abs(x) > 1e-250 && Math.abs(x) < 1e250;
}

/** The transformation in double-doubles, or undefined where its own error bound does not vouch for it. */
export function christoffelDD(given: Recurrence, shift: number): ChristoffelResult | undefined {
  const n = given.alpha.length - 1;
  const alpha = new Float64Array(n);
  const beta = new Float64Array(n);
  const condition = new Condition(shift);
  const s = dd(shift);
  let l = dd(0);
  for (let k = 0; k < n; k++) {
    // Forming α − l before the shift enters is what keeps large shifts accurate.
    const t = ddSub(dd(given.alpha[k]), l);
    const u = ddSub(t, s);
    beta[k] = (k === 0 ? ddScale(u, given.beta[0]) : ddMul(u, l)).hi;
    l = ddDiv(dd(given.beta[k + 1]), u);
    alpha[k] = ddAdd(t, l).hi;
    if (!(isInRange(u.hi) && isInRange(l.hi) && isInRange(beta[k]) && isInRange(given.beta[k + 1]))) return undefined;
    condition.step(k === 0, given.alpha[k], u.hi, l.hi, alpha[k]);
  }
  const { bounds } = condition;
  return 3 * DD_ROUNDOFF * bounds.condition <= TOLERANCE ? { alpha, beta, ...bounds } : undefined;
}
