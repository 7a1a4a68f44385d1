// Hershey's K(z, q) and M(z, q) in doubles, by Gauss's rule along a ray from z to the far left. Nothing oscillates on
// it, so nothing cancels. The ray tilts away from the branch point −q, and goes on through the cut if it meets it.
import { cdd, cddMul, complexLog1p, complexSqrt, divide, estimate, estimateAdd } from "@argand/complex-core/kernel";
import { estimateExp, estimateMul, estimateScale, Exact, isNegative, modulus } from "@argand/complex-core/kernel";
import { NO_ESTIMATE, ROUNDOFF, sinCos, sumError, TWO_PI } from "@argand/complex-core/kernel";
import type { Complex, Estimate } from "@argand/complex-core/kernel";
import { scaledEstimate, type Tables } from "./integral.js";
import { PANEL_RULE } from "./tables.generated.js";

/** An integral of e^t·φ(t), for Im q ≥ +0. */
export interface Integrand {
  /** Whether conjugating z and q also changes the sign of the integral. */
  readonly isOdd: boolean;
  /** φ times `divisor`, from x = t/q and the continued value of log(1 + x). `distance` is |1 + x|. */
  readonly value: (x: Complex, log: Complex, distance: number) => Complex;
  readonly divisor: (q: Complex) => Complex;
  /** The integral around the cut is `jumpFactor` times the integral with these tables at −q. */
  readonly jump: Tables;
  readonly jumpFactor: Complex;
}

// The ray is t = z + s(−1 ± i·TILT).
const TILT = 0.5;
const STRETCH = 1.118033988749895;

// e^−s is under 1e-17 here.
const RAY_LENGTH = 40;

// Inside |t/q| = this the ray is still on the principal sheet: the tilt keeps it farther out once it has met the cut.
const PRINCIPAL_RADIUS = 0.4;

// Sizes between this and its inverse keep every square in range.
const LEAST_SIZE = 1e-60;

// A large q only makes t/q small, which does no harm until 1/q is subnormal.
const GREATEST_PARAMETER = 1e305;

/** log(1 + x)/x */
export function logarithmQuotient(x: Complex, log: Complex): Complex {
  return x.re === 0 && x.im === 0 ? { re: 1, im: 0 } : divide(log, x);
}

/** atan(√x)/√x, as (log(1 + y) − ½ log(1 + x))/y with y = √−x. */
export function arctangentQuotient(x: Complex, log: Complex, distance: number): Complex {
  if (x.re === 0 && x.im === 0) return { re: 1, im: 0 };
  const y = complexSqrt(-x.re, -x.im);
  const { re, im } = complexLog1p(y.re, y.im);
  // Far out the real parts cancel, so they are taken in one logarithm.
  const size = distance > 4 ? 0.5 * Math.log(((1 + y.re) ** 2 + y.im ** 2) / distance) : re - 0.5 * log.re;
  return divide({ re: size, im: im - 0.5 * log.im }, y);
}

/** The longest panel from a point that leaves a singularity at (re, im) from it outside the ellipse of axis three times its length. */
function panelLength(re: number, im: number, tilt: number): number {
  return (3 * modulus(re, im) - (tilt * im - re) / STRETCH) / (4 * STRETCH);
}

