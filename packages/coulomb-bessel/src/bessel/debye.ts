// Debye's uniform expansions (DLMF 10.41.3–4) for a real order n and w in the first quadrant. With s = √(n² + w²) they
// hold wherever s³/n² is large: everywhere but at the turning point w = in.
import { cdd, cddAdd, cddDiv, cddLog, cddMul, cddScale, cddShift, cddSqrt } from "@argand/complex-core/kernel";
import { complexSqrt, DD_ROUNDOFF, estimateAdd, estimateExp, estimateMul } from "@argand/complex-core/kernel";
import { estimateScale, modulus, ROUNDOFF, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";
import type { Argument } from "./argument.js";
import { orderTurns } from "./form.js";
import { hankelSum, type HankelSums } from "./hankel-expansion.js";

/** I_n(w) and K_n(w). */
export interface Solutions {
  readonly growing: Estimate;
  readonly decaying: Estimate;
}

/** s, and ξ = s + n·log(w/(n + s)) with its absolute error. */
interface Phase {
  readonly root: ComplexDD;
  readonly exponent: ComplexDD;
  readonly error: number;
}

const MAX_TERMS = 24;

// The coefficients of U_k(p)/p^k as a polynomial in p², as far as they have been asked for.
const polynomials: number[][] = [[1]];

/** DLMF 10.41.9. The two shares of each coefficient have the same sign, so doubles lose nothing. */
function debyePolynomial(k: number): readonly number[] {
  while (polynomials.length <= k) {
    const last = polynomials[polynomials.length - 1];
    const next = [...last.map(() => 0), 0];
    last.forEach((coefficient, j) => {
      const power = last.length - 1 + 2 * j;
      next[j] += coefficient * (power / 2 + 1 / (8 * (power + 1)));
      next[j + 1] -= coefficient * (power / 2 + 5 / (8 * (power + 3)));
    });
    polynomials.push(next);
  }
  return polynomials[k];
}

export function debyePhase(n: number, w: Argument): Phase {
  // (w + in)(w − in) keeps its digits at the turning point.
  const point = cdd(w.re, w.im);
  const square = cddMul(cddAdd(point, cdd(0, n)), cddAdd(point, cdd(0, -n)));
  if (w.re === 0) square.im = square.imLo = 0;
  const root = cddSqrt(square);
  const log = cddLog(cddDiv(point, cddShift(root, n)));
  // Among the subnormals the low part of the quotient is lost.
  const error = w.radius < 1e-270 * n ? Infinity : 4 * DD_ROUNDOFF * (w.radius + n * (2 + Math.abs(log.re)));
  return { root, exponent: cddAdd(root, cddScale(log, n)), error };
}

/** The even and odd terms of Σ U_k(n/s)/n^k from k = 1 until they are under `least`, with the error of stopping. */
export function debyeSums(n: number, root: ComplexDD, least: number): HankelSums {
  const radius = modulus(root.re, root.im);
  const stepRe = root.re / radius / radius;
  const stepIm = -root.im / radius / radius;
  const squareRe = n * (stepRe - stepIm) * (n * (stepRe + stepIm));
  const squareIm = 2 * (n * stepRe) * (n * stepIm);
  const squareSize = (n / radius) ** 2;
  const sums = [0, 0, 0, 0];
  let powerRe = 1;
  let powerIm = 0;
  let powerSize = 1;
  let bound = 1;
  for (let k = 1; k <= MAX_TERMS && bound > least; k++) {
    const coefficients = debyePolynomial(k);
    let re = 0;
    let im = 0;
    let size = 0;
    for (let j = k; j >= 0; j--) {
      const nextRe = re * squareRe - im * squareIm + coefficients[j];
      im = re * squareIm + im * squareRe;
      re = nextRe;
      size = size * squareSize + Math.abs(coefficients[j]);
    }
    const nextRe = powerRe * stepRe - powerIm * stepIm;
    powerIm = powerRe * stepIm + powerIm * stepRe;
    powerRe = nextRe;
    powerSize /= radius;
    sums[2 * (k & 1)] += re * powerRe - im * powerIm;
    sums[2 * (k & 1) + 1] += re * powerIm + im * powerRe;
    bound = size * powerSize;
  }
  return { evenRe: sums[0], evenIm: sums[1], oddRe: sums[2], oddIm: sums[3], error: 4 * bound };
}

export function debyeExpansion(n: number, w: Argument): Solutions {
  const { root, exponent, error } = debyePhase(n, w);
  const { evenRe, evenIm, oddRe, oddIm, error: tail } = debyeSums(n, root, 0.2 * ROUNDOFF);
  const sums = { evenRe: 1 + evenRe, evenIm, oddRe, oddIm, error: 2 * ROUNDOFF + tail };
  const half = complexSqrt(root.re, root.im);
  const scale = 0.3989422804014327 / modulus(root.re, root.im);
  const wave = (sign: number, factor: number): Estimate => {
    const { re, reLo, im, imLo } = cddAdd(cddScale(exponent, sign), cdd(w.shiftRe, w.shiftIm));
    return estimateMul(
      hankelSum(sums, sign, factor * half.re, -factor * half.im),
      estimateExp(re, reLo, im, imLo, error),
    );
  };
  const rising = wave(1, scale);
  const decaying = wave(-1, Math.PI * scale);
  if (w.im <= n) return { growing: rising, decaying };
  // Above the turning point I has a second wave, which is far below rounding where it appears (DLMF 10.34.2).
  const second = estimateScale(estimateMul(decaying, orderTurns(2, n, 0)), 0, 1 / Math.PI);
  return { growing: estimateAdd(rising, second), decaying };
}
