// erfc of a moderate real x from its Taylor series at the nearest point of a grid, with no exponential and no division.
import { ROUNDER, SQRT_PI } from "@argand/complex-core/kernel";
import { factored } from "../factored.js";
import { REAL_ERFCX_FACTORS } from "./coefficients.generated.js";

/** Up to here twelve terms suffice: the next is (x/32)¹²/12!. */
export const GRID_LIMIT = 8;

const STEPS_PER_UNIT = 32;
const TERMS = 12;

let grid: Float64Array | undefined;

/** The coefficients follow from y″ = −2xy′. */
function fillGrid(): Float64Array {
  const c = new Float64Array(TERMS * (GRID_LIMIT * STEPS_PER_UNIT + 1));
  for (let row = 0; row < c.length; row += TERMS) {
    const x = row / TERMS / STEPS_PER_UNIT;
    const gaussian = Math.exp(-x * x);
    c[row] = x === 0 ? 1 : gaussian * factored(REAL_ERFCX_FACTORS, x);
    c[row + 1] = (-2 / SQRT_PI) * gaussian;
    for (let k = 0; k + 2 < TERMS; k++) {
      c[row + k + 2] = (-2 * (x * (k + 1) * c[row + k + 1] + k * c[row + k])) / ((k + 1) * (k + 2));
    }
  }
  return c;
}

/** For x from 0 to {@link GRID_LIMIT}. */
export function gridErfc(x: number): number {
  const c = (grid ??= fillGrid());
  const steps = x * STEPS_PER_UNIT + ROUNDER - ROUNDER;
  const row = TERMS * (steps | 0);
  const h = x - steps / STEPS_PER_UNIT;
  const square = h * h;
  const fourth = square * square;
  const low = c[row + 1] + h * c[row + 2] + square * (c[row + 3] + h * c[row + 4]);
  const middle = c[row + 5] + h * c[row + 6] + square * (c[row + 7] + h * c[row + 8]);
  const high = c[row + 9] + h * c[row + 10] + square * c[row + 11];
  return c[row] + h * (low + fourth * (middle + fourth * high));
}
