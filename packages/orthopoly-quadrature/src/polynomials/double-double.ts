// The recursion again in double-doubles. It is for m!·Y_m in a factorial family, which spares the divisions.
import { cdd, cddAdd, cddMul, cddScale, estimate, productError, sumError } from "@argand/complex-core/kernel";
import type { Estimate } from "@argand/complex-core/kernel";
import { RANGE, RANGE_TWOS, uAt, vAt, type Recursion } from "./recursion.js";

/** The product of factor(m) for m from 1 to n. */
export function wideProduct(n: number, factor: (m: number) => number): Estimate {
  let [hi, lo, twos] = [1, 0, 0];
  for (let m = 1; m <= n; m++) {
    const next = factor(m);
    const product = hi * next;
    const scale = product > RANGE ? 1 / RANGE : product < 1 / RANGE ? RANGE : 1;
    if (scale !== 1) twos += scale < 1 ? RANGE_TWOS : -RANGE_TWOS;
    lo = (productError(hi, next, product) + lo * next) * scale;
    hi = product * scale;
  }
  return estimate(hi + lo, 0, 0, twos);
}

export function rerunReal(recursion: Recursion): Estimate {
  const { n, factorial } = recursion;
  const { a, b, c, d, before: start } = recursion.coefficients;
  let last = 1;
  let lastLo = 0;
  let before = start.re;
  let beforeLo = start.reLo;
  let twos = 0;
  for (let m = 1; m <= n; m++) {
    const u = uAt(recursion, m);
    const v = vAt(recursion, m);
    const bu = b.re * u;
    const dv = d.re * v;
    const p = a.re + bu;
    const q = c.re + dv;
    const pLo = sumError(a.re, bu, p) + productError(b.re, u, bu) + (a.reLo + b.reLo * u);
    const qLo = sumError(c.re, dv, q) + productError(d.re, v, dv) + (c.reLo + d.reLo * v);
    const push = p * last;
    const pull = q * before;
    const rough = push + pull;
    const pushLo = productError(p, last, push) + p * lastLo + pLo * last;
    const pullLo = productError(q, before, pull) + q * beforeLo + qLo * before;
    const rest = sumError(push, pull, rough) + (pushLo + pullLo);
    const growth = factorial ? m : 1;
    before = last * growth;
    beforeLo = productError(last, growth, before) + lastLo * growth;
    last = rough + rest;
    lastLo = sumError(rough, rest, last);
    const size = Math.abs(last) + Math.abs(before);
    if (size < RANGE && size > 1 / RANGE) continue;
    const scale = size > 1 ? 1 / RANGE : RANGE;
    twos += size > 1 ? RANGE_TWOS : -RANGE_TWOS;
    last *= scale;
    lastLo *= scale;
    before *= scale;
    beforeLo *= scale;
  }
  return estimate(last, 0, 0, twos);
}

export function rerunComplex(recursion: Recursion): Estimate {
  const { n, factorial } = recursion;
  const { a, b, c, d, before: start } = recursion.coefficients;
  const [last, before, push, pull] = [cdd(1), cddScale(start, 1), cdd(0), cdd(0)];
  let twos = 0;
  for (let m = 1; m <= n; m++) {
    cddMul(cddAdd(cddScale(b, uAt(recursion, m), push), a, push), last, push);
    cddMul(cddAdd(cddScale(d, vAt(recursion, m), pull), c, pull), before, pull);
    cddScale(last, factorial ? m : 1, before);
    cddAdd(push, pull, last);
    const size = Math.abs(last.re) + Math.abs(last.im) + Math.abs(before.re) + Math.abs(before.im);
    if (size < RANGE && size > 1 / RANGE) continue;
    twos += size > 1 ? RANGE_TWOS : -RANGE_TWOS;
    for (const value of [last, before]) cddScale(value, size > 1 ? 1 / RANGE : RANGE, value);
  }
  return estimate(last.re, last.im, 0, twos);
}
