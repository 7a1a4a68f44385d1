// The error functions of a real variable, from rational functions that were fitted on the real axis alone.
import { polynomial, SQRT_PI } from "@argand/complex-core/kernel";
import { factored } from "../factored.js";
import { ERF_SERIES, REAL_DAWSON_FACTORS, REAL_ERFCX_FACTORS } from "./coefficients.generated.js";
import { DAWSON_SERIES } from "./coefficients.generated.js";
import { timesRealGaussian } from "./gaussian.js";
import { SERIES_RADIUS } from "./quadrant.js";

// From here on erf rounds to 1, and erfc to 0.
const ERF_LIMIT = 6;
const ERFC_LIMIT = 28;

// From here on Dawson's integral is 1/2x.
const DAWSON_LIMIT = 1e8;

function positiveErfcx(x: number): number {
  return x === 0 ? 1 : factored(REAL_ERFCX_FACTORS, x);
}

export function realErfcx(x: number): number {
  return x < 0 ? timesRealGaussian(2, x, 1) - positiveErfcx(-x) : positiveErfcx(x);
}

export function realErfc(x: number): number {
  const size = Math.min(Math.abs(x), ERFC_LIMIT);
  const tail = timesRealGaussian(positiveErfcx(size), size, -1);
  // 2 − tail on the left, without a branch for scattered points to mispredict.
  return tail + 2 * +(x < 0) * (1 - tail);
}

export function realErf(x: number): number {
  const size = Math.min(Math.abs(x), ERF_LIMIT);
  if (size < SERIES_RADIUS) return x * polynomial(ERF_SERIES, x * x);
  return Math.sign(x) * (1 - Math.exp(-size * size) * factored(REAL_ERFCX_FACTORS, size));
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
