// The recurrence of K in its real order, and I from the Wronskian, as in `src/bessel/neighbours.ts`.
import { ROUNDOFF } from "@argand/complex-core/simd/constants";
import { scalarParameter } from "@argand/complex-core/simd/chunk";
import { above, linear, minus, norm, over, plus, productError, productIm } from "@argand/complex-core/simd/vector";
import { productRe, scale, shift, splat, sumError, times, timesPlus } from "@argand/complex-core/simd/vector";
import { FRACTION, ORDER, STEPS } from "./bessel-layout";
import { startTerm, termError, termIm, termRe } from "./total";

const SHARE: f64 = 0.9990234312345678;
const CONVERGED_SIZE: f64 = 2e9;
const MAX_STEPS: i32 = 1500;

// 2/w as share + rest.
let stepRe: v128 = f64x2(0, 0);
let stepIm: v128 = f64x2(0, 0);
let restRe: v128 = f64x2(0, 0);
let restIm: v128 = f64x2(0, 0);

/** K at the order n + 1, from the last call of `raise`. */
export let raisedRe: v128 = f64x2(0, 0);
export let raisedIm: v128 = f64x2(0, 0);

function splitStep(x: v128, y: v128): void {
  const inverse = over(splat(1), norm(x, y));
  stepRe = times(scale(inverse, 2 * SHARE), x);
  stepIm = times(scale(inverse, -2 * SHARE), y);
  const xRe = times(x, stepRe);
  const yIm = times(y, stepIm);
  const xIm = times(x, stepIm);
  const yRe = times(y, stepRe);
  const product = minus(xRe, yIm);
  const lowRe = minus(
    plus(sumError(xRe, f64x2.neg(yIm), product), productError(x, stepRe, xRe)),
    productError(y, stepIm, yIm),
  );
  const lackRe = minus(minus(splat(2), product), lowRe);
  const lackIm = f64x2.neg(plus(plus(xIm, yRe), plus(productError(x, stepIm, xIm), productError(y, stepRe, yRe))));
  restRe = times(productRe(lackRe, lackIm, x, f64x2.neg(y)), inverse);
  restIm = times(productIm(lackRe, lackIm, x, f64x2.neg(y)), inverse);
}

/** Takes the term from K_μ to K_n, given K_(μ+1). */
export function raise(block: i32, x: v128, y: v128, secondRe: v128, secondIm: v128): void {
  const steps = scalarParameter(block + STEPS);
  let re = termRe;
  let im = termIm;
  let nextRe = secondRe;
  let nextIm = secondIm;
  if (steps > 0) splitStep(x, y);
  let order = splat(scalarParameter(block + FRACTION));
  for (let k = i32(steps); k > 0; k--) {
    order = shift(order, 1);
    const factorRe = timesPlus(order, stepRe, times(order, restRe));
    const factorIm = timesPlus(order, stepIm, times(order, restIm));
    const newRe = minus(timesPlus(factorRe, nextRe, re), times(factorIm, nextIm));
    const newIm = timesPlus(factorRe, nextIm, timesPlus(factorIm, nextRe, im));
    re = nextRe;
    im = nextIm;
    nextRe = newRe;
    nextIm = newIm;
  }
  raisedRe = nextRe;
  raisedIm = nextIm;
  startTerm(re, im, shift(termError, 3.5 * ROUNDOFF * sqrt(steps)));
}

/** Takes the term from e^w·K_n to e^−w·I_n, given e^w·K_(n+1). */
export function wronskian(block: i32, x: v128, y: v128, nextRe: v128, nextIm: v128): void {
  splitStep(x, y);
  const baseRe = scale(plus(stepRe, restRe), scalarParameter(block + FRACTION));
  const baseIm = scale(plus(stepIm, restIm), scalarParameter(block + FRACTION));
  let aRe = splat(0);
  let aIm = splat(0);
  let lastARe = splat(1);
  let lastAIm = splat(0);
  let bRe = splat(1);
  let bIm = splat(0);
  let lastBRe = splat(0);
  let lastBIm = splat(0);
  let order = splat(scalarParameter(block + STEPS));
  let steps = 0;
  do {
    order = shift(order, 1);
    const factorRe = timesPlus(order, stepRe, timesPlus(order, restRe, baseRe));
    const factorIm = timesPlus(order, stepIm, timesPlus(order, restIm, baseIm));
    const newARe = minus(timesPlus(factorRe, aRe, lastARe), times(factorIm, aIm));
    const newAIm = timesPlus(factorRe, aIm, timesPlus(factorIm, aRe, lastAIm));
    const newBRe = minus(timesPlus(factorRe, bRe, lastBRe), times(factorIm, bIm));
    const newBIm = timesPlus(factorRe, bIm, timesPlus(factorIm, bRe, lastBIm));
    lastARe = aRe;
    lastAIm = aIm;
    lastBRe = bRe;
    lastBIm = bIm;
    aRe = newARe;
    aIm = newAIm;
    bRe = newBRe;
    bIm = newBIm;
  } while (++steps < MAX_STEPS && !i64x2.all_true(above(norm(bRe, bIm), 0.25 * CONVERGED_SIZE * CONVERGED_SIZE)));

  const firstRe = productRe(nextRe, nextIm, bRe, bIm);
  const firstIm = productIm(nextRe, nextIm, bRe, bIm);
  const secondRe = productRe(termRe, termIm, aRe, aIm);
  const secondIm = productIm(termRe, termIm, aRe, aIm);
  const sumRe = plus(firstRe, secondRe);
  const sumIm = plus(firstIm, secondIm);
  const belowRe = productRe(sumRe, sumIm, x, y);
  const belowIm = f64x2.neg(productIm(sumRe, sumIm, x, y));
  const belowNorm = norm(belowRe, belowIm);
  const inverse = over(splat(1), belowNorm);

  const n = scalarParameter(block + ORDER);
  const square = norm(x, y);
  const gap = f64x2.sqrt(times(norm(x, shift(y, n)), norm(x, shift(y, -n))));
  const likeness = f64x2.pmax(splat(1), over(square, plus(gap, scale(f64x2.sqrt(square), 5))));
  const envelope = shift(f64x2.sqrt(over(times(likeness, norm(aRe, aIm)), norm(bRe, bIm))), 1);
  const spread = times(plus(norm(firstRe, firstIm), norm(secondRe, secondIm)), times(square, inverse));
  // An overflow makes the last term NaN.
  const roundings = plus(
    times(envelope, linear(f64x2.sqrt(linear(f64x2.abs(y), steps, 0.6)), 1, 3)),
    timesPlus(belowNorm, splat(0), scale(f64x2.sqrt(spread), 3)),
  );
  const error = plus(termError, scale(shift(roundings, steps < MAX_STEPS ? 4 : Infinity), ROUNDOFF));
  startTerm(
    times(productRe(bRe, bIm, belowRe, belowIm), inverse),
    times(productIm(bRe, bIm, belowRe, belowIm), inverse),
    error,
  );
}
