// The recurrence in the order (DLMF 33.4), in double-double arithmetic. With k = l + 1, S = k/ρ + η/k and
// R = √(k + iη)·√(k − iη)/k, every solution obeys R·u_k = S·u_l − u′_l and u′_k = R·u_l − S·u_k.
import { cdd, cddAdd, cddDiv, cddFromParts, cddMul, cddNeg, cddRe, cddScale } from "@argand/complex-core/kernel";
import { cddShift, cddSqrt, cddSub, complexSqrt, dd, DD_ROUNDOFF, ddSqrt } from "@argand/complex-core/kernel";
import { exponentOf, sizeOf, timesPowerOfTwo } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD, EstimateDD } from "@argand/complex-core/kernel";
import { timesI, type Constants } from "./constants.js";
import type { Direction, Pair } from "./wave.js";

/** Upward, u and u′ become p·u − q·u′ and w·u + p·u′. Downward, q and w change sign. */
interface Step {
  readonly p: ComplexDD;
  readonly q: ComplexDD;
  readonly w: ComplexDD;
  /** The sizes of p and w before their terms cancel. */
  readonly pSize: number;
  readonly wSize: number;
}

// A solution is scaled back to 1 when it has grown or shrunk by this many bits.
const RESCALE_TWOS = 60;

// The variances are themselves rounded, which must not hide an error in the direction that is about to grow.
const VARIANCE_FLOOR = 1e-14;

// The error is taken as this many standard deviations.
const DEVIATIONS = 4;

function realRoot(x: ComplexDD): ComplexDD {
  return cddFromParts(ddSqrt(cddRe(x)), dd(0));
}

/** √a·√b, from above on the cut: one long root, whose sign two short ones settle. */
function rootOfProduct(a: ComplexDD, b: ComplexDD): ComplexDD {
  const product = cddMul(a, b);
  const first = complexSqrt(a.re, a.im + 0);
  const second = complexSqrt(b.re, b.im + 0);
  const root = cddSqrt(product);
  const agreement =
    (first.re * second.re - first.im * second.im) * root.re + (first.re * second.im + first.im * second.re) * root.im;
  return agreement < 0 ? cddNeg(root) : root;
}

/** The steps from l to l + 1, and on to l + count. */
export function recurrenceSteps({ l, eta, isReal }: Constants, rho: Complex, count: number): Step[] {
  const inverse = cddDiv(cdd(1), cdd(rho.re, rho.im));
  const turned = timesI(eta, 1);
  return Array.from({ length: count }, (_, n) => {
    const k = cddShift(l, n + 1);
    const share = cddDiv(eta, k);
    const r =
      isReal && k.re > 0
        ? realRoot(cddShift(cddMul(share, share), 1))
        : cddDiv(rootOfProduct(cddAdd(k, turned), cddSub(k, turned)), k);
    const q = cddDiv(cdd(1), r);
    const s = cddAdd(cddMul(k, inverse), share);
    const sSize = sizeOf(k) * sizeOf(inverse) + sizeOf(eta) / sizeOf(k);
    const p = cddMul(s, q);
    return { p, q, w: cddSub(r, cddMul(s, p)), pSize: sSize * sizeOf(q), wSize: sizeOf(r) + sSize * sSize * sizeOf(q) };
  });
}

/** The covariance of the errors of u and u′. Moduli alone would grow without end where the solutions oscillate. */
interface Covariance {
  value: number;
  slope: number;
  crossRe: number;
  crossIm: number;
}

/** Replaces the covariance V by T·V·T*, for the matrix T with the rows (p, q) and (w, p). */
function propagate(errors: Covariance, p: Complex, q: Complex, w: Complex): void {
  const { value, slope, crossRe, crossIm } = errors;
  const pp = p.re * p.re + p.im * p.im;
  const qq = q.re * q.re + q.im * q.im;
  const ww = w.re * w.re + w.im * w.im;
  // Products of one entry with the conjugate of another.
  const pqRe = p.re * q.re + p.im * q.im;
  const pqIm = p.im * q.re - p.re * q.im;
  const wpRe = w.re * p.re + w.im * p.im;
  const wpIm = w.im * p.re - w.re * p.im;
  const qwRe = q.re * w.re + q.im * w.im;
  const qwIm = q.im * w.re - q.re * w.im;
  errors.value = (1 + VARIANCE_FLOOR) * (pp * value + qq * slope) + 2 * (pqRe * crossRe - pqIm * crossIm);
  errors.slope = (1 + VARIANCE_FLOOR) * (ww * value + pp * slope) + 2 * (wpRe * crossRe - wpIm * crossIm);
  errors.crossRe = wpRe * value + pqRe * slope + pp * crossRe + (qwRe * crossRe + qwIm * crossIm);
  errors.crossIm = -wpIm * value - pqIm * slope + pp * crossIm + (qwIm * crossRe - qwRe * crossIm);
}

/** The product with a power of two or its negative, which is exact. */
function rescale({ re, reLo, im, imLo }: ComplexDD, factor: number, out: ComplexDD): void {
  out.re = factor * re;
  out.reLo = factor * reLo;
  out.im = factor * im;
  out.imLo = factor * imLo;
}

/** A solution at all the orders, lowest first, from its value at the lowest (direction 1) or the highest (−1). */
export function recur(start: Pair<EstimateDD>, steps: readonly Step[], direction: Direction): Pair<EstimateDD>[] {
  let { value, exponent } = start[0];
  let slope = cddScale(start[1].value, timesPowerOfTwo(1, start[1].exponent - exponent));
  const errors = {
    value: (start[0].error * sizeOf(value)) ** 2,
    slope: (start[1].error * sizeOf(slope)) ** 2,
    crossRe: 0,
    crossIm: 0,
  };
  const [p, q, w, scratch] = [cdd(0), cdd(0), cdd(0), cdd(0)];
  const pairs = [start];
  for (let n = 0; n < steps.length; n++) {
    const step = steps[direction > 0 ? n : steps.length - 1 - n];
    const valueSize = sizeOf(value);
    const slopeSize = sizeOf(slope);
    const twos = Math.abs(exponentOf(valueSize)) > RESCALE_TWOS ? exponentOf(valueSize) : 0;
    const scale = timesPowerOfTwo(1, -twos);
    rescale(step.p, scale, p);
    rescale(step.q, -direction * scale, q);
    rescale(step.w, direction * scale, w);
    propagate(errors, p, q, w);
    errors.value += (8 * DD_ROUNDOFF * scale * (step.pSize * valueSize + sizeOf(step.q) * slopeSize)) ** 2;
    errors.slope += (8 * DD_ROUNDOFF * scale * (step.wSize * valueSize + step.pSize * slopeSize)) ** 2;
    const next = cddMul(p, value);
    cddAdd(next, cddMul(q, slope, scratch), next);
    slope = cddMul(p, slope);
    cddAdd(slope, cddMul(w, value, scratch), slope);
    value = next;
    exponent += twos;
    pairs.push([
      { value, exponent, error: (DEVIATIONS * Math.sqrt(errors.value)) / sizeOf(value) },
      { value: slope, exponent, error: (DEVIATIONS * Math.sqrt(errors.slope)) / sizeOf(slope) },
    ]);
  }
  return direction > 0 ? pairs : pairs.reverse();
}
