// A three-term recursion in doubles, with its error. A bound by absolute values would grow exponentially where the
// solution oscillates. So the loop carries Σ(δ_m G_m)², for the rounding δ_m of step m and its influence G_m on the
// end, which needs three more numbers. By Cauchy's inequality the error is at most √n times the root of that sum.
import { estimate, ROUNDOFF, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";
import type { Coefficients } from "./families.js";

/** As in {@link Coefficients}. If there are `lists`, step m takes its u and v from them, at m − 1. */
export interface Recursion {
  readonly coefficients: Coefficients<ComplexDD>;
  readonly n: number;
  readonly factorial: boolean;
  readonly descending: boolean;
  readonly lists: { readonly u: Float64Array; readonly v: Float64Array } | undefined;
}

/** A value, whose absolute error is noise·2^twos times the roundoff. */
interface Run {
  readonly value: Estimate;
  readonly noise: number;
  readonly twos: number;
}

/** Values are kept between the inverse of this and this. */
export const RANGE = 2 ** 128;
export const RANGE_TWOS = 128;

// The roundings in one step: each has a mean size of under half the roundoff, and they cannot all fall the same way.
const STEP_ROUNDINGS = 2;

// Below this the squares of the errors may have underflowed.
const LEAST_VALUE = 1e-130;

export function uAt({ lists, descending, n }: Recursion, m: number): number {
  return lists ? lists.u[m - 1] : descending ? n - m : m - 1;
}

export function vAt({ lists, descending, n }: Recursion, m: number): number {
  return lists ? lists.v[m - 1] : descending ? n - m : m - 2;
}

export function isRealRecursion({ coefficients: { a, b, c, d, before } }: Recursion): boolean {
  return a.im === 0 && b.im === 0 && c.im === 0 && d.im === 0 && before.im === 0;
}

function finish(n: number, re: number, im: number, twos: number, variance: number): Run {
  const noise = variance > 0 ? STEP_ROUNDINGS * Math.sqrt(n * variance) : Infinity;
  const size = Math.sqrt(re * re + im * im);
  const error = size > LEAST_VALUE ? (ROUNDOFF * noise) / size : Infinity;
  return { value: estimate(re, im, error, twos), noise: noise + LEAST_VALUE, twos };
}

export function runReal(recursion: Recursion): Run {
  const { n, factorial } = recursion;
  const { a, b, c, d, before: start, cancelled } = recursion.coefficients;
  const aSize = Math.abs(a.re) + Math.abs(cancelled.re);
  let last = 1;
  let before = start.re;
  let twos = 0;
  // The sums of δ²G² for the last value and the one before, and of their product.
  let lastNoise = 0;
  let beforeNoise = 0;
  let jointNoise = 0;
  for (let m = 1; m <= n; m++) {
    const share = factorial ? 1 / m : 1;
    const bu = b.re * uAt(recursion, m);
    const dv = d.re * vAt(recursion, m);
    const p = (a.re + bu) * share;
    const q = (c.re + dv) * share;
    const rounding =
      ((aSize + Math.abs(bu)) * Math.abs(last) + (Math.abs(c.re) + Math.abs(dv)) * Math.abs(before)) * share;
    const next = p * last + q * before;
    const noise = p * p * lastNoise + 2 * p * q * jointNoise + (q * q * beforeNoise + rounding * rounding);
    jointNoise = p * lastNoise + q * jointNoise;
    beforeNoise = lastNoise;
    lastNoise = noise;
    before = last;
    last = next;
    const size = Math.abs(last) + Math.abs(before);
    if (size < RANGE && size > 1 / RANGE) continue;
    const scale = size > 1 ? 1 / RANGE : RANGE;
    twos += size > 1 ? RANGE_TWOS : -RANGE_TWOS;
    last *= scale;
    before *= scale;
    lastNoise *= scale * scale;
    beforeNoise *= scale * scale;
    jointNoise *= scale * scale;
  }
  return finish(n, last, 0, twos, lastNoise);
}

export function runComplex(recursion: Recursion): Run {
  const { n, factorial } = recursion;
  const { a, b, c, d, before: start, cancelled } = recursion.coefficients;
  const sizeOf = ({ re, im }: ComplexDD): number => Math.abs(re) + Math.abs(im);
  const aSize = sizeOf(a) + sizeOf(cancelled);
  const bSize = sizeOf(b);
  const cSize = sizeOf(c);
  const dSize = sizeOf(d);
  let re = 1;
  let im = 0;
  let beforeRe = start.re;
  let beforeIm = start.im;
  let twos = 0;
  let lastNoise = 0;
  let beforeNoise = 0;
  let jointRe = 0;
  let jointIm = 0;
  for (let m = 1; m <= n; m++) {
    const share = factorial ? 1 / m : 1;
    const u = uAt(recursion, m);
    const v = vAt(recursion, m);
    const pRe = (a.re + b.re * u) * share;
    const pIm = (a.im + b.im * u) * share;
    const qRe = (c.re + d.re * v) * share;
    const qIm = (c.im + d.im * v) * share;
    const lastSize = Math.abs(re) + Math.abs(im);
    const beforeSize = Math.abs(beforeRe) + Math.abs(beforeIm);
    const rounding = ((aSize + bSize * Math.abs(u)) * lastSize + (cSize + dSize * Math.abs(v)) * beforeSize) * share;
    const nextRe = pRe * re - pIm * im + (qRe * beforeRe - qIm * beforeIm);
    const nextIm = pRe * im + pIm * re + (qRe * beforeIm + qIm * beforeRe);
    const crossRe = qRe * jointRe + qIm * jointIm;
    const crossIm = qIm * jointRe - qRe * jointIm;
    const own = (pRe * pRe + pIm * pIm) * lastNoise + (qRe * qRe + qIm * qIm) * beforeNoise + rounding * rounding;
    jointRe = pRe * lastNoise + crossRe;
    jointIm = pIm * lastNoise + crossIm;
    beforeNoise = lastNoise;
    lastNoise = own + 2 * (pRe * crossRe + pIm * crossIm);
    beforeRe = re;
    beforeIm = im;
    re = nextRe;
    im = nextIm;
    const size = Math.abs(re) + Math.abs(im) + lastSize;
    if (size < RANGE && size > 1 / RANGE) continue;
    const scale = size > 1 ? 1 / RANGE : RANGE;
    twos += size > 1 ? RANGE_TWOS : -RANGE_TWOS;
    re *= scale;
    im *= scale;
    beforeRe *= scale;
    beforeIm *= scale;
    lastNoise *= scale * scale;
    beforeNoise *= scale * scale;
    jointRe *= scale * scale;
    jointIm *= scale * scale;
  }
  return finish(n, re, im, twos, lastNoise);
}
