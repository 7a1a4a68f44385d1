// The recurrence of a data set in double-doubles. Each point is added to the Jacobi matrix by plane rotations, in their
// rational form (Gragg and Harrod). Unlike Stieltjes's procedure, this is not upset by outliers.
import { Ball, dd, exponentOf, productError, sumError, timesPowerOfTwo } from "@argand/complex-core/kernel";
import type { DoubleDouble, Precision } from "@argand/complex-core/kernel";
import { ddToBall, jitter } from "../base/double-double.js";
import type { Job } from "../base/job.js";
import type { BallRecurrence, Rule } from "../base/types.js";

const POINTS_PER_REPORT = 4096;

// Below this, relative to the whole, the low part of a double-double has underflowed.
const LEAST_BETA = 1e-250;

// The arithmetic is done in place, on pairs of doubles in one array, so that a million points allocate nothing.
// These are the places of the point, of the squares of the entry that is chased down the matrix and of the last
// rotation's cosine and sine, of the last change to the diagonal, and of scratch. Then come α and β, term by term.
const X = 0;
const BULGE = 2;
const COS = 4;
const SIN = 6;
const SHIFT = 8;
const FIRST = 10;
const SECOND = 12;
const THIRD = 14;
const TERMS = 16;

function storeCell(cells: Float64Array, to: number, hi: number, lo: number): void {
  cells[to] = hi + lo;
  cells[to + 1] = sumError(hi, lo, hi + lo);
}

function addCells(cells: Float64Array, to: number, a: number, b: number, sign: number): void {
  const sum = cells[a] + sign * cells[b];
  storeCell(cells, to, sum, sumError(cells[a], sign * cells[b], sum) + (cells[a + 1] + sign * cells[b + 1]));
}

function multiplyCells(cells: Float64Array, to: number, a: number, b: number): void {
  const product = cells[a] * cells[b];
  storeCell(
    cells,
    to,
    product,
    productError(cells[a], cells[b], product) + (cells[a] * cells[b + 1] + cells[a + 1] * cells[b]),
  );
}

function divideCells(cells: Float64Array, to: number, a: number, b: number): void {
  const quotient = cells[a] / cells[b];
  const product = quotient * cells[b];
  const rest = cells[a] - product - productError(quotient, cells[b], product) + cells[a + 1] - quotient * cells[b + 1];
  storeCell(cells, to, quotient, rest / cells[b]);
}

/** Adds the point X of weight BULGE to the measure. Each term depends only on the earlier ones, so n are enough. */
function addPoint(cells: Float64Array): void {
  cells.fill(0, COS, FIRST);
  cells[COS] = 1;
  for (let alpha = TERMS, beta = TERMS + 2; alpha < cells.length; alpha += 4, beta += 4) {
    // The next bulge, should the sine vanish.
    if (cells[BULGE] === 0) multiplyCells(cells, THIRD, SIN, beta);
    addCells(cells, FIRST, beta, BULGE, 1);
    multiplyCells(cells, SECOND, COS, FIRST);
    if (cells[FIRST] > 0) {
      divideCells(cells, COS, beta, FIRST);
      divideCells(cells, SIN, BULGE, FIRST);
    } else {
      cells.fill(0, COS, SHIFT);
      cells[COS] = 1;
    }
    cells[beta] = cells[SECOND];
    cells[beta + 1] = cells[SECOND + 1];
    addCells(cells, FIRST, alpha, X, -1);
    multiplyCells(cells, FIRST, FIRST, SIN);
    multiplyCells(cells, SECOND, SHIFT, COS);
    addCells(cells, alpha, alpha, SHIFT, 1);
    addCells(cells, SHIFT, FIRST, SECOND, -1);
    addCells(cells, alpha, alpha, SHIFT, -1);
    if (cells[BULGE] === 0) {
      cells.copyWithin(BULGE, THIRD, TERMS);
    } else {
      divideCells(cells, BULGE, SHIFT, SIN);
      multiplyCells(cells, BULGE, BULGE, SHIFT);
    }
  }
}

/** n terms for positive weights. Those that it cannot hold are unknown, and a second run must check the rest. */
export function quickRecurrence(job: Job, precision: Precision, { nodes, weights }: Rule, n: number): BallRecurrence {
  const [unit, mass] = [nodes, weights].map((list) =>
    exponentOf(list.reduce((most, x) => Math.max(most, Math.abs(x)), 5e-324)),
  );
  const stretch = jitter(precision);
  const cells = new Float64Array(TERMS + 4 * n);
  precision.spendUnits(nodes.length * n);
  for (let j = 0; j < nodes.length; j++) {
    if (j % POINTS_PER_REPORT === 0) job.progress("recurrence", j / nodes.length);
    const [x, w] = [timesPowerOfTwo(nodes[j], -unit), timesPowerOfTwo(weights[j], -mass)];
    storeCell(cells, X, x * stretch, productError(x, stretch, x * stretch));
    storeCell(cells, BULGE, w * stretch, productError(w, stretch, w * stretch));
    addPoint(cells);
  }
  const [alpha, beta] = [TERMS, TERMS + 2].map((at) =>
    Array.from({ length: n }, (_, k) => dd(cells[at + 4 * k], cells[at + 4 * k + 1])),
  );
  const length = (value: DoubleDouble): Ball => ddToBall(precision, value).div(stretch).scaled(unit);
  return {
    alpha: alpha.map(length),
    beta: beta.map((value, k) => {
      if (!(value.hi > LEAST_BETA)) return Ball.unknown(precision);
      return k === 0 ? length(value).scaled(mass - unit) : length(value).div(stretch).scaled(unit);
    }),
  };
}
