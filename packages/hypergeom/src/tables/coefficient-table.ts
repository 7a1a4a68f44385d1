// A power series by Horner's rule, on coefficients that are kept for as long as the parameters stay the same.
import { cdd, estimate, highWord, modulus, NO_ESTIMATE, powerOfTwo, productError } from "@argand/complex-core/kernel";
import { ROUNDOFF, statistics, sumError } from "@argand/complex-core/kernel";
import type { ComplexDD, Estimate, EstimateDD } from "@argand/complex-core/kernel";

/** A coefficient, with a bound on its modulus that does not dip by accident, and its own absolute error. */
export interface Coefficient {
  readonly value: ComplexDD;
  size: number;
  doubt: number;
}

export interface CoefficientSource {
  /** Gives the coefficients in turn, from n = 0. A size of NaN ends the table. */
  next(n: number): Coefficient;
  /** A bound on the ratio of successive sizes from the n-th on, which is 0 once a polynomial has ended. */
  growth(n: number): number;
}

/** The numbers that a table holds for each coefficient: two parts and an error. */
export const STRIDE = 3;

export const MAX_TERMS = 800;

// Where a plain and a compensated sum are cut, relative to the sum of the sizes.
const PLAIN_CUT = 2e-17;
const COMPENSATED_CUT = 1e-28;

// Points are sorted into rings, four for each binade of |t|², from 2³² down to 2⁻⁹⁶.
const OUTERMOST_KEY = 4 * (1023 + 32) - 1;
const INNERMOST_RING = 511;

// Reused by every call, so that hot paths allocate nothing.
const result = { re: 0.5, im: 0.5, error: 0.5 };

export class CoefficientTable {
  /** Each coefficient, and the error that it brings into a plain sum at a rounded point. */
  readonly highs: number[] = [];
  /** What each coefficient lacks of its true value, and the error that it brings into a compensated sum. */
  readonly lows: number[] = [];
  private readonly sizes: number[] = [];
  private readonly plainCounts: (number | undefined)[] = [];
  private readonly compensatedCounts: (number | undefined)[] = [];
  private isFull = false;

  constructor(private readonly source: CoefficientSource) {}

  private extend(): boolean {
    const n = this.sizes.length;
    if (this.isFull || n === MAX_TERMS) return false;
    const { value, size, doubt } = this.source.next(n);
    this.isFull = !((size > 1e-270 && size < 1e270) || size === 0);
    if (this.isFull) return false;
    const roundings = size * (2 + 1.5 * n) * ROUNDOFF;
    this.highs.push(value.re, value.im, roundings + doubt);
    this.lows.push(value.reLo, value.imLo, roundings * (8 + n) * ROUNDOFF + size * COMPENSATED_CUT + doubt);
    this.sizes.push(size);
    return true;
  }

  /** How many terms suffice up to this radius: an even number, or 0 if the table cannot hold them. */
  termsWithin(radius: number, isCompensated: boolean): number {
    const { sizes, source } = this;
    const cut = isCompensated ? COMPENSATED_CUT : PLAIN_CUT;
    let sum = 0;
    let power = 1;
    for (let n = 0; sum < 1e290 && (n < sizes.length || this.extend()); n++, power *= radius) {
      const term = sizes[n] * power;
      if (term <= cut * sum && n % 2 === 0) {
        const ratio = source.growth(n) * radius;
        if (ratio < 1 && term <= cut * sum * (1 - ratio)) return n;
      }
      sum += term;
    }
    return 0;
  }

  private termsAt(norm: number, isCompensated: boolean): number {
    const ring = Math.min(OUTERMOST_KEY - (highWord(norm) >>> 18), INNERMOST_RING);
    if (ring < 0) return 0;
    const counts = isCompensated ? this.compensatedCounts : this.plainCounts;
    const key = OUTERMOST_KEY - ring;
    return (counts[ring] ??= this.termsWithin(
      Math.sqrt(powerOfTwo((key >> 2) - 1023) * (1.25 + 0.25 * (key & 3))),
      isCompensated,
    ));
  }

  /** The sum at x + iy with its absolute error, or NaN. The next call overwrites the result. */
  sum(x: number, y: number): Readonly<typeof result> {
    const table = this.highs;
    const norm = x * x + y * y;
    const count = this.termsAt(norm, false);
    // The even and odd terms run as independent chains.
    const radius = Math.sqrt(norm);
    const squareRe = (x - y) * (x + y);
    const squareIm = 2 * x * y;
    let evenRe = count === 0 ? NaN : 0;
    let evenIm = 0;
    let oddRe = 0;
    let oddIm = 0;
    let error = 0;
    for (let j = STRIDE * (count - 2); j >= 0; j -= 2 * STRIDE) {
      const nextEven = evenRe * squareRe + (table[j] - evenIm * squareIm);
      evenIm = evenRe * squareIm + (table[j + 1] + evenIm * squareRe);
      evenRe = nextEven;
      const nextOdd = oddRe * squareRe + (table[j + 3] - oddIm * squareIm);
      oddIm = oddRe * squareIm + (table[j + 4] + oddIm * squareRe);
      oddRe = nextOdd;
      error = error * norm + (table[j + 2] + radius * table[j + 5]);
    }
    result.re = evenRe + (x * oddRe - y * oddIm);
    result.im = evenIm + (x * oddIm + y * oddRe);
    result.error = error;
    return result;
  }

  at(x: number, y: number): Estimate {
    const { re, im, error } = this.sum(x, y);
    return Number.isNaN(re) ? NO_ESTIMATE : estimate(re, im, error / modulus(re, im));
  }

  /** Horner's rule with the exact error of every step summed beside it (Graillat and Ménissier-Morain). */
  compensated({ re: x, reLo: xLow, im: y, imLo: yLow }: ComplexDD): EstimateDD {
    statistics.doubleDoubleCalls++;
    const { highs, lows } = this;
    const radius = modulus(x, y);
    const count = this.termsAt(x * x + y * y, true);
    if (count === 0) return { value: cdd(NaN, NaN), exponent: 0, error: Infinity };
    let re = 0;
    let im = 0;
    let lowRe = 0;
    let lowIm = 0;
    let error = 0;
    for (let j = STRIDE * (count - 1); j >= 0; j -= STRIDE) {
      const rx = re * x;
      const iy = im * y;
      const ry = re * y;
      const ix = im * x;
      const productRe = rx - iy;
      const productIm = ry + ix;
      const lostRe = productError(re, x, rx) - productError(im, y, iy) + sumError(rx, -iy, productRe);
      const lostIm = productError(re, y, ry) + productError(im, x, ix) + sumError(ry, ix, productIm);
      const smallRe = lostRe + (re * xLow - im * yLow) + lows[j];
      const smallIm = lostIm + (re * yLow + im * xLow) + lows[j + 1];
      re = productRe + highs[j];
      im = productIm + highs[j + 1];
      const nextLow = lowRe * x - lowIm * y + (smallRe + sumError(productRe, highs[j], re));
      lowIm = lowRe * y + lowIm * x + (smallIm + sumError(productIm, highs[j + 1], im));
      lowRe = nextLow;
      error = error * radius + lows[j + 2];
    }
    const [sumRe, sumIm] = [re + lowRe, im + lowIm];
    const value = { re: sumRe, reLo: sumError(re, lowRe, sumRe), im: sumIm, imLo: sumError(im, lowIm, sumIm) };
    return { value, exponent: 0, error: error / modulus(sumRe, sumIm) };
  }
}
