// E₁ and Ei of a real variable, from the power series and from rational functions that were fitted on the real axis alone.
import { climb, EULER_GAMMA, polynomial, timesExp } from "@argand/complex-core/kernel";
import { factored } from "../factored.js";
import { PAIR_SUM_LIMIT, pairSum } from "../pole-pairs.js";
import { eiFormula } from "./ball.js";
import { REAL_E1_POLES, REAL_EI_FACTORS, SHORT_EI_SERIES } from "./coefficients.generated.js";

const E1_SERIES_LIMIT = 1;
const EI_SERIES_LIMIT = 2;

// Beside its zero at 0.3725, Ei is a difference of terms near 1.
const LEAST_EI = 0.006;

/** Ei(x) for |x| ≤ 2 (DLMF 6.6.1). */
function powerSeries(x: number): number {
  return EULER_GAMMA + Math.log(Math.abs(x)) + x * polynomial(SHORT_EI_SERIES, x);
}

/** e^−x·Ei(x) for x ≥ 2. */
export function farScaledEi(x: number): number {
  return factored(REAL_EI_FACTORS, x);
}

/** E₁(x), or e^x·E₁(x), for x ≥ 0. */
export function positiveE1(x: number, isScaled: boolean): number {
  if (x < E1_SERIES_LIMIT) return -powerSeries(-x) * (isScaled ? Math.exp(x) : 1);
  const scaled = x > PAIR_SUM_LIMIT ? 1 / x : pairSum(REAL_E1_POLES, x);
  return isScaled ? scaled : scaled * Math.exp(-x);
}

export function realE1(x: number, isScaled: boolean): number {
  return x >= 0 ? positiveE1(x, isScaled) : NaN;
}

export function realEi(x: number, isScaled: boolean): number {
  if (x < 0) return -positiveE1(-x, isScaled);
  if (x < EI_SERIES_LIMIT) {
    const value = powerSeries(x);
    if (Math.abs(value) < LEAST_EI) return climb("expIntegralEi", eiFormula(isScaled), x).re;
    return isScaled ? value * Math.exp(-x) : value;
  }
  if (isScaled) return farScaledEi(x);
  return x === Infinity ? x : timesExp(farScaledEi(x), x);
}