/** ∫ e^(t − z)·φ(t) dt from the far end to z. The phase of 1 + t/q is that of t + q plus `phase`. */
function alongRay(integrand: Integrand, q: Complex, z: Complex, tilt: number, phase: number): Estimate {
  const size = modulus(q.re, q.im);
  const inverse = divide({ re: 1, im: 0 }, q);
  const shifted = { re: z.re + q.re, im: z.im + q.im };
  // A shorter panel at the branch point adds less than a rounding error.
  const shortest = 1e-18 * Math.min(1, size);
  let re = 0;
  let im = 0;
  let moduli = 0;
  for (let start = 0, length; start < RAY_LENGTH; start += length) {
    length = Math.min(5.5 + 0.4 * start, panelLength(start - shifted.re, -shifted.im - tilt * start, tilt));
    // Beyond the cut, the origin is singular too.
    if (tilt < 0 && modulus(z.re - start, z.im + tilt * start) > PRINCIPAL_RADIUS * size) {
      length = Math.min(length, panelLength(start - z.re, -z.im - tilt * start, tilt));
    }
    length = Math.max(length, shortest, 1e-15 * start);
    let panelRe = 0;
    let panelIm = 0;
    for (let k = 0; k < PANEL_RULE.length; k += 2) {
      const s = start + length * PANEL_RULE[k];
      const tRe = z.re - s;
      const tIm = z.im + tilt * s;
      const uRe = shifted.re - s;
      const uIm = shifted.im + tilt * s;
      const x = { re: tRe * inverse.re - tIm * inverse.im, im: tRe * inverse.im + tIm * inverse.re };
      const distance = modulus(uRe, uIm) / size;
      const isNear = x.re * x.re + x.im * x.im < PRINCIPAL_RADIUS * PRINCIPAL_RADIUS;
      const log = isNear ? complexLog1p(x.re, x.im) : { re: Math.log(distance), im: Math.atan2(uIm, uRe) + phase };
      const term = integrand.value(x, log, distance);
      const weight = length * PANEL_RULE[k + 1] * Math.exp(-s);
      const { sin, cos } = sinCos(tilt * s, 0);
      panelRe += weight * (term.re * cos - term.im * sin);
      panelIm += weight * (term.re * sin + term.im * cos);
      moduli += weight * modulus(term.re, term.im);
    }
    re += panelRe;
    im += panelIm;
  }
  const factor = divide({ re: 1, im: -tilt }, integrand.divisor(q));
  return estimateScale(estimate(re, im, (20 * ROUNDOFF * moduli) / modulus(re, im)), factor.re, factor.im);
}

/** Whether z/q lies below the real axis, decided exactly. `onAxis` answers for a real z/q and q that is not real. */
function isRatioBelow(q: Complex, z: Complex, onAxis: boolean): boolean {
  if (q.im === 0) return isNegative(z.im) === q.re > 0;
  const { im } = cddMul(cdd(z.re, z.im), cdd(q.re, -q.im));
  const isClear = Math.abs(im) > 1e-30 * Math.abs(z.im * q.re) + 1e-250;
  const sign = isClear ? im : Number(Exact.from(z).mul(Exact.from(q).conj()).im);
  return sign === 0 ? onAxis : sign < 0;
}

function upperEstimate(integrand: Integrand, q: Complex, z: Complex, scaled: boolean, onAxis: boolean): Estimate {
  const isBelow = q.im === 0 ? isNegative(z.im) : z.im + q.im < 0;
  const meetsCut = isBelow && isRatioBelow(q, z, onAxis);
  const phase = (isBelow && !meetsCut ? TWO_PI : 0) - Math.atan2(q.im, q.re);
  const ray = alongRay(integrand, q, z, isBelow ? -TILT : TILT, phase);
  const value = scaled ? ray : estimateMul(ray, estimateExp(z.re, 0, z.im, 0, 0));
  if (!meetsCut) return value;
  const [x, y] = scaled ? [z.re, z.im] : [0, 0];
  const growth = estimateExp(-q.re - x, -sumError(q.re, x, q.re + x), -q.im - y, -sumError(q.im, y, q.im + y), 0);
  const { jump, jumpFactor } = integrand;
  return estimateAdd(
    value,
    estimateScale(estimateMul(scaledEstimate(jump, -q.re, -q.im), growth), jumpFactor.re, jumpFactor.im),
  );
}

/** The integral, or that over e^z, for finite arguments. */
export function rayEstimate(integrand: Integrand, q: Complex, z: Complex, scaled: boolean): Estimate {
  const size = modulus(q.re, q.im);
  if (!(size > LEAST_SIZE && size < GREATEST_PARAMETER && modulus(z.re, z.im) < 1 / LEAST_SIZE)) return NO_ESTIMATE;
  const side = isNegative(q.im) ? -1 : 1;
  const upper = upperEstimate(
    integrand,
    { re: q.re, im: side * q.im },
    { re: z.re, im: side * z.im },
    scaled,
    side < 0,
  );
  const { exponent, error } = upper;
  const [re, im] = integrand.isOdd ? [side * upper.re, upper.im] : [upper.re, side * upper.im];
  // Up to a branch point on the positive axis, K is real and M is imaginary.
  if (!(q.im === 0 && z.im === 0 && q.re < 0 && z.re <= -q.re)) return { re, im, exponent, error };
  return { re: integrand.isOdd ? 0 : re, im: integrand.isOdd ? im : 0, exponent, error };
}
