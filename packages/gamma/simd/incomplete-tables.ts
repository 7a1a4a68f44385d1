// The parameters of `src/incomplete/kernel-plan.ts`, and the tables that the kernel derives from the order.
import { scalarParameter } from "@argand/complex-core/simd/chunk";

export const A_RE: i32 = 0;
export const A_IM: i32 = 1;
/** The complex factor of a method's value, and the complex value of which the other function is the complement. */
export const FACTOR: i32 = 2;
export const WHOLE: i32 = 4;
export const GAMMA_ERROR: i32 = 6;
export const IS_UPPER: i32 = 7;
export const IS_REDUCED: i32 = 8;
/** Whether the value is real on the positive and on the negative axis. */
export const IS_REAL_RIGHT: i32 = 9;
export const IS_REAL_LEFT: i32 = 10;

/** Ring j holds the points with ⌊2√|z|⌋ = j. */
export const RINGS: i32 = 18;

/** The series run in z over this, which keeps their coefficients in range. */
export const UNIT: f64 = 32;

export const MAX_LEVELS: i32 = 120;
const MAX_TERMS: i32 = 280;

/** A coefficient takes three doubles: re, im and modulus. The rising series comes first, then the alternating one. */
export const SERIES_BYTES: i32 = 24 * MAX_TERMS;
export const SERIES: usize = memory.data(2 * SERIES_BYTES, 16);

/** The terms that each series needs in each ring; 0 if they are too many. */
export const TERMS: usize = memory.data(2 * 4 * RINGS);

/** Level n takes five doubles: 1/(n + 1), (n − a)/(n + 1), and (1 − a)ₙ/(n + 1)!. */
export const LEVELS: usize = memory.data(40 * MAX_LEVELS, 16);

let tabulatedRe: f64 = NaN;
let tabulatedIm: f64 = NaN;

function storeCoefficient(address: usize, re: f64, im: f64): void {
  store<f64>(address, re);
  store<f64>(address, im, 8);
  store<f64>(address, abs(re) + abs(im), 16);
}

/** Up to the last term that matters on the outer edge of a ring. */
function countTerms(series: usize, ring: i32): i32 {
  const radius = f64((ring + 1) * (ring + 1)) / (4 * UNIT);
  let power: f64 = 1;
  let sum: f64 = 0;
  let count = 0;
  for (let k = 0; k < MAX_TERMS && power > 1e-280; k++) {
    const size = power * load<f64>(series + 24 * k, 16);
    sum += size;
    if (!(size < 1e-17 * sum)) count = k + 1;
    power *= radius;
  }
  return count < MAX_TERMS - 10 ? count : 0;
}

export function tabulate(): void {
  const aRe = scalarParameter(A_RE);
  const aIm = scalarParameter(A_IM);
  if (aRe === tabulatedRe && aIm === tabulatedIm) return;
  tabulatedRe = aRe;
  tabulatedIm = aIm;
  let re: f64 = 1;
  let im: f64 = 0;
  let signedPower: f64 = 1;
  for (let k = 0; k < MAX_TERMS; k++) {
    const b = aRe + k;
    const inverseRe = b / (b * b + aIm * aIm);
    const inverseIm = -aIm / (b * b + aIm * aIm);
    const nextRe = re * inverseRe - im * inverseIm;
    const nextIm = re * inverseIm + im * inverseRe;
    storeCoefficient(SERIES + 24 * k, nextRe, nextIm);
    storeCoefficient(SERIES + SERIES_BYTES + 24 * k, signedPower * inverseRe, signedPower * inverseIm);
    re = UNIT * nextRe;
    im = UNIT * nextIm;
    signedPower = (-UNIT * signedPower) / (k + 1);
  }
  for (let region = 0; region < 2 * RINGS; region++) {
    store<i32>(TERMS + 4 * region, countTerms(SERIES + SERIES_BYTES * (region / RINGS), region % RINGS));
  }
  re = 1;
  im = 0;
  for (let n = 1; n < MAX_LEVELS; n++) {
    const factorRe = (n - aRe) / (n + 1);
    const factorIm = -aIm / (n + 1);
    const nextRe = re * factorRe - im * factorIm;
    im = re * factorIm + im * factorRe;
    re = nextRe;
    const level = LEVELS + 40 * n;
    store<f64>(level, 1.0 / (n + 1));
    store<f64>(level, factorRe, 8);
    store<f64>(level, factorIm, 16);
    store<f64>(level, re, 24);
    store<f64>(level, im, 32);
  }
}
