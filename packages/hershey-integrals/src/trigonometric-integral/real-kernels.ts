// Si, Ci, Shi and Chi of a real variable: Taylor series, then the auxiliary functions f and g, or Ei and E₁.
import { climb, EULER_GAMMA, HALF_PI, polynomial, ROUNDOFF, sinCos, timesExp } from "@argand/complex-core/kernel";
import { TOLERANCE } from "@argand/complex-core/kernel";
import { farScaledEi, positiveE1 } from "../exponential-integral/real-kernels.js";
import { PAIR_SUM_LIMIT, pairSum } from "../pole-pairs.js";
import { chiFormula, ciFormula } from "./ball.js";
import { CHI_SERIES, F_POLES, G_POLES, SERIES_RADIUS, SHI_SERIES } from "./coefficients.generated.js";

// Beside their first zeros, Ci and Chi are differences of terms near ½.
const LEAST_SERIES_VALUE = 0.005;

const AUXILIARY_ERROR = 8 * ROUNDOFF;

/** Chi x for `sign` = 1, and Ci x for −1. */
function logarithmicSeries(x: number, sign: number): number {
  const square = sign * x * x;
  const value = EULER_GAMMA + Math.log(x) + square * polynomial(CHI_SERIES, square);
  if (!(Math.abs(value) < LEAST_SERIES_VALUE)) return value;
  return (sign > 0 ? climb("coshIntegral", chiFormula, x) : climb("cosIntegral", ciFormula, x)).re;
}

/** (Ei x + sign·E₁(x))/2 for x ≥ 2. */
function hyperbolic(x: number, sign: number): number {
  return x === Infinity ? x : timesExp(0.5 * farScaledEi(x), x) + 0.5 * sign * positiveE1(x, false);
}

export function realShi(x: number): number {
  if (Math.abs(x) < SERIES_RADIUS) return x * polynomial(SHI_SERIES, x * x);
  return Math.sign(x) * hyperbolic(Math.abs(x), 1);
}

export function realChi(x: number): number {
  return x < SERIES_RADIUS ? logarithmicSeries(x, 1) : hyperbolic(x, -1);
}

/** DLMF 6.2.19. */
export function realSi(x: number): number {
  const size = Math.abs(x);
  if (size < SERIES_RADIUS) return x * polynomial(SHI_SERIES, -x * x);
  if (size > PAIR_SUM_LIMIT) return Math.sign(x) * HALF_PI;
  const { sin, cos } = sinCos(size, 0);
  return Math.sign(x) * (HALF_PI - (size * pairSum(F_POLES, x * x) * cos + pairSum(G_POLES, x * x) * sin));
}

/** DLMF 6.2.20. */
export function realCi(x: number): number {
  if (x < SERIES_RADIUS) return logarithmicSeries(x, -1);
  if (x > PAIR_SUM_LIMIT) return x === Infinity ? 0 : Math.sin(x) / x;
  const { sin, cos } = sinCos(x, 0);
  const small = pairSum(G_POLES, x * x) * cos;
  const value = x * pairSum(F_POLES, x * x) * sin - small;
  // At a zero the two terms are equal, and far out both are much smaller than the amplitude.
  const isNearZero = 2 * AUXILIARY_ERROR * Math.abs(small) > TOLERANCE * Math.abs(value);
  return isNearZero ? climb("cosIntegral", ciFormula, x).re : value;
}
