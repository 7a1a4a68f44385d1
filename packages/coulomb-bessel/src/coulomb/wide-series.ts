// The series at the origin and at infinity, in double-double arithmetic.
import { cdd, cddAdd, cddDiv, cddLog, cddMul, cddScale, cddShift, cddSub } from "@argand/complex-core/kernel";
import { DD_ROUNDOFF, sizeOf, type ComplexDD, type EstimateDD } from "@argand/complex-core/kernel";
import { NO_WIDE_ESTIMATE, wideEstimate, wideExp, wideMul } from "../wide-arithmetic.js";
import { timesI, type Constants, type Exponent } from "./constants.js";
import type { Direction, Pair } from "./wave.js";

export const NO_PAIR: Pair<EstimateDD> = [NO_WIDE_ESTIMATE, NO_WIDE_ESTIMATE];

/** The truncation error at which the methods of this rung stop: it leaves ten digits for cancellation. */
export const WIDE_GOAL = 1e-25;

const MAX_TERMS = 1500;

// Inside this |ρ| the least term of the asymptotic series is seldom under the goal.
const ASYMPTOTIC_RADIUS = 28;

/** e^(constant + variable) times a sum and its derivative, whose absolute errors are given. */
function dress(constant: Exponent, variable: ComplexDD, sums: Pair<ComplexDD>, errors: Pair<number>): Pair<EstimateDD> {
  const factor = wideExp(cddAdd(constant.value, variable));
  const error = constant.error + 8 * DD_ROUNDOFF * sizeOf(variable);
  const term = (k: number): EstimateDD => wideMul(factor, wideEstimate(sums[k], error + errors[k] / sizeOf(sums[k])));
  return [term(0), term(1)];
}

/** F = C·ρ^(l+1)·Σ t_k, where k(k + 2l + 1)·t_k = 2ηρ·t_(k−1) − ρ²·t_(k−2) (DLMF 33.6.1). */
export function regularSeries(constants: Constants, rho: ComplexDD): Pair<EstimateDD> {
  const { b, eta, l } = constants;
  const linear = cddMul(eta, cddScale(rho, 2));
  const quadratic = cddMul(rho, rho);
  const linearSize = sizeOf(linear);
  const quadraticSize = sizeOf(quadratic);
  const sum = cdd(1);
  const weighted = cdd(0);
  const divisor = cdd(0);
  const scratch = cdd(0);
  let older = cdd(0);
  let term = cdd(1);
  // The same recurrence on moduli bounds the terms, and whatever their roundings grow to.
  let olderBound = 0;
  let bound = 1;
  let roundings = 1;
  let weightedRoundings = 0;
  for (let k = 1; k < MAX_TERMS && bound < 1e200; k++) {
    cddScale(cddShift(b, k - 1, divisor), k, divisor);
    cddSub(cddMul(linear, term, scratch), cddMul(quadratic, older, older), scratch);
    const next = cddDiv(scratch, divisor, older);
    older = term;
    term = next;
    cddAdd(sum, term, sum);
    cddAdd(weighted, cddScale(term, k, scratch), weighted);
    const size = sizeOf(divisor);
    const nextBound = (linearSize * bound + quadraticSize * olderBound) / size;
    olderBound = bound;
    bound = nextBound;
    roundings += (3 + k) * bound;
    weightedRoundings += (3 + k) * k * bound;
    const isFalling = k > -b.re && size > 2 * (linearSize + quadraticSize);
    if (!(
      isFalling &&
      (bound + olderBound) * k < WIDE_GOAL * Math.min(1, linearSize + quadraticSize) + DD_ROUNDOFF * weightedRoundings
    ))
      continue;
    const power = cddShift(l, 1);
    const slope = cddDiv(cddAdd(cddMul(sum, power), weighted), rho);
    const error = DD_ROUNDOFF * roundings + 2 * (bound + olderBound);
    const slopeError = error * sizeOf(power) + DD_ROUNDOFF * weightedRoundings + 4 * k * (bound + olderBound);
    return dress(constants.logGamow, cddMul(power, cddLog(rho)), [sum, slope], [error, slopeError / sizeOf(rho)]);
  }
  return NO_PAIR;
}

/** H^ω = e^(iωθ)·Σ (a)_k (c)_k/(k!·(2iωρ)^k) for ω·ph ρ ≥ −π/2 (DLMF 33.11.1). */
export function asymptoticSeries(constants: Constants, omega: Direction, rho: ComplexDD): Pair<EstimateDD> {
  const radius = sizeOf(rho);
  const a = constants.a(omega);
  const c = constants.c(omega);
  const strength = sizeOf(constants.eta);
  if (!(radius > ASYMPTOTIC_RADIUS && radius > 2.5 * strength)) return NO_PAIR;
  // The remainder is at most this many times the next term, after Olver (DLMF 13.7.5).
  const excess = 50 * Math.exp((2.5 * (sizeOf(a) * sizeOf(c) + strength)) / radius);
  const lastDip = Math.max(sizeOf(a), sizeOf(c));
  const inverse = cddDiv(cdd(1), rho);
  const step = timesI(inverse, -0.5 * omega);
  const term = cdd(1);
  const sum = cdd(1);
  const weighted = cdd(0);
  const scratch = cdd(0);
  const index = cdd(0);
  let roundings = 1;
  for (let k = 1, previous = 1; k < MAX_TERMS; k++) {
    cddMul(term, cddShift(a, k - 1, scratch), term);
    cddMul(cddMul(term, cddShift(c, k - 1, scratch), term), step, term);
    cddAdd(weighted, term, weighted);
    index.re = k;
    cddAdd(sum, cddDiv(term, index, term), sum);
    const size = sizeOf(term);
    roundings += 4 * k * size;
    if (size * excess < WIDE_GOAL) {
      const rate = timesI(cddShift(cddScale(cddMul(constants.eta, inverse), -1), 1), omega);
      const slope = cddSub(cddMul(rate, sum), cddMul(weighted, inverse));
      const error = DD_ROUNDOFF * roundings + size * excess;
      const phase = timesI(cddSub(rho, cddMul(constants.eta, cddLog(cdd(2 * rho.re, 2 * rho.im)))), omega);
      return dress(constants.farPhase(omega), phase, [sum, slope], [error, error * (2 + k / radius)]);
    }
    if (!(size < 1e20) || (k > lastDip && size > previous)) break;
    previous = size;
  }
  return NO_PAIR;
}
