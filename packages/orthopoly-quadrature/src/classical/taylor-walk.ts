// From one zero of u″ + (N/σ²)u = 0 to the next, by Taylor series (Glaser, Liu and Rokhlin). The steps are found in
// doubles and added up in a double-double, so their errors stay a fraction of one step.
import { dd, productError, sumError, type DoubleDouble } from "@argand/complex-core/kernel";
import type { Equation } from "./equation.js";

/** A point of the walk, with u and u′ there. */
export interface Walker {
  t: DoubleDouble;
  value: number;
  slope: number;
}

const MAX_TERMS = 60;

// A step turns the phase by at most about this much, so it holds at most one zero and its series cancels little.
const STEP_PHASE = 1.9;

const series = /* @__PURE__ */ new Float64Array(MAX_TERMS);

/** The series of u(t + step·s) in s. It returns the number of terms. */
function expand(
  { value, slope }: Walker,
  step: number,
  q0: number,
  q1: number,
  q2: number,
  p: number,
  r: number,
): number {
  // σ²/σ(t)² = (1 + ps + rs²)², and e holds the latest coefficients of u″.
  const d1 = 2 * p;
  const d2 = p * p + 2 * r;
  const d3 = 2 * p * r;
  const d4 = r * r;
  let e1 = 0;
  let e2 = 0;
  let e3 = 0;
  let e4 = 0;
  let c1 = 0;
  let c2 = 0;
  series[0] = value;
  series[1] = slope * step;
  const negligible = 3e-18 * (Math.abs(value) + Math.abs(series[1]));
  for (let j = 0; j + 2 < MAX_TERMS; j++) {
    const c0 = series[j];
    const e = -(q2 * c2 + q1 * c1 + d4 * e4 + d3 * e3 + d2 * e2 + q0 * c0 + d1 * e1);
    series[j + 2] = e / ((j + 1) * (j + 2));
    if (Math.abs(e) + Math.abs(e1) + Math.abs(e2) < negligible * j * j) return j + 3;
    e4 = e3;
    e3 = e2;
    e2 = e1;
    e1 = e;
    c2 = c1;
    c1 = c0;
  }
  return MAX_TERMS;
}

function move(walker: Walker, shift: number, shiftLo: number): void {
  const { hi, lo } = walker.t;
  walker.t = dd(hi + shift, sumError(hi, shift, hi + shift) + (lo + shiftLo));
}

/** Moves to the zero of the series between 0 and 1, by Newton's method. */
function settleOnZero(walker: Walker, step: number, terms: number, guess: number): void {
  for (let s = guess; ;) {
    let value = 0;
    let slope = 0;
    for (let j = terms - 1; j >= 0; j--) {
      slope = slope * s + value;
      value = value * s + series[j];
    }
    const change = -value / slope;
    // u″ vanishes with u, so the slope too is right to second order.
    if (!(Math.abs(change) > 3e-9 * s)) {
      move(walker, s * step, productError(s, step, s * step) + change * step);
      walker.value = 0;
      walker.slope = slope / step;
      return;
    }
    s += change;
  }
}

/** Moves to the next zero in a direction. There must be one. */
export function walkToZero(equation: Equation, walker: Walker, direction: number): void {
  const { lower, upper, low, high, normal2 } = equation;
  for (;;) {
    const { hi, lo } = walker.t;
    const left = lower ? hi - lower.at + lo : Infinity;
    const right = upper ? upper.at - hi - lo : Infinity;
    const sigma = (lower ? left : 1) * (upper ? right : 1);
    const fromLow = hi - low.hi + (lo - low.lo);
    const fromHigh = hi - high.hi + (lo - high.lo);
    const q2 = normal2 / (sigma * sigma);
    const q1 = q2 * (fromLow + fromHigh);
    const q0 = q2 * fromLow * fromHigh;
    let length = Math.min(left / 4, right / 4, STEP_PHASE / Math.sqrt(Math.abs(q0)));
    if ((Math.abs(q1) + Math.abs(q2) * length) * length * length * length > 1) {
      length = Math.min(length, Math.cbrt(1 / Math.abs(q1)), Math.sqrt(Math.sqrt(1 / Math.abs(q2))));
    }
    const step = direction * length;
    const area = step * step;
    const terms = expand(
      walker,
      step,
      q0 * area,
      q1 * area * step,
      q2 * area * area,
      step / left - step / right,
      -area / (left * right),
    );
    let value = 0;
    let slope = 0;
    for (let j = terms - 1; j >= 0; j--) {
      value += series[j];
      slope += j * series[j];
    }
    if (walker.value !== 0 && !(value * Math.sign(walker.value) > 0)) {
      return settleOnZero(walker, step, terms, walker.value / (walker.value - value));
    }
    move(walker, step, 0);
    walker.value = value;
    walker.slope = slope / step;
  }
}
