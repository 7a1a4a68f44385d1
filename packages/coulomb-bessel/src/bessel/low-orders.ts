// J, Y, I and K of the orders 0 and 1 for x > 0: series under 2 (DLMF 10.8.1, 10.31.1), and polynomials beyond.
// Each gives NaN for what it leaves to the general methods.
import { polynomial, ROUNDER } from "@argand/complex-core/kernel";
import * as table from "./low-orders.generated.js";

const SERIES_LIMIT = 2;
const NEAR_LIMIT = 8;

// Outside these, x/2 is subnormal, e^x nears overflow, and the phase is past the reach of the short reduction.
const LEAST_ARGUMENT = 1e-300;
const EXPONENT_LIMIT = 700;
const PHASE_LIMIT = 5e5;

// π/4 as 33 bits, whose small multiples come off x exactly, and the rest.
const QUARTER_PI_HEAD = 0.7853981633670628;
const QUARTER_PI_TAIL = 3.038550253253096e-11;

// Beside a zero, an error of a few roundings in a term is too much once the sum is under this share of the term.
const CANCELLATION_LIMIT = 0.02;
const PHASE_CANCELLATION_LIMIT = 0.05;

function nearVariable(x: number): number {
  return (3 * (x - 4)) / (x + 4);
}

/** I for sign = 1 and J for sign = −1. */
function firstKindSeries(n: number, x: number, sign: number): number {
  const sum = polynomial(n === 0 ? table.SERIES_0 : table.SERIES_1, 0.25 * sign * x * x);
  return n === 0 ? sum : 0.5 * x * sum;
}

/** (−1)^(n+1)·K for sign = 1, and πY/2 for sign = −1. */
function secondKindSeries(n: number, x: number, sign: number): number {
  if (!(x > LEAST_ARGUMENT)) return NaN;
  const sum = polynomial(n === 0 ? table.LOG_SERIES_0 : table.LOG_SERIES_1, 0.25 * sign * x * x);
  const logarithmic = Math.log(0.5 * x) * firstKindSeries(n, x, sign);
  const value = n === 0 ? logarithmic - sum : logarithmic - 0.5 * x * sum + sign / x;
  return Math.abs(value) > CANCELLATION_LIMIT * Math.abs(logarithmic) ? value : NaN;
}

/** Twelve terms by Estrin's scheme, whose chains of dependent steps are short. */
function twelveTerms(c: readonly number[], t: number): number {
  const u = t * t;
  const v = u * u;
  const low = c[0] + t * c[1] + u * (c[2] + t * c[3]);
  const middle = c[4] + t * c[5] + u * (c[6] + t * c[7]);
  return low + v * (middle + v * (c[8] + t * c[9] + u * (c[10] + t * c[11])));
}

/** M·sin(x − quarters·π/4 + α), from the modulus and phase (DLMF 10.18.4). As α is small, zeros cost few digits. */
function wave(n: number, x: number, quarters: number): number {
  const inverse = 1 / x;
  let lag: number;
  let modulus: number;
  if (x >= NEAR_LIMIT) {
    const t = 128 * inverse * inverse - 1;
    lag = twelveTerms(n === 0 ? table.PHASE_0_FAR : table.PHASE_1_FAR, t) * inverse;
    modulus = twelveTerms(n === 0 ? table.MODULUS_0_FAR : table.MODULUS_1_FAR, t);
  } else {
    const t = nearVariable(x);
    lag = polynomial(n === 0 ? table.PHASE_0_NEAR : table.PHASE_1_NEAR, t) * inverse;
    modulus = polynomial(n === 0 ? table.MODULUS_0_NEAR : table.MODULUS_1_NEAR, t);
  }
  // Without α, which is under 0.18, the nearest multiple of π is known before the polynomials are.
  const halfTurns = x * (1 / Math.PI) - 0.25 * quarters + ROUNDER - ROUNDER;
  const count = 4 * halfTurns + quarters;
  const r = x - count * QUARTER_PI_HEAD - count * QUARTER_PI_TAIL + lag;
  if (!(x < PHASE_LIMIT && Math.abs(r) > PHASE_CANCELLATION_LIMIT * Math.abs(lag) + 1e-12 * x)) return NaN;
  return (1 - 2 * (halfTurns & 1)) * modulus * Math.sqrt(inverse) * r * twelveTerms(table.SINE, r * r);
}

/** e^(sign·x)/√x times a polynomial, or without the exponential if `scaled`. */
function exponential(
  near: readonly number[],
  far: readonly number[],
  x: number,
  sign: number,
  scaled: boolean,
): number {
  const value = (x < NEAR_LIMIT ? polynomial(near, nearVariable(x)) : polynomial(far, 16 / x - 1)) / Math.sqrt(x);
  if (scaled) return value;
  return x < EXPONENT_LIMIT ? value * Math.exp(sign * x) : NaN;
}

export function lowOrderJ(n: number, x: number): number {
  if (x < SERIES_LIMIT) return firstKindSeries(n, x, -1);
  return wave(n, x, 2 * n - 1);
}

export function lowOrderY(n: number, x: number): number {
  return x < SERIES_LIMIT ? (2 / Math.PI) * secondKindSeries(n, x, -1) : wave(n, x, 2 * n + 1);
}

export function lowOrderI(n: number, x: number, scaled: boolean): number {
  if (x < SERIES_LIMIT) return firstKindSeries(n, x, 1) * (scaled ? Math.exp(-x) : 1);
  return n === 0
    ? exponential(table.GROWING_0_NEAR, table.GROWING_0_FAR, x, 1, scaled)
    : exponential(table.GROWING_1_NEAR, table.GROWING_1_FAR, x, 1, scaled);
}

export function lowOrderK(n: number, x: number, scaled: boolean): number {
  if (x < SERIES_LIMIT) return (2 * n - 1) * secondKindSeries(n, x, 1) * (scaled ? Math.exp(x) : 1);
  return n === 0
    ? exponential(table.DECAYING_0_NEAR, table.DECAYING_0_FAR, x, -1, scaled)
    : exponential(table.DECAYING_1_NEAR, table.DECAYING_1_FAR, x, -1, scaled);
}
