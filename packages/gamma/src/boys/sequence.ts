// (2m + 1)·F_m = 2z·F_(m+1) + e^−z. An error in it behaves as Γ(m + ½)/z^m, which falls as m rises to |z| and as m
// falls to |z|, so the recurrence runs towards |z| from both ends.
import { estimateToComplex, misuse, modulus, ROUNDOFF, sinCos, TOLERANCE } from "@argand/complex-core/kernel";
import { fillTabulated, isTabulated } from "./taylor-table.js";
import { boysEstimate, complexBoys } from "./value.js";

/** The options of `boysSequence`. */
export interface BoysSequenceOptions {
  /** Receives the values, and is returned: two doubles (re, im) for each order, or in `/real` one. */
  out?: Float64Array;
}

// Below this size a member may have lost digits to underflow, and above the other the next may overflow.
const LEAST_SIZE = 1e-290;
const GREATEST_SIZE = 1e290;

export const SEQUENCE_OPTIONS = ["out"];

/** The caller's buffer, or a new one. */
export function readBuffer(out: unknown, length: number): Float64Array {
  if (out === undefined) return new Float64Array(length);
  if (!(out instanceof Float64Array) && (out as Float64Array | null)?.[Symbol.toStringTag] !== "Float64Array") {
    throw new TypeError(misuse("boysSequence", "out", "a Float64Array", out));
  }
  const buffer = out as Float64Array;
  if (buffer.length !== length)
    throw new RangeError(misuse("boysSequence", "the length of out", `${length}`, buffer.length));
  return buffer;
}

/** Fills `count` orders from `first` on in steps of ±1. A member that the recurrence cannot vouch for is computed alone. */
function recur(
  out: Float64Array,
  width: 1 | 2,
  first: number,
  step: 1 | -1,
  count: number,
  x: number,
  y: number,
): void {
  const size = Math.exp(-x);
  const { sin, cos } = sinCos(y, 0);
  const decayRe = size * cos;
  const decayIm = -size * sin;
  const twiceRadius = 2 * modulus(x, y);
  const inverseRe = (2 * x) / twiceRadius / twiceRadius;
  const inverseIm = (-2 * y) / twiceRadius / twiceRadius;
  let re = NaN;
  let im = NaN;
  let error = NaN;
  for (let m = first; count-- > 0; m += step) {
    const previousRe = re;
    if (step > 0) {
      const restRe = (2 * m - 1) * re - decayRe;
      const restIm = (2 * m - 1) * im - decayIm;
      re = restRe * inverseRe - restIm * inverseIm;
      im = restRe * inverseIm + restIm * inverseRe;
      error = ((2 * m - 1) * error + 3 * ROUNDOFF * size) / twiceRadius;
    } else {
      const inverse = 1 / (2 * m + 1);
      re = (2 * (x * previousRe - y * im) + decayRe) * inverse;
      im = (2 * (x * im + y * previousRe) + decayIm) * inverse;
      error = (twiceRadius * error + 3 * ROUNDOFF * size) * inverse;
    }
    let magnitude = modulus(re, im);
    if (!(error <= TOLERANCE * magnitude && magnitude > LEAST_SIZE && magnitude < GREATEST_SIZE)) {
      const start = boysEstimate(m, x, y);
      const isSettled = start.error <= TOLERANCE;
      ({ re, im } = isSettled ? estimateToComplex(start) : complexBoys(m, x, y, "boysSequence"));
      magnitude = modulus(re, im);
      error = magnitude > LEAST_SIZE ? (isSettled ? start.error : ROUNDOFF) * magnitude : NaN;
    }
    error += 3 * ROUNDOFF * magnitude;
    out[width * m] = re;
    if (width === 2) out[2 * m + 1] = y === 0 ? y : im;
  }
}

/** Writes F_0, …, F_mMax, with `width` doubles for each. */
export function fillBoysSequence(out: Float64Array, width: 1 | 2, mMax: number, x: number, y: number): Float64Array {
  if (y === 0 && isTabulated(mMax, x)) {
    fillTabulated(width === 2 ? out.fill(y) : out, width, mMax, x);
    return out;
  }
  const radius = modulus(x, y);
  if (!(radius < Infinity)) {
    const { re, im } = complexBoys(0, x, y);
    for (let k = 0; k < out.length; k++) out[k] = k % width === 0 ? re : im;
    return out;
  }
  const rising = Math.min(mMax + 1, Math.floor(radius));
  if (rising > 0) recur(out, width, 0, 1, rising, x, y);
  if (rising <= mMax) recur(out, width, mMax, -1, mMax + 1 - rising, x, y);
  return out;
}
