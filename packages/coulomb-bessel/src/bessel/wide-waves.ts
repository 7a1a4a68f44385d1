// The second rung: the two waves K(±w) in double-double arithmetic, for the neighbourhoods of zeros and for complex
// orders that cancel. The methods are those of `miller.ts` and `neighbours.ts`.
import { cdd, cddDiv, cddMul, cddNeg, cddScale, cddShift, cddSqrt, cddSub } from "@argand/complex-core/kernel";
import { DD_ROUNDOFF, isNegative, sizeOf } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD, EstimateDD } from "@argand/complex-core/kernel";
import { argumentOf, type Argument } from "./argument.js";
import { connect, raisingSign, type Coefficient, type Cylinder, type Kind } from "./connection.js";
import { NO_PAIR, recur, wideAdd, wideConj, wideDiv, wideEstimate, wideExp, wideExpPiI } from "../wide-arithmetic.js";
import { wideMul, wideScale, type WidePair } from "../wide-arithmetic.js";
import { wideDebye } from "./wide-debye.js";
import { wideMillerPair } from "./wide-miller.js";

/** The largest order for the recurrence, which takes a step for each unit. */
export const WIDE_ORDER_LIMIT = 2e6;

// From this order on Debye's expansions are the cheaper, and under this error they leave a zero six digits to cancel.
const UNIFORM_ORDER = 1000;
const UNIFORM_ERROR = 1e-19;

// Inside this radius, beyond the order, the continued fraction is shorter than the recurrence for K(−w).
const WRONSKIAN_RADIUS = 40;
const CONVERGED_SIZE = 1e16;

const INVERSE_PI: ComplexDD = { re: 0.3183098861837907, reLo: -1.9678676675182486e-17, im: 0, imLo: 0 };
const PI: ComplexDD = { re: 3.141592653589793, reLo: 1.2246467991473532e-16, im: 0, imLo: 0 };

/** S at the orders n and n + 1, for Re n ≥ −½. */
function wideNeighbours(n: ComplexDD, w: ComplexDD): WidePair {
  const steps = Math.round(n.re);
  const [first, second] = wideMillerPair(cddShift(n, -steps), w);
  if (steps === 0 || !(first.error < 1)) return [first, second];
  const step = cddDiv(cdd(2), w);
  const [order, factor] = [cdd(0), cdd(0)];
  let { exponent } = first;
  let value = cddScale(first.value, 1);
  let next = cddScale(second.value, 2 ** (second.exponent - exponent));
  let peak = sizeOf(value) + sizeOf(next);
  let dip = 1;
  for (let left = steps - 1; left >= 0; left--) {
    const raised = recur(recur(cddShift(n, -left, order), step, 0, factor), next, 1, value);
    value = next;
    next = raised;
    const size = Math.abs(value.re) + Math.abs(value.im) + Math.abs(next.re) + Math.abs(next.im);
    peak = Math.max(peak, size);
    dip = Math.max(dip, peak / size);
    if (size > 1e60) {
      cddScale(value, 2 ** -200, value);
      cddScale(next, 2 ** -200, next);
      peak *= 2 ** -200;
      exponent += 200;
    }
  }
  const error = (first.error + 4 * DD_ROUNDOFF * steps) * dip * dip * (sizeOf(value) + sizeOf(next));
  return [wideEstimate(value, error / sizeOf(value), exponent), wideEstimate(next, error / sizeOf(next), exponent)];
}

/** e^shift·K(w) at the orders ν and ν + 1. */
function wideK(nu: ComplexDD, w: ComplexDD, shift: ComplexDD): WidePair {
  const isMirrored = nu.re < -0.5;
  const [first, second] = wideNeighbours(isMirrored ? cddShift(cddNeg(nu), -1) : nu, w);
  const root = cddDiv(cddSqrt(cddScale(PI, 0.5)), cddSqrt(w));
  const factor = wideScale(wideExp(cddSub(shift, w)), root);
  return [wideMul(isMirrored ? second : first, factor), wideMul(isMirrored ? first : second, factor)];
}

/** e^shift·I(w) at the orders ν and ν + 1 from e^shift·K(w), for a real ν ≥ −½. */
function wideWronskian([k, nextK]: WidePair, nu: ComplexDD, w: ComplexDD, shift: ComplexDD): WidePair {
  const step = cddDiv(cdd(2), w);
  let [a, lastA, b, lastB] = [cdd(0), cdd(1), cdd(1), cdd(0)];
  let steps = 0;
  while (sizeOf(b) < CONVERGED_SIZE) {
    const factor = cddMul(cddShift(nu, ++steps), step);
    [a, lastA] = [recur(factor, a, 1, lastA), a];
    [b, lastB] = [recur(factor, b, 1, lastB), b];
  }
  const rounding = 8 * DD_ROUNDOFF * steps * (sizeOf(a) + sizeOf(b));
  const [above, below] = [a, b].map((value) => wideEstimate(value, rounding / sizeOf(value)));
  const sum = wideScale(wideAdd(wideMul(nextK, below), wideMul(k, above)), w);
  const factor = wideDiv(wideExp(cddScale(shift, 2)), sum);
  return [wideMul(below, factor), wideMul(above, factor)];
}

