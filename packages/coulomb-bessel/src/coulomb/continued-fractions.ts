// Steed's two continued fractions for logarithmic derivatives, evaluated from the far end in double-double arithmetic.
import { cdd, cddAdd, cddDiv, cddMul, cddScale, cddShift, cddSub, complexSqrt, dd } from "@argand/complex-core/kernel";
import { DD_ROUNDOFF, ddAdd, ddDiv, ddMul, ddSub, divide, modulus, ROUNDOFF } from "@argand/complex-core/kernel";
import { sizeOf, type ComplexDD, type EstimateDD } from "@argand/complex-core/kernel";
import { NO_WIDE_ESTIMATE, wideEstimate } from "../wide-arithmetic.js";
import { timesI, type Constants } from "./constants.js";
import type { Direction } from "./wave.js";
import { WIDE_GOAL } from "./wide-series.js";

const MAX_FIRST_LEVELS = 2e5;
const MAX_SECOND_LEVELS = 6000;
const LEVEL_STRIDE = 1.25;

// Up to here an error of the second fraction grows and shrinks linearly.
const LINEAR_ERROR = 1e-5;

// The numerator and denominator of the second fraction are scaled by this when they pass its inverse.
const RESCALE = 2 ** -200;

/** The level from which CF1 forgets its start to within `goal`, and a guess at F′/F there. */
export function firstFractionStart(l: number, eta: number, x: number, goal: number): { levels: number; ratio: number } {
  // Beyond the turning point in l, F is positive and falls off.
  let levels = Math.ceil(Math.max(0, Math.sqrt(Math.max(0, x * (x - 2 * eta))) - l));
  let ratio = 0;
  for (let contraction = 1; contraction > goal && levels < MAX_FIRST_LEVELS;) {
    const k = l + ++levels;
    const s = k / x + eta / k;
    ratio = Math.sqrt(Math.max(0, (k * k + x * (2 * eta - x)) / (x * x)));
    if (s > 0) contraction *= (s - ratio) / (s + ratio) + ROUNDOFF;
  }
  return { levels, ratio };
}

/** CF1, for real arguments with l > −1 and ρ > 0: F′/F, and the sign of F. It is the recurrence in l, run downward. */
export function firstFraction({ l, eta }: Constants, x: number): { ratio: EstimateDD; sign: number } {
  const { levels, ratio: guess } = firstFractionStart(l.re, eta.re, x, 1e-3 * WIDE_GOAL);
  let ratio = dd(guess);
  if (!(levels < MAX_FIRST_LEVELS)) return { ratio: NO_WIDE_ESTIMATE, sign: NaN };
  const [order, charge, one, inverse] = [dd(l.re, l.reLo), dd(eta.re), dd(1), ddDiv(dd(1), dd(x))];
  let error = 1 + ratio.hi;
  let sign = 1;
  for (let n = levels; n >= 1; n--) {
    const k = ddAdd(order, dd(n));
    const share = ddDiv(charge, k);
    const s = ddAdd(ddMul(k, inverse), share);
    const below = ddAdd(s, ratio);
    const rest = ddDiv(ddAdd(one, ddMul(share, share)), below);
    const rounding = 3 * DD_ROUNDOFF * (k.hi / x + Math.abs(share.hi));
    error = (error + rounding) * Math.abs(rest.hi / below.hi) + rounding + 4 * DD_ROUNDOFF * Math.abs(rest.hi);
    ratio = ddSub(s, rest);
    sign *= Math.sign(below.hi);
  }
  return { ratio: wideEstimate({ re: ratio.hi, reLo: ratio.lo, im: 0, imLo: 0 }, error / Math.abs(ratio.hi)), sign };
}

