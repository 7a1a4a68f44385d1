// Σ (a)_k z^k/((b)_k k!) by Horner's rule, on coefficients that are kept for as long as the parameters stay the same.
import { cdd, cddDiv, cddMul, cddScale, cddShift, estimate, exponentOf, highWord } from "@argand/complex-core/kernel";
import { modulus, NO_ESTIMATE, powerOfTwo, productError, ROUNDOFF, statistics } from "@argand/complex-core/kernel";
import { sumError, termRatioBound, TOLERANCE } from "@argand/complex-core/kernel";
import type { ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { isRealParameter } from "../parameters.js";

/** Points are sorted into rings, two for each binade of |z/scale|², from 2⁻²⁶ to 2⁴. */
export const RINGS = 60;
const FIRST_RING = 2 * (1023 - 26);

/**
 * Where a sum is cut, relative to the sum of the moduli. A plain sum ends at cut 1. A compensated sum of depth d = 0
 * or 1 carries its rounding errors along up to cut d, and ends at cut d + 2.
 */
const CUTS = [1e-9, 1e-17, 1e-25, 1e-33];

/** The error of a compensated sum of either depth, relative to the sum of the moduli. */
const COMPENSATED_ERRORS = [4e-24, 6e-31];

// The coefficients are scaled to be level near this index, which keeps some hundreds of them in range.
const LEVEL_INDEX = 32;
const MAX_TERMS = 480;

export class PowerSeries {
  /** The coefficients belong to the variable z·unit. It is a power of two. */
  readonly unit: number;
  readonly isReal: boolean;
  /** The real part, imaginary part and modulus of each coefficient. */
  readonly coefficients = [1, 0, 1];
  /** What the real and imaginary parts lack of their true values. */
  readonly corrections = [0, 0];
  private readonly lastCorrected = cdd(1);
  private readonly counts = new Array<number>(4 * RINGS).fill(0);
  private hasEnded = false;

  /** Without `a` it is the series of ₀F₁. The factorial is (first)_k. */
  constructor(
    private readonly a: ComplexDD | undefined,
    private readonly b: ComplexDD,
    private readonly first = 1,
  ) {
    const above = a ? modulus(a.re, a.im) + LEVEL_INDEX : 1;
    const ratio = above / (modulus(b.re, b.im) + LEVEL_INDEX) / LEVEL_INDEX;
    this.unit = powerOfTwo(Math.max(-900, Math.min(900, exponentOf(Math.SQRT2 * ratio))));
    this.isReal = isRealParameter(b) && (!a || isRealParameter(a));
  }

  /** Appends a coefficient, unless it is out of range. */
  private extend(): boolean {
    const { a, b, coefficients } = this;
    const last = coefficients.length - 3;
    const k = last / 3;
    const aRe = a ? a.re + k + a.reLo : 1;
    const aIm = a ? a.im : 0;
    if (aRe === 0 && aIm === 0) this.hasEnded = true;
    if (this.hasEnded) return coefficients.push(0, 0, 0) > 0;
    const bRe = b.re + k + b.reLo;
    const norm = bRe * bRe + b.im * b.im;
    const weight = 1 / (norm * (k + this.first) * this.unit);
    const ratioRe = (aRe * bRe + aIm * b.im) * weight;
    const ratioIm = (aIm * bRe - aRe * b.im) * weight;
    const re = coefficients[last] * ratioRe - coefficients[last + 1] * ratioIm;
    const im = coefficients[last] * ratioIm + coefficients[last + 1] * ratioRe;
    const size = im === 0 ? Math.abs(re) : modulus(re, im);
    const isInRange = size > 1e-270 && size < 1e200 && norm > 1e-100 && Math.abs(aRe) + Math.abs(aIm) > 1e-200;
    return isInRange && coefficients.push(re, im, size) > 0;
  }

  /** Fills `corrections` for the first `count` coefficients. */
  correct(count: number): void {
    const { a, b, coefficients, corrections, lastCorrected: value } = this;
    for (let k = corrections.length / 2; k < count; k++) {
      if (coefficients[3 * k + 2] === 0) {
        corrections.push(0, 0);
        continue;
      }
      const divisor = cddShift(b, k - 1);
      cddScale(divisor, (k - 1 + this.first) * this.unit, divisor);
      cddMul(value, cddDiv(a ? cddShift(a, k - 1) : cdd(1), divisor, divisor), value);
      corrections.push(value.re - coefficients[3 * k] + value.reLo, value.im - coefficients[3 * k + 1] + value.imLo);
    }
  }

  private findCount(ring: number, cut: number): number {
    const { a, b, coefficients } = this;
    const radius = Math.sqrt(powerOfTwo((ring >> 1) - 26) * (ring & 1 ? 2 : 1.5));
    const lower = [b, cdd(this.first)];
    let sum = 1;
    let power = 1;
    for (let k = 1; k < MAX_TERMS && (3 * k < coefficients.length || this.extend()); k++) {
      power *= radius;
      const size = coefficients[3 * k + 2];
      const term = size * power;
      sum += term;
      if (!(sum < 1e250)) break;
      if (term > 0.5 * CUTS[cut] * sum) continue;
      const ratio = size === 0 ? 0 : termRatioBound(a ? [a] : [], lower, radius / this.unit, k);
      if (ratio < 1 && term <= CUTS[cut] * sum * (1 - ratio)) return k + (k & 1);
    }
    return -1;
  }

  /** The even number of terms that reach a cut everywhere in a ring; negative if there are too many. */
  count(ring: number, cut: number): number {
    return (this.counts[4 * ring + cut] ||= this.findCount(ring, cut));
  }

  /** The sum at x + iy: plain if that is accurate, else compensated. */
  at(x: number, y: number): Estimate {
    const u = x * this.unit;
    const v = y * this.unit;
    const norm = u * u + v * v;
    const ring = Math.max(0, (highWord(norm) >> 19) - FIRST_RING);
    const count = ring < RINGS ? this.count(ring, 1) : -1;
    if (count < 0) return NO_ESTIMATE;

    // The even and odd terms run as independent chains.
    const table = this.coefficients;
    const radius = Math.sqrt(norm);
    const squareRe = (u - v) * (u + v);
    const squareIm = 2 * u * v;
    let evenRe = 0;
    let evenIm = 0;
    let oddRe = 0;
    let oddIm = 0;
    let moduli = 0;
    if (y === 0 && this.isReal) {
      for (let j = 3 * count - 6; j >= 0; j -= 6) {
        evenRe = evenRe * norm + table[j];
        oddRe = oddRe * norm + table[j + 3];
        moduli = moduli * norm + (table[j + 2] + radius * table[j + 5]);
      }
    } else {
      for (let j = 3 * count - 6; j >= 0; j -= 6) {
        const nextEven = evenRe * squareRe - evenIm * squareIm + table[j];
        evenIm = evenRe * squareIm + evenIm * squareRe + table[j + 1];
        evenRe = nextEven;
        const nextOdd = oddRe * squareRe - oddIm * squareIm + table[j + 3];
        oddIm = oddRe * squareIm + oddIm * squareRe + table[j + 4];
        oddRe = nextOdd;
        moduli = moduli * norm + (table[j + 2] + radius * table[j + 5]);
      }
    }
    const re = evenRe + (u * oddRe - v * oddIm);
    const im = evenIm + (u * oddIm + v * oddRe);
    const cancellation = moduli / modulus(re, im);
    // The largest terms have passed through about half of the steps, whose roundings add like a random walk.
    // Those of a + k and b + k keep their sign, and add up.
    const error = ROUNDOFF * ((2 + 0.6 * Math.sqrt(count)) * cancellation + 0.65 * count);
    // A margin is left for the factors that the sum will meet.
    return error < 0.9 * TOLERANCE ? estimate(re, im, error) : this.compensated(u, v, ring, moduli, cancellation);
  }

  /** Horner's rule with the exact error of every step summed beside it (Graillat and Ménissier-Morain). */
  private compensated(u: number, v: number, ring: number, moduli: number, cancellation: number): Estimate {
    const depth = cancellation < 1e9 ? 0 : 1;
    const count = this.count(ring, depth + 2);
    if (count < 0) return NO_ESTIMATE;
    statistics.doubleDoubleCalls++;
    const leading = this.count(ring, depth);
    this.correct(leading);
    const { coefficients: table, corrections } = this;
    let re = 0;
    let im = 0;
    for (let j = 3 * count - 3; j >= 3 * leading; j -= 3) {
      const next = re * u - im * v + table[j];
      im = re * v + im * u + table[j + 1];
      re = next;
    }
    let lowRe = 0;
    let lowIm = 0;
    for (let k = leading - 1; k >= 0; k--) {
      const ru = re * u;
      const iv = im * v;
      const rv = re * v;
      const iu = im * u;
      const productRe = ru - iv;
      const productIm = rv + iu;
      const lostRe = productError(re, u, ru) - productError(im, v, iv) + sumError(ru, -iv, productRe);
      const lostIm = productError(re, v, rv) + productError(im, u, iu) + sumError(rv, iu, productIm);
      re = productRe + table[3 * k];
      im = productIm + table[3 * k + 1];
      const nextLow = lowRe * u - lowIm * v + (lostRe + sumError(productRe, table[3 * k], re) + corrections[2 * k]);
      lowIm = lowRe * v + lowIm * u + (lostIm + sumError(productIm, table[3 * k + 1], im) + corrections[2 * k + 1]);
      lowRe = nextLow;
    }
    re += lowRe;
    im += lowIm;
    return estimate(re, im, 2 * ROUNDOFF + (COMPENSATED_ERRORS[depth] * moduli) / modulus(re, im));
  }
}
