import { estimateExp, estimateToComplex, ROUNDER, sinCosPi } from "@argand/complex-core/kernel";
import { RECIPROCAL_GAMMA_AT_ONE } from "./coefficients.generated.js";
import { realStirling } from "./stirling.js";

/** Γ(x) overflows above this, and underflows below minus this by any distance from a pole that doubles can hold. */
const REAL_RANGE = 190;

// 0!, 1!, … correctly rounded, as far as they have been asked for.
const factorials: number[] = [];
let nextFactorial = 1n;

function factorial(n: number): number {
  while (factorials.length <= n) {
    factorials.push(Number(nextFactorial));
    nextFactorial *= BigInt(factorials.length);
  }
  return factorials[n];
}

// Up to here the recurrence is cheaper than Stirling's logarithm and exponential, and its roundings stay under 5e-15.
const RECURRENCE_LIMIT = 40;

/** The Taylor series of 1/Γ(1 + t), as four independent chains. */
function reciprocalNearOne(t: number): number {
  const c = RECIPROCAL_GAMMA_AT_ONE;
  const t2 = t * t;
  const t4 = t2 * t2;
  const first = c[1] + t4 * (c[5] + t4 * (c[9] + t4 * (c[13] + t4 * (c[17] + t4 * c[21]))));
  const second = c[2] + t4 * (c[6] + t4 * (c[10] + t4 * (c[14] + t4 * c[18])));
  const third = c[3] + t4 * (c[7] + t4 * (c[11] + t4 * (c[15] + t4 * c[19])));
  const fourth = c[4] + t4 * (c[8] + t4 * (c[12] + t4 * (c[16] + t4 * c[20])));
  return c[0] + t * (first + t * second + t2 * (third + t * fourth));
}

/** Γ(x) for |x| < RECURRENCE_LIMIT, from the Taylor series of 1/Γ(1 + t) on |t| ≤ ½. Every factor x ± k is exact. */
function recurFromOne(x: number): number {
  const nearest = x + ROUNDER - ROUNDER;
  const t = x - nearest;
  const reciprocal = reciprocalNearOne(t);
  let product = 1;
  if (nearest >= 1) {
    let k = 1;
    for (; k + 3 < nearest; k += 4) product *= (t + k) * (t + (k + 1)) * ((t + (k + 2)) * (t + (k + 3)));
    for (; k < nearest; k++) product *= t + k;
    return product / reciprocal;
  }
  for (let k = 0; k >= nearest; k--) product *= t + k;
  return 1 / (product * reciprocal);
}

/** factor·Γ(x)^sign for x ≥ RECURRENCE_LIMIT. */
function scaledStirling(x: number, sign: number, factor: number): number {
  const { re, reTail } = realStirling(x);
  const log = re + reTail;
  if (log < 650) return factor * (1 + sign * (re - log + reTail)) * Math.exp(sign * log);
  const power = estimateExp(sign * re, sign * reTail, 0, 0, 0);
  return estimateToComplex({ ...power, re: factor * power.re }).re;
}

/** Γ(x). A pole gives +∞, except that −0 gives −∞. */
export function realGamma(x: number): number {
  if (Number.isInteger(x)) return x > 0 ? (x < REAL_RANGE ? factorial(x - 1) : Infinity) : x === 0 ? 1 / x : Infinity;
  if (Math.abs(x) < RECURRENCE_LIMIT) return recurFromOne(x);
  if (x > 0) return x < REAL_RANGE ? scaledStirling(x, 1, 1) : Infinity;
  const factor = -Math.PI / (x * sinCosPi(x).sin);
  return x > -REAL_RANGE ? scaledStirling(-x, -1, factor) : 0 * factor;
}

/** 1/Γ(x). */
export function realReciprocalGamma(x: number): number {
  if (Math.abs(x) < 1e-17) return x;
  if (Math.abs(x) < 150 || (Number.isInteger(x) && x < 171)) return 1 / realGamma(x);
  if (x > 0) return x < REAL_RANGE ? scaledStirling(x, -1, 1) : 0;
  const factor = (-x * sinCosPi(x).sin) / Math.PI;
  return x > -REAL_RANGE ? scaledStirling(-x, 1, factor) : Infinity * factor;
}
