// The Boys function on the positive axis, where quantum chemistry needs it most: F_m(x₀ − h) = Σ F_(m+k)(x₀)·h^k/k!
// from a grid of x₀, whose rows are computed when they are first needed.
import { ROUNDER, SQRT_PI } from "@argand/complex-core/kernel";
import { realRisingSeries } from "../incomplete/real-methods.js";

const GREATEST_ORDER = 64;

// With |h| ≤ 1/16, nine terms leave an error under 5e-17.
const NODES_PER_UNIT = 8;
const ROW_LENGTH = GREATEST_ORDER + 9;

// From here on, for every such order, the part of the integral beyond u = 1 is under a rounding error.
const TABLE_END = 170;

// Up to here none of these orders underflows.
const GREATEST_X = 1e5;

const rows: (Float64Array | undefined)[] = /* @__PURE__ */ new Array(NODES_PER_UNIT * TABLE_END + 1);

function fillRow(node: number): Float64Array {
  const x = node / NODES_PER_UNIT;
  const decay = Math.exp(-x);
  const row = new Float64Array(ROW_LENGTH);
  row[ROW_LENGTH - 1] = 0.5 * decay * realRisingSeries(ROW_LENGTH - 0.5, x);
  for (let m = ROW_LENGTH - 2; m >= 0; m--) row[m] = (2 * x * row[m + 1] + decay) / (2 * m + 1);
  return (rows[node] = row);
}

export function isTabulated(m: number, x: number): boolean {
  return m <= GREATEST_ORDER && x >= 0 && x < GREATEST_X;
}

/** Γ(m + ½)/(2x^(m+½)) */
function farBoys(m: number, x: number): number {
  let value = (0.5 * SQRT_PI) / Math.sqrt(x);
  for (let k = 0; k < m; k++) value *= (k + 0.5) / x;
  return value;
}

/** F_m(x) where {@link isTabulated}. */
export function tabulatedBoys(m: number, x: number): number {
  if (x >= TABLE_END) return farBoys(m, x);
  const node = (NODES_PER_UNIT * x + ROUNDER - ROUNDER) | 0;
  const f = rows[node] ?? fillRow(node);
  const h = node / NODES_PER_UNIT - x;
  const square = h * h;
  const low = f[m + 1] + h * (f[m + 2] * (1 / 2)) + square * (f[m + 3] * (1 / 6) + h * (f[m + 4] * (1 / 24)));
  const high =
    f[m + 5] * (1 / 120) + h * (f[m + 6] * (1 / 720)) + square * (f[m + 7] * (1 / 5040) + h * (f[m + 8] * (1 / 40320)));
  return f[m] + h * (low + square * square * high);
}

/** Writes F_0(x), …, F_mMax(x) to every `width`-th place, where {@link isTabulated}. All terms are positive downward. */
export function fillTabulated(out: Float64Array, width: number, mMax: number, x: number): void {
  const decay = 0.5 * Math.exp(-x);
  let value = tabulatedBoys(mMax, x);
  out[width * mMax] = value;
  for (let m = mMax - 1; m >= 0; m--) {
    const inverse = 1 / (m + 0.5);
    out[width * m] = value = value * (x * inverse) + decay * inverse;
  }
}
