// Sums of one or two terms weight·z^power·e^(rate·z)·series, as `src/confluent/kernel-plan.ts` describes them.
import { AREA_BYTES, countDeclined, INPUT, loadIm, loadRe, parameter } from "@argand/complex-core/simd/chunk";
import { scalarParameter, storePair, storeResults } from "@argand/complex-core/simd/chunk";
import { ROUNDOFF, TOLERANCE } from "@argand/complex-core/simd/constants";
import { cosine, exp, sinCos, sine } from "@argand/complex-core/simd/exponential";
import { logHead, logTail, phaseHead, phaseTail, wideLog } from "@argand/complex-core/simd/logarithm";
import { above, below, choose, coarse, flipSign, minus, modulus, norm, plus } from "@argand/complex-core/simd/vector";
import { productIm, productRe, shift, splat, sumError, times, timesPlus } from "@argand/complex-core/simd/vector";
import { ERRORS, SUMS, sumSeries } from "./confluent-series";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

const TERM_COUNT: i32 = 0;
const REACH: i32 = 1;
const WIDTH: i32 = 2;
const RATE: i32 = 3;
const FIRST_TERM: i32 = 4;
const TERM_SIZE: i32 = 8 + 2 * 2048;

// Within a term. The weight is followed by its error, and the power has the four parts of a double-double.
const WEIGHT: i32 = 0;
const POWER: i32 = 3;
const REFLECTION_LIMIT: i32 = 7;
const TABLES: i32 = 8;

/** The sum so far, and its absolute error. */
const TOTALS: usize = memory.data(AREA_BYTES, 16);
const TOTAL_ERRORS: usize = memory.data(AREA_BYTES, 16);

/** Multiplies SUMS by z^power·e^(rate·z), as `powerTimesExp` does. */
function factorPass(count: i32, power: i32): void {
  const powerRe = parameter(power);
  const powerIm = parameter(power + 2);
  const reHead = coarse(powerRe);
  const imHead = coarse(powerIm);
  const reRest = plus(minus(powerRe, reHead), parameter(power + 1));
  const imRest = plus(minus(powerIm, imHead), parameter(power + 3));
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const x = loadRe(INPUT, point, next);
    const y = loadIm(INPUT, point, next);
    wideLog(x, f64x2.abs(y));
    const angle = flipSign(phaseHead, y);
    const angleTail = flipSign(phaseTail, y);
    const size = productRe(reHead, imHead, logHead, angle);
    const phase = productIm(reHead, imHead, logHead, angle);
    const sizeTail = plus(productRe(reRest, imRest, logHead, angle), productRe(powerRe, powerIm, logTail, angleTail));
    const phaseRest = plus(productIm(reRest, imRest, logHead, angle), productIm(powerRe, powerIm, logTail, angleTail));
    const growth = times(x, parameter(RATE));
    const turn = times(y, parameter(RATE));
    const exponent = plus(size, growth);
    const isInRange = v128.and(below(f64x2.abs(exponent), 200), above(norm(x, y), 1e-200));
    const factor = choose(isInRange, exp(exponent, plus(sizeTail, sumError(size, growth, exponent))), splat(NaN));
    sinCos(plus(phase, turn), plus(phaseRest, sumError(phase, turn, plus(phase, turn))));
    const re = times(loadRe(SUMS, point, next), factor);
    const im = times(loadIm(SUMS, point, next), factor);
    // On the real axis only the scalar code knows whether a small imaginary part is zero.
    const isDoubtful = v128.and(f64x2.eq(y, splat(0)), f64x2.ne(sine, splat(0)));
    storePair(
      SUMS,
      point,
      next,
      choose(isDoubtful, splat(NaN), productRe(re, im, cosine, sine)),
      productIm(re, im, cosine, sine),
    );
  }
}

function addTerm(count: i32, weight: i32): void {
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const sumRe = loadRe(SUMS, point, next);
    const sumIm = loadIm(SUMS, point, next);
    const re = productRe(sumRe, sumIm, parameter(weight), parameter(weight + 1));
    const im = productIm(sumRe, sumIm, parameter(weight), parameter(weight + 1));
    const error = shift(plus(loadRe(ERRORS, point, next), parameter(weight + 2)), 6 * ROUNDOFF);
    storePair(TOTALS, point, next, plus(loadRe(TOTALS, point, next), re), plus(loadIm(TOTALS, point, next), im));
    v128.store(TOTAL_ERRORS + point, timesPlus(modulus(re, im), error, v128.load(TOTAL_ERRORS + point)));
  }
}

export function combination(count: i32): i32 {
  memory.fill(TOTALS, 0, AREA_BYTES);
  memory.fill(TOTAL_ERRORS, 0, AREA_BYTES);
  const terms = i32(scalarParameter(TERM_COUNT));
  // Two terms may cancel, so each needs more room.
  const allowance = (terms === 1 ? 0.85 : 0.1) * TOLERANCE;
  for (let term = FIRST_TERM; term < FIRST_TERM + terms * TERM_SIZE; term += TERM_SIZE) {
    sumSeries(
      count,
      term + TABLES,
      scalarParameter(term + REFLECTION_LIMIT),
      scalarParameter(REACH),
      scalarParameter(WIDTH),
      allowance,
    );
    if (scalarParameter(RATE) !== 0 || scalarParameter(term + POWER) !== 0 || scalarParameter(term + POWER + 2) !== 0)
      factorPass(count, term + POWER);
    addTerm(count, term + WEIGHT);
  }
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const re = loadRe(TOTALS, point, next);
    const im = loadIm(TOTALS, point, next);
    const size = norm(re, im);
    const error = v128.load(TOTAL_ERRORS + point);
    const isInRange = v128.and(above(size, 1e-250), below(size, 1e250));
    const isAccurate = f64x2.le(times(error, error), times(size, splat(TOLERANCE * TOLERANCE)));
    const zero = flipSign(splat(0), loadIm(INPUT, point, next));
    storeResults(point, next, re, choose(f64x2.eq(im, zero), zero, im), v128.and(isInRange, isAccurate));
  }
  return countDeclined(count);
}
