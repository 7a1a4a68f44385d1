// J, Y, I and K of the orders 0 and 1 for x > 0: series under 2 (DLMF 10.8.1, 10.31.1), and polynomials beyond.
// Each gives NaN for what it leaves to the general methods.
import { polynomial, sinCos } from "@argand/complex-core/kernel";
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

/** M·sin(x − quarters·π/4 + α), from the modulus and phase (DLMF 10.18.4). As α is small, zeros cost few digits. */
function wave(n: number, x: number, quarters: number): number {
  if (!(x < PHASE_LIMIT)) return NaN;
  const inverse = 1 / x;
  const isFar = x >= NEAR_LIMIT;
  const t = isFar ? 128 * inverse * inverse - 1 : nearVariable(x);
  const phases =
    n === 0 ? (isFar ? table.PHASE_0_FAR : table.PHASE_0_NEAR) : isFar ? table.PHASE_1_FAR : table.PHASE_1_NEAR;
  const moduli =
    n === 0 ? (isFar ? table.MODULUS_0_FAR : table.MODULUS_0_NEAR) : isFar ? table.MODULUS_1_FAR : table.MODULUS_1_NEAR;
  const lag = polynomial(phases, t) * inverse;
  const modulus = polynomial(moduli, t) * Math.sqrt(inverse);
  const { sin } = sinCos(x - quarters * QUARTER_PI_HEAD, lag - quarters * QUARTER_PI_TAIL);
  return Math.abs(sin) > CANCELLATION_LIMIT * Math.abs(lag) ? modulus * sin : NaN;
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
  return n === 0 ? -wave(0, x, 3) : wave(1, x, 1);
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
