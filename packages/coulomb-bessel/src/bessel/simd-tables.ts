// What the SIMD kernels need to know of an order.
import { estimateToComplex, modulus, ROUNDOFF, type Complex, type Estimate } from "@argand/complex-core/kernel";
import * as at from "../../simd/bessel-layout.js";
import type { Kind } from "./connection.js";
import { formOf, type Order } from "./form.js";
import { hankelError, hankelRadius } from "./hankel-expansion.js";

// With coefficients in this range, products of the kernel stay clear of overflow and underflow.
const COEFFICIENT_RANGE = 1e60;
const LEAST_LEADING_FACTOR = 1e-250;

/** Writes c_0 = 1 and c_k = c_(k−1)·ratio(k), each followed by its modulus. */
function fillTable(block: Float64Array, start: number, ratio: (k: number) => Complex): void {
  let [re, im] = [1, 0];
  for (let k = 0; k < at.TABLE_LENGTH; k++) {
    block[start + 3 * k] = re;
    block[start + 3 * k + 1] = im;
    block[start + 3 * k + 2] = Math.sqrt(re * re + im * im) || Math.abs(re) + Math.abs(im);
    const factor = ratio(k + 1);
    const nextRe = re * factor.re - im * factor.im;
    im = re * factor.im + im * factor.re;
    re = nextRe;
  }
}

/** The terms a_k/start^k of Hankel's expansions at the order a + ib, and how many of them each band needs. */
export function fillHankel(block: Float64Array, a: number, b: number): void {
  const start = Math.max(hankelRadius(b), (a * a + b * b) / 6);
  block[at.HANKEL_START] = start;
  fillTable(block, at.HANKEL_TABLE, (k) => ({
    re: ((a - k + 0.5) * (a + k - 0.5) - b * b) / (2 * k * start),
    im: (a * b) / (k * start),
  }));
  for (let band = 0; band <= at.HANKEL_BANDS; band++) {
    const ratio = Math.min(1, (band + 1) / at.HANKEL_BANDS);
    const lastTerm = Math.min(at.TABLE_LENGTH - 1, (2 * start) / ratio + 1);
    let [k, power, size, absoluteSum] = [0, 1, 1, 0];
    while (k + 1 <= lastTerm && size > 0.2 * ROUNDOFF) {
      size = block[at.HANKEL_TABLE + 3 * ++k + 2] * (power *= ratio);
      absoluteSum += size;
    }
    block[at.HANKEL_TERMS + 2 * band] = (k >> 1) + 1;
    block[at.HANKEL_TERMS + 2 * band + 1] = hankelError(absoluteSum, size);
  }
}

/** Miller's recurrence at an order μ = a + ib that is real or imaginary. */
export function fillMiller(block: Float64Array, a: number, b: number): void {
  const first = (0.5 - a) * (0.5 + a) + b * b;
  block[at.FRACTION] = a;
  block[at.ORDER + 1] = b;
  block[at.MILLER_TABLE] = first;
  for (let k = 2; k < at.MILLER_LENGTH; k++) {
    const weight = k / (k * (k - 1) + first);
    block[at.MILLER_TABLE + 2 * k] = 2 * weight;
    block[at.MILLER_TABLE + 2 * k + 1] = (k + 1) * weight;
  }
}

/** The series of I in powers of w², and how many terms each band needs: a multiple of four. */
function fillSeries(block: Float64Array, order: Order): void {
  const { re: a, im: b, leading } = order;
  const { re, im } = estimateToComplex(leading);
  block.set([re, im, leading.error + 0.1 * ROUNDOFF * modulus(a, b)], at.LEADING);
  fillTable(block, at.SERIES_TABLE, (k) => {
    const scale = 0.25 / (k * ((a + k) * (a + k) + b * b));
    return { re: (a + k) * scale, im: -b * scale };
  });
  const size = modulus(re, im);
  let [band, terms] = [0, 4];
  for (; band < at.SERIES_BANDS && size > LEAST_LEADING_FACTOR && size < COEFFICIENT_RANGE; band++) {
    const log = 2 * Math.log(0.5 * (band + 1));
    const isEnough = (): boolean => block[at.SERIES_TABLE + 3 * terms + 2] * Math.exp(terms * log) < 0.1 * ROUNDOFF;
    while (terms < at.TABLE_LENGTH && !isEnough()) terms += 4;
    if (terms === at.TABLE_LENGTH || block[at.SERIES_TABLE + 3 * terms + 2] < 1e-290) break;
    block[at.SERIES_TERMS + band] = terms;
  }
  block[at.SERIES_RADIUS] = 0.5 * band;
}

/** Writes weight·value and its error, and tells whether it is in range. */
function fillCoefficient(block: Float64Array, index: number, value: Estimate | undefined, weight: number): boolean {
  const { re, im } = value ? estimateToComplex(value) : { re: 0, im: 0 };
  block[index] = weight * re;
  block[index + 1] = weight * im;
  block[index + 2] = value?.error ?? -1;
  const size = modulus(re, im);
  return !value || (size < COEFFICIENT_RANGE && size * COEFFICIENT_RANGE > 1 && value.error < Infinity);
}

/** Fills one block with weight·C_ν, and tells whether the kernel can serve that order. */
export function fillBlock(block: Float64Array, kind: Kind, nu: Complex, weight: number): boolean {
  for (let signs = 0; signs < 4; signs++) {
    const { folded, wave, connection } = formOf(kind, nu.re, nu.im, signs & 2 ? -1 : 1, (signs & 1) === 1);
    const quadrant = at.QUADRANTS + at.QUADRANT_SIZE * signs;
    block[quadrant + at.SCALE] = connection.scale;
    const isInRange =
      fillCoefficient(block, quadrant + at.GROWING, folded.growing, weight) &&
      fillCoefficient(block, quadrant + at.DECAYING, folded.decaying, weight) &&
      fillCoefficient(block, quadrant + at.WAVE, wave, weight);
    if (!isInRange) return false;
  }
  const { order } = formOf(kind, nu.re, nu.im, 1, false).folded;
  const steps = Math.round(order.re);
  block[at.ORDER] = order.re;
  block[at.STEPS] = steps;
  block.set([order.gammaParts.even, order.gammaParts.odd], at.GAMMA_PARTS);
  fillMiller(block, order.re - steps, order.im);
  fillHankel(block, order.re, order.im);
  fillSeries(block, order);
  return true;
}