/** −zU′/U by d_n = (a + n)(z + d_(n+1))/(z + d_(n+1) + c + n), with the errors of its start and of its roundings. */
function descend(
  a: ComplexDD,
  c: ComplexDD,
  z: ComplexDD,
  levels: number,
  unsettled: number,
): [ComplexDD, start: number, rounding: number] {
  const root = complexSqrt(levels * z.re, levels * z.im);
  const [above, below, sum, factor] = [cdd(root.re, root.im), cdd(1), cdd(0), cdd(0)];
  const radius = sizeOf(z);
  let start = sizeOf(above) + radius + sizeOf(a) + sizeOf(c);
  let rounding = 0;
  let last = 1;
  for (let n = levels - 1; n >= 0; n--) {
    cddAdd(cddMul(z, below, sum), above, sum);
    const cSize = sizeOf(cddShift(c, n, factor));
    cddAdd(cddMul(factor, below, below), sum, below);
    cddMul(cddShift(a, n, factor), sum, above);
    const size = sizeOf(below);
    const shrink = last / size;
    const gain = sizeOf(factor) * cSize * shrink * shrink;
    start *= gain;
    rounding = gain * (rounding + radius) + (sizeOf(above) / size) * (3 + cSize * shrink);
    last = size;
    // Where the wanted solution repels, an error that gets large carries the run over to the other one for good.
    if (n < unsettled && start + DD_ROUNDOFF * rounding > LINEAR_ERROR) return [cdd(NaN), Infinity, Infinity];
    if (size < 1 / RESCALE) continue;
    cddScale(above, RESCALE, above);
    cddScale(below, RESCALE, below);
    last *= RESCALE;
  }
  return [cddDiv(above, below), start, DD_ROUNDOFF * rounding];
}

/** A level past the turning point of that recurrence, and past the last at which the wanted solution repels. */
function lastUnsettledLevel(a: ComplexDD, c: ComplexDD, z: ComplexDD): number {
  // The local solutions grow as m ± 2√z·√(n − turning), with m = 2n + z + a + c.
  const [gapRe, gapIm] = [z.re + c.re - a.re, z.im + c.im - a.im];
  const quotient = divide({ re: gapRe * gapRe - gapIm * gapIm, im: 2 * gapRe * gapIm }, z);
  const turning = { re: -a.re - quotient.re / 4, im: -a.im - quotient.im / 4 };
  const direction = complexSqrt(z.re, z.im);
  let last = 0;
  for (let n = 1; n < 10 * MAX_SECOND_LEVELS; n *= LEVEL_STRIDE) {
    const root = complexSqrt(n - turning.re, -turning.im);
    const re = direction.re * root.re - direction.im * root.im;
    const im = direction.re * root.im + direction.im * root.re;
    if ((2 * n + z.re + a.re + c.re) * re + (z.im + a.im + c.im) * im < 0) last = LEVEL_STRIDE * n;
  }
  return Math.max(last, turning.re);
}

/** CF2: H^ω′/H^ω for ω·Im ρ ≥ 0. */
export function secondFraction(constants: Constants, omega: Direction, rho: ComplexDD): EstimateDD {
  const [a, c, z] = [constants.a(omega), constants.c(omega), timesI(rho, -2 * omega)];
  // Started short of this, the fraction may settle on the other solution.
  const unsettled = lastUnsettledLevel(a, c, z);
  // The start is forgotten like e^(−4 Re √(nz)).
  const depth = 450 / (modulus(z.re, z.im) + z.re) + 20;
  for (let levels = Math.ceil(unsettled + depth); levels <= MAX_SECOND_LEVELS; levels *= 2) {
    const [d, start, rounding] = descend(a, c, z, levels, unsettled);
    const rest = cddSub(cddShift(constants.l, 1), cddAdd(d, cddScale(z, 0.5)));
    if (!(start <= 100 * WIDE_GOAL * sizeOf(rest))) continue;
    const error = start + rounding + 2 * DD_ROUNDOFF * (1 + sizeOf(constants.l) + sizeOf(z));
    return wideEstimate(cddDiv(rest, rho), error / sizeOf(rest));
  }
  return NO_WIDE_ESTIMATE;
}