function coefficient({ re, im, pi, turns }: Coefficient, nu: ComplexDD): EstimateDD {
  const factor = pi === 0 ? cdd(re, im) : cddMul(cdd(re, im), pi > 0 ? PI : INVERSE_PI);
  return turns === 0 ? wideEstimate(factor, DD_ROUNDOFF) : wideScale(wideExpPiI(cddScale(nu, turns / 2)), factor);
}

/** The pair times a coefficient, which gains `turns` quarter turns from one order to the next. */
function weighted([first, second]: WidePair, factor: EstimateDD, turns: number): WidePair {
  const turn = turns & 1 ? cdd(0, 1 - (turns & 2)) : cdd(1 - (turns & 2));
  return [wideMul(first, factor), wideScale(wideMul(second, factor), turn)];
}

/** e^shift·K(sign·w) at the orders ν and ν + 1. */
function wavePair(nu: ComplexDD, w: Argument, sign: number): WidePair {
  const [n, next] = [Math.abs(nu.re), cddShift(nu, 1)];
  if (n > UNIFORM_ORDER && Math.abs(w.im) > n + 1 && nu.im === 0 && nu.reLo === 0 && next.reLo === 0) {
    const pair: WidePair = [wideDebye(n, w, sign), wideDebye(Math.abs(next.re), w, sign)];
    if (pair[0].error < UNIFORM_ERROR || n >= WIDE_ORDER_LIMIT) return pair;
  }
  return sizeOf(nu) < WIDE_ORDER_LIMIT ? wideK(nu, cdd(sign * w.re, sign * w.im), cdd(w.shiftRe, w.shiftIm)) : NO_PAIR;
}

/** A cylinder function at the orders ν and ν + 1, for finite z. */
export function wideCylinderPair(kind: Kind, nu: ComplexDD, z: Complex, scaled: boolean): WidePair {
  const connection = connect(kind, isNegative(z.im) ? -1 : 1, isNegative(z.re), false);
  const { growing, decaying, isOpposite } = connection;
  const w = argumentOf(connection, z, scaled);
  const { re, im, radius, shiftRe, shiftIm } = w;
  if (!(radius > 1e-20 && radius < 1e15)) return NO_PAIR;
  const tilt = isNegative(im) ? -1 : 1;
  const byWronskian = nu.im === 0 && nu.re >= -0.5 && (re > 0 || radius < nu.re) && radius < nu.re + WRONSKIAN_RADIUS;
  const hasFalling = byWronskian || !isOpposite;
  const falling = hasFalling ? wavePair(nu, w, 1) : NO_PAIR;
  const parts = decaying && hasFalling ? [weighted(falling, coefficient(decaying, nu), decaying.turns)] : [];
  if (!(falling[0].error < 1) && hasFalling) return NO_PAIR;
  if (growing && byWronskian) {
    parts.push(
      weighted(wideWronskian(falling, nu, cdd(re, im), cdd(shiftRe, shiftIm)), coefficient(growing, nu), growing.turns),
    );
  } else if (growing) {
    // I = (K(−w) − e^(±iπν)·K(w))/(±iπ) (DLMF 10.34.2)
    const factor = wideScale(coefficient(growing, nu), cddMul(cdd(0, -tilt), INVERSE_PI));
    const isConjugate = re === 0 && nu.im === 0 && shiftIm === 0 && hasFalling;
    const rising: WidePair = isConjugate ? [wideConj(falling[0]), wideConj(falling[1])] : wavePair(nu, w, -1);
    parts.push(weighted(rising, factor, growing.turns));
    if (hasFalling) {
      const turned = wideScale(wideMul(factor, wideExpPiI(cddScale(nu, tilt))), cdd(-1));
      parts.push(weighted(falling, turned, growing.turns + 2));
    }
  }
  return parts.reduce((sum, part) => [wideAdd(sum[0], part[0]), wideAdd(sum[1], part[1])]);
}

/** The value of f or its derivative, without the spherical factor. */
export function wideFunctionEstimate(f: Cylinder, nu: Complex, z: Complex, scaled: boolean): EstimateDD {
  const [value, next] = wideCylinderPair(f.kind, cdd(nu.re, nu.im), z, scaled);
  if (!f.isDerivative) return value;
  const slope = cddDiv(cdd(f.isSpherical ? nu.re - 0.5 : nu.re, nu.im), cdd(z.re, z.im));
  return wideAdd(wideScale(next, cdd(raisingSign(f.kind))), wideScale(value, slope));
}
