// Hankel's expansions for large w (DLMF 10.40.2, 10.40.5), in the sums S(±w) = Σ a_k(n)/(±w)^k.
import { estimate, estimateAdd, estimateMul, modulus, NO_ESTIMATE, ROUNDOFF } from "@argand/complex-core/kernel";
import type { Estimate } from "@argand/complex-core/kernel";
import { timesExponential, type Argument } from "./argument.js";
import type { Form } from "./form.js";

/** The smallest term is about e^−2|w|/√(π|w|): under a rounding error from here on. */
export const HANKEL_RADIUS = 18;

/** An order of imaginary part b raises that term by cosh πb. */
export function hankelRadius(b: number): number {
  return HANKEL_RADIUS + 1.5 * Math.abs(b);
}

/** Past this Re w, the decaying wave of a real order is under a rounding error of the growing one. */
export const ONE_WAVE_WIDTH = 19.5;

const MAX_TERMS = 100;

/** The sums of the even and the odd terms, with the absolute error of their sum or difference. */
export interface HankelSums {
  readonly evenRe: number;
  readonly evenIm: number;
  readonly oddRe: number;
  readonly oddIm: number;
  readonly error: number;
}

// Reused by every call, so that hot paths allocate nothing.
const sums = { evenRe: 0.5, evenIm: 0.5, oddRe: 0.5, oddIm: 0.5, error: 0.5 };

/**
 * The absolute error of a sum, from the moduli of all its terms but the first and of its last. Beside a Stokes line
 * the remainder is about √(2πk) times the last term (DLMF 10.40.11).
 */
export function hankelError(absoluteSum: number, lastSize: number): number {
  return ROUNDOFF * (2 + 4 * absoluteSum) + 16 * lastSize;
}

/** The sums at the order a + ib and the argument x + iy. The next call overwrites the result. */
export function hankelSums(a: number, b: number, x: number, y: number, radius: number): HankelSums {
  const inverse = 1 / radius;
  const stepRe = 0.5 * inverse * (x * inverse);
  const stepIm = -0.5 * inverse * (y * inverse);
  const squareIm = 2 * a * b;
  // The terms fall until about here, and rise for ever after.
  const lastTerm = Math.min(MAX_TERMS, 2 * radius + 1);
  let termRe = 1;
  let termIm = 0;
  let thisRe = 1;
  let thisIm = 0;
  let otherRe = 0;
  let otherIm = 0;
  let absoluteSum = 0;
  let size = 1;
  let k = 1;
  for (; k <= lastTerm && size > 0.2 * ROUNDOFF; k++) {
    const scale = 1 / k;
    const factorRe = ((a - k + 0.5) * (a + k - 0.5) - b * b) * scale;
    const factorIm = squareIm * scale;
    const ratioRe = factorRe * stepRe - factorIm * stepIm;
    const ratioIm = factorRe * stepIm + factorIm * stepRe;
    const nextRe = termRe * ratioRe - termIm * ratioIm;
    termIm = termRe * ratioIm + termIm * ratioRe;
    termRe = nextRe;
    const grownRe = otherRe + termRe;
    const grownIm = otherIm + termIm;
    otherRe = thisRe;
    otherIm = thisIm;
    thisRe = grownRe;
    thisIm = grownIm;
    size = Math.abs(termRe) + Math.abs(termIm);
    absoluteSum += size;
  }
  const isEven = (k & 1) === 1;
  sums.evenRe = isEven ? thisRe : otherRe;
  sums.evenIm = isEven ? thisIm : otherIm;
  sums.oddRe = isEven ? otherRe : thisRe;
  sums.oddIm = isEven ? otherIm : thisIm;
  sums.error = hankelError(absoluteSum, size);
  return sums;
}

/** S(sign·w)·(re + i·im). */
export function hankelSum(parts: HankelSums, sign: number, re: number, im: number): Estimate {
  const sumRe = parts.evenRe + sign * parts.oddRe;
  const sumIm = parts.evenIm + sign * parts.oddIm;
  return estimate(sumRe * re - sumIm * im, sumRe * im + sumIm * re, parts.error / modulus(sumRe, sumIm) + 2 * ROUNDOFF);
}

/** Whether the expansion is worth trying. Its terms rise to e^|n²/2w|, and its sums are near e^±n²/2w. */
export function suitsHankel(form: Form, w: Argument): boolean {
  const { re, im } = form.direct.order;
  const spread = (re * re + im * im) / w.radius;
  const slant = w.re / w.radius;
  const loss = im !== 0 ? 0.6 : form.direct.growing ? 1 + slant : Math.max(0.4, 1 - slant);
  return w.radius >= hankelRadius(im) && spread * loss <= 6;
}

/** The whole function, as two waves. */
export function hankelExpansion(form: Form, w: Argument): Estimate {
  const { order, growing } = form.direct;
  const parts = hankelSums(order.re, order.im, w.re, w.im, w.radius);
  // 1/√(2πw)
  const root = Math.sqrt(0.25 + 0.25 * (w.re / w.radius));
  const size = 0.5641895835477563 / Math.sqrt(w.radius);
  const rootRe = size * root;
  const rootIm = (-0.25 * size * (w.im / w.radius)) / root;

  const { wave } = form;
  const hasFalling = wave && !(growing && order.im === 0 && (w.re > ONE_WAVE_WIDTH || w.im === 0));
  const rising = growing && timesExponential(estimateMul(hankelSum(parts, -1, rootRe, rootIm), growing), w, 1);
  if (!hasFalling) return rising ?? NO_ESTIMATE;
  const falling = timesExponential(estimateMul(hankelSum(parts, 1, Math.PI * rootRe, Math.PI * rootIm), wave), w, -1);
  return rising ? estimateAdd(rising, falling) : falling;
}
