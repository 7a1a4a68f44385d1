// The error functions of a real variable, from rational functions that were fitted on the real axis alone.
import { polynomial, SQRT_PI } from "@argand/complex-core/kernel";
import { factored } from "../factored.js";
import { DAWSON_SERIES, ERF_SERIES, REAL_DAWSON_FACTORS, REAL_ERFCX_FACTORS } from "./coefficients.generated.js";
import { timesRealGaussian } from "./gaussian.js";
import { SERIES_RADIUS } from "./quadrant.js";
import { GRID_LIMIT, gridErfc } from "./taylor-grid.js";

// From here on Dawson's integral is 1/2x.
const DAWSON_LIMIT = 1e8;

function positiveErfcx(x: number): number {
  return x === 0 ? 1 : factored(REAL_ERFCX_FACTORS, x);
}

export function realErfcx(x: number): number {
  return x < 0 ? timesRealGaussian(2, x, 1) - positiveErfcx(-x) : positiveErfcx(x);
}

function farErfc(x: number): number {
  return x < 0 ? 2 : timesRealGaussian(positiveErfcx(x), x, -1);
}

export function realErfc(x: number): number {
  const size = Math.abs(x);
  if (!(size < GRID_LIMIT)) return farErfc(x);
  const tail = gridErfc(size);
  // 2 − tail on the left, without a branch for scattered points to mispredict.
  return tail + 2 * +(x < 0) * (1 - tail);
}

export function realErf(x: number): number {
  const size = Math.abs(x);
  if (size < SERIES_RADIUS) return x * polynomial(ERF_SERIES, x * x);
  return size < GRID_LIMIT ? (x / size) * (1 - gridErfc(size)) : Math.sign(x);
}

export function realDawson(x: number): number {
  const size = Math.abs(x);
  if (size < SERIES_RADIUS) return x * polynomial(DAWSON_SERIES, x * x);
  return size > DAWSON_LIMIT ? 0.5 / x : x * factored(REAL_DAWSON_FACTORS, x * x);
}

export function realErfi(x: number): number {
  if (Math.abs(x) < SERIES_RADIUS) return x * polynomial(ERF_SERIES, -x * x);
  return Math.abs(x) === Infinity ? x : timesRealGaussian((2 / SQRT_PI) * realDawson(x), x, 1);
}
