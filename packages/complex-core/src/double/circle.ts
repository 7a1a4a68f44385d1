import { PI_LOW, ROUNDER } from "./constants.js";

interface SinCos {
  readonly sin: number;
  readonly cos: number;
}

// Reused by every call, so that hot paths allocate nothing.
const result = { sin: 0.5, cos: 0.5 };

// A look-up instead of a branch, which would be mispredicted at every other point.
const QUARTER_TURN_SINES = /* @__PURE__ */ new Float64Array([0, 1, 0, -1, 0]);

// π/2 in pieces of 33 bits, whose products with a count under 2²⁰ are exact (Cody and Waite).
const HALF_PI_1 = 1.5707963267341256;
const HALF_PI_2 = 6.077100506303966e-11;
const HALF_PI_3 = 2.0222662487959506e-21;
const REDUCTION_LIMIT = 1e6;

/** Taylor series on |t| ≤ π/4, whose first omitted terms are under 3e-18, then whole quarter turns. */
function turn(t: number, quarters: number): SinCos {
  const u = t * t;
  const v = u * u;
  const sinLow = -1 / 6 + u * (1 / 120) + v * (-1 / 5040 + u * (1 / 362880));
  const sinHigh = -1 / 39916800 + u * (1 / 6227020800) + v * (-1 / 1307674368000 + u * (1 / 355687428096000));
  const cosLow = 1 / 24 - u * (1 / 720) + v * (1 / 40320 - u * (1 / 3628800));
  const cosHigh = 1 / 479001600 - u * (1 / 87178291200) + v * (1 / 20922789888000);
  const sin = t + t * u * (sinLow + v * v * sinHigh);
  const cos = 1 - (0.5 * u - v * (cosLow + v * v * cosHigh));
  const turnSin = QUARTER_TURN_SINES[quarters & 3];
  const turnCos = QUARTER_TURN_SINES[(quarters & 3) + 1];
  result.sin = sin * turnCos + cos * turnSin;
  result.cos = cos * turnCos - sin * turnSin;
  return result;
}

function farSinCos(x: number, tail: number): SinCos {
  const sin = Math.sin(x);
  const cos = Math.cos(x);
  const tailSin = Math.sin(tail);
  const tailCos = Math.cos(tail);
  result.sin = sin * tailCos + cos * tailSin;
  result.cos = cos * tailCos - sin * tailSin;
  return result;
}

/** sin and cos of x + tail, a phase held in two doubles. The next call overwrites the result. */
export function sinCos(x: number, tail: number): SinCos {
  const phase = x + tail;
  if (!(Math.abs(phase) < REDUCTION_LIMIT)) return farSinCos(x, tail);
  const quarters = phase * 0.6366197723675814 + ROUNDER - ROUNDER;
  return turn(x - quarters * HALF_PI_1 - quarters * HALF_PI_2 + (tail - quarters * HALF_PI_3), quarters);
}

/** sin πx and cos πx, exactly zero where they vanish. The next call overwrites the result. */
export function sinCosPi(x: number): SinCos {
  const reduced = Math.abs(x) < 1e9 ? x : x % 2;
  const quarters = 2 * reduced + ROUNDER - ROUNDER;
  const rest = reduced - 0.5 * quarters;
  return turn(rest * Math.PI + rest * PI_LOW, quarters);
}
