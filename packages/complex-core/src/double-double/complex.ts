// Complex double-double arithmetic. The four operations can write into `out`, which may be an operand, so that loops
// allocate nothing.
import { isNegative } from "../complex.js";
import { exponentOf, timesPowerOfTwo } from "../double/binary.js";
import { estimateExp, type Estimate } from "../double/estimate.js";
import { productError, sumError } from "../double/rounding-error.js";
import { ddAtan2, ddExp, ddLog, ddSinCos } from "./elementary.js";
import { DD_LN2, ddAdd, ddDiv, ddMul, ddNeg, ddScale, ddSqrt, type DoubleDouble } from "./real.js";

/** (re + reLo) + i(im + imLo). */
export interface ComplexDD {
  re: number;
  reLo: number;
  im: number;
  imLo: number;
}

export function cdd(re: number, im = 0): ComplexDD {
  return { re, reLo: 0, im, imLo: 0 };
}

export function cddFromParts(re: DoubleDouble, im: DoubleDouble): ComplexDD {
  return { re: re.hi, reLo: re.lo, im: im.hi, imLo: im.lo };
}

export function cddRe(z: ComplexDD): DoubleDouble {
  return { hi: z.re, lo: z.reLo };
}

export function cddIm(z: ComplexDD): DoubleDouble {
  return { hi: z.im, lo: z.imLo };
}

export function cddNeg(z: ComplexDD): ComplexDD {
  return { re: -z.re, reLo: -z.reLo, im: -z.im, imLo: -z.imLo };
}

export function cddConj(z: ComplexDD): ComplexDD {
  return { re: z.re, reLo: z.reLo, im: -z.im, imLo: -z.imLo };
}

function store(out: ComplexDD, re: number, reLo: number, im: number, imLo: number): ComplexDD {
  out.re = re + reLo;
  out.reLo = sumError(re, reLo, out.re);
  out.im = im + imLo;
  out.imLo = sumError(im, imLo, out.im);
  return out;
}

export function cddAdd(a: ComplexDD, b: ComplexDD, out = cdd(0)): ComplexDD {
  const re = a.re + b.re;
  const im = a.im + b.im;
  return store(out, re, sumError(a.re, b.re, re) + (a.reLo + b.reLo), im, sumError(a.im, b.im, im) + (a.imLo + b.imLo));
}

export function cddSub(a: ComplexDD, b: ComplexDD, out = cdd(0)): ComplexDD {
  const re = a.re - b.re;
  const im = a.im - b.im;
  const reLo = sumError(a.re, -b.re, re) + (a.reLo - b.reLo);
  return store(out, re, reLo, im, sumError(a.im, -b.im, im) + (a.imLo - b.imLo));
}

/** The sum with a real double. */
export function cddShift(a: ComplexDD, shift: number, out = cdd(0)): ComplexDD {
  const re = a.re + shift;
  return store(out, re, sumError(a.re, shift, re) + a.reLo, a.im, a.imLo);
}

/** The product with a real double. */
export function cddScale(a: ComplexDD, factor: number, out = cdd(0)): ComplexDD {
  const re = a.re * factor;
  const im = a.im * factor;
  const reLo = productError(a.re, factor, re) + a.reLo * factor;
  return store(out, re, reLo, im, productError(a.im, factor, im) + a.imLo * factor);
}

export function cddMul(a: ComplexDD, b: ComplexDD, out = cdd(0)): ComplexDD {
  const rr = a.re * b.re;
  const ii = a.im * b.im;
  const ri = a.re * b.im;
  const ir = a.im * b.re;
  const re = rr - ii;
  const im = ri + ir;
  const reLo = sumError(rr, -ii, re) + productError(a.re, b.re, rr) - productError(a.im, b.im, ii);
  const imLo = sumError(ri, ir, im) + productError(a.re, b.im, ri) + productError(a.im, b.re, ir);
  const reCross = a.re * b.reLo + a.reLo * b.re - a.im * b.imLo - a.imLo * b.im;
  const imCross = a.re * b.imLo + a.reLo * b.im + a.im * b.reLo + a.imLo * b.re;
  return store(out, re, reLo + reCross, im, imLo + imCross);
}

const residual: ComplexDD = { re: 0.5, reLo: 0.5, im: 0.5, imLo: 0.5 };

/** The quotient in doubles, corrected by its residual. |b| must lie between 1e-140 and 1e140. */
export function cddDiv(a: ComplexDD, b: ComplexDD, out = cdd(0)): ComplexDD {
  const norm = b.re * b.re + b.im * b.im;
  const inverseRe = b.re / norm;
  const inverseIm = -b.im / norm;
  const re = a.re * inverseRe - a.im * inverseIm;
  const im = a.re * inverseIm + a.im * inverseRe;
  cddSub(a, cddMul(store(residual, re, 0, im, 0), b, residual), residual);
  const reLo = residual.re * inverseRe - residual.im * inverseIm;
  return store(out, re, reLo, im, residual.re * inverseIm + residual.im * inverseRe);
}

/** z·2^−twos near the unit circle, with `twos` even, and its squared modulus. */
function normalize(z: ComplexDD): { x: DoubleDouble; y: DoubleDouble; norm: DoubleDouble; twos: number } {
  const binade = exponentOf(Math.max(Math.abs(z.re), Math.abs(z.im)));
  const twos = Math.abs(binade) < 100 ? 0 : binade & ~1;
  const x = { hi: timesPowerOfTwo(z.re, -twos), lo: timesPowerOfTwo(z.reLo, -twos) };
  const y = { hi: timesPowerOfTwo(z.im, -twos), lo: timesPowerOfTwo(z.imLo, -twos) };
  return { x, y, norm: ddAdd(ddMul(x, x), ddMul(y, y)), twos };
}

/** The principal root. On the cut the sign of `im` picks the side; the four operations do not keep that sign. */
export function cddSqrt(z: ComplexDD): ComplexDD {
  if (z.re === 0 && z.im === 0) return cdd(0, z.im);
  const { x, y, norm, twos } = normalize(z);
  const major = ddSqrt(ddScale(ddAdd(ddSqrt(norm), z.re < 0 ? ddNeg(x) : x), 0.5));
  const minor = ddDiv(y, ddScale(major, 2));
  const turned = cddFromParts(minor, major);
  const root = z.re >= 0 ? cddFromParts(major, minor) : isNegative(z.im) ? cddNeg(turned) : turned;
  return twos === 0 ? root : cddScale(root, timesPowerOfTwo(1, twos / 2));
}

/** The principal logarithm, with the cut of {@link cddSqrt}. */
export function cddLog(z: ComplexDD): ComplexDD {
  const { x, y, norm, twos } = normalize(z);
  return cddFromParts(ddAdd(ddScale(ddLog(norm), 0.5), ddScale(DD_LN2, twos)), ddAtan2(y, x));
}

export function cddExp(z: ComplexDD): ComplexDD {
  const size = ddExp(cddRe(z));
  const [sin, cos] = ddSinCos(cddIm(z));
  return cddFromParts(ddMul(size, cos), ddMul(size, sin));
}

/** e^z to double precision, for an exponent that is known to within `absoluteError`. */
export function cddExpEstimate(z: ComplexDD, absoluteError: number): Estimate {
  return estimateExp(z.re, z.reLo, z.im, z.imLo, absoluteError);
}
