// The recurrence in the order (DLMF 33.4), in double-double arithmetic. With k = l + 1, S = k/ρ + η/k and
// R = √(k + iη)·√(k − iη)/k, every solution obeys R·u_k = S·u_l − u′_l and u′_k = R·u_l − S·u_k.
import { cdd, cddAdd, cddDiv, cddMul, cddNeg, cddScale, cddShift, cddSqrt, cddSub } from "@argand/complex-core/kernel";
import { complexSqrt, DD_ROUNDOFF, timesPowerOfTwo } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD, EstimateDD } from "@argand/complex-core/kernel";
import { sizeOf } from "../bessel/wide-arithmetic.js";
import { timesI, type Constants } from "./constants.js";
import type { Direction, Pair } from "./wave.js";

/** Upward, u and u′ become p·u − q·u′ and w·u + p·u′. Downward, q and w change sign. */
export interface Step {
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

/** The steps from l to l + 1, and on to l + count. */
export function recurrenceSteps({ l, eta }: Constants, rho: Complex, count: number): Step[] {
  const inverse = cddDiv(cdd(1), cdd(rho.re, rho.im));
  const turned = timesI(eta, 1);
  return Array.from({ length: count }, (_, n) => {
    const k = cddShift(l, n + 1);
    const [plus, minus] = [cddAdd(k, turned), cddSub(k, turned)];
    // One long root, whose sign the two short ones settle.
    const [first, second] = [complexSqrt(plus.re, plus.im + 0), complexSqrt(minus.re, minus.im + 0)];
    const root = cddSqrt(cddMul(plus, minus));
    const agreement =
      (first.re * second.re - first.im * second.im) * root.re + (first.re * second.im + first.im * second.re) * root.im;
    const r = cddDiv(agreement < 0 ? cddNeg(root) : root, k);
    const q = cddDiv(cdd(1), r);
    const s = cddAdd(cddMul(k, inverse), cddDiv(eta, k));
    const sSize = sizeOf(k) * sizeOf(inverse) + sizeOf(eta) / sizeOf(k);
    const p = cddMul(s, q);
    return { p, q, w: cddSub(r, cddMul(s, p)), pSize: sSize * sizeOf(q), wSize: sizeOf(r) + sSize * sSize * sizeOf(q) };
  });
}

function times(a: Complex, b: Complex, sign = 1): Complex {
  return { re: sign * (a.re * b.re - a.im * b.im), im: sign * (a.re * b.im + a.im * b.re) };
}

/** Re(a·b̄) */
function dot(a: Complex, b: Complex): number {
  return a.re * b.re + a.im * b.im;
}

/** The covariance of the errors of u and u′. Moduli alone would grow without end where the solutions oscillate. */
interface Covariance {
  readonly value: number;
  readonly slope: number;
  readonly cross: Complex;
}

function propagate({ value, slope, cross }: Covariance, p: Complex, q: Complex, w: Complex): Covariance {
  const [pp, qq, ww] = [dot(p, p), dot(q, q), dot(w, w)];
  const [wBar, pBar, crossBar] = [w, p, cross].map(({ re, im }) => ({ re, im: -im }));
  const [pw, qp, qwCross] = [times(p, wBar), times(q, pBar), times(times(q, wBar), crossBar)];
  return {
    value: (1 + VARIANCE_FLOOR) * (pp * value + qq * slope) + 2 * dot(times(p, cross), q),
    slope: (1 + VARIANCE_FLOOR) * (ww * value + pp * slope) + 2 * dot(times(w, cross), p),
    cross: {
      re: pw.re * value + qp.re * slope + pp * cross.re + qwCross.re,
      im: pw.im * value + qp.im * slope + pp * cross.im + qwCross.im,
    },
  };
}

/** A solution at all the orders, lowest first, from its value at the lowest (direction 1) or the highest (−1). */
export function recur(start: Pair<EstimateDD>, steps: readonly Step[], direction: Direction): Pair<EstimateDD>[] {
  let { value, exponent } = start[0];
  let slope = cddScale(start[1].value, timesPowerOfTwo(1, start[1].exponent - exponent));
  let errors: Covariance = {
    value: (start[0].error * sizeOf(value)) ** 2,
    slope: (start[1].error * sizeOf(slope)) ** 2,
    cross: { re: 0, im: 0 },
  };
  const pairs = [start];
  for (const step of direction > 0 ? steps : [...steps].reverse()) {
    const [valueSize, slopeSize] = [sizeOf(value), sizeOf(slope)];
    const log2Size = Math.round(Math.log2(valueSize));
    const twos = Math.abs(log2Size) > RESCALE_TWOS ? log2Size : 0;
    const scale = timesPowerOfTwo(1, -twos);
    const p = twos === 0 ? step.p : cddScale(step.p, scale);
    const [q, w] = [cddScale(step.q, -direction * scale), cddScale(step.w, direction * scale)];
    const valueRounding = 8 * DD_ROUNDOFF * scale * (step.pSize * valueSize + sizeOf(step.q) * slopeSize);
    const slopeRounding = 8 * DD_ROUNDOFF * scale * (step.wSize * valueSize + step.pSize * slopeSize);
    const carried = propagate(errors, p, q, w);
    errors = {
      value: carried.value + valueRounding ** 2,
      slope: carried.slope + slopeRounding ** 2,
      cross: carried.cross,
    };
    [value, slope] = [cddAdd(cddMul(p, value), cddMul(q, slope)), cddAdd(cddMul(w, value), cddMul(p, slope))];
    exponent += twos;
    pairs.push([
      { value, exponent, error: (DEVIATIONS * Math.sqrt(errors.value)) / sizeOf(value) },
      { value: slope, exponent, error: (DEVIATIONS * Math.sqrt(errors.slope)) / sizeOf(slope) },
    ]);
  }
  return direction > 0 ? pairs : pairs.reverse();
}
