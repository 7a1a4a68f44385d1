// The series of I and of K at the origin, as in `src/bessel`. Each starts the term.
import { parameter, scalarParameter } from "@argand/complex-core/simd/chunk";
import { ROUNDOFF } from "@argand/complex-core/simd/constants";
import { cosine, exp, expMinusOne, sinCos, sine } from "@argand/complex-core/simd/exponential";
import { atan2, log, logHead, logTail, phaseHead, phaseTail, wideLog } from "@argand/complex-core/simd/logarithm";
import { above, choose, coarse, flipSign, minus, modulus, norm, over, plus } from "@argand/complex-core/simd/vector";
import { productIm, productRe, scale, shift, splat, times, timesPlus } from "@argand/complex-core/simd/vector";
import { FRACTION, GAMMA_PARTS, LEADING, ORDER, SERIES_TABLE, SERIES_TERMS } from "./bessel-layout";
import { multiplyByExp, multiplyTerm, startTerm, termError, termIm, termRe } from "./total";

/** K at the order μ + 1, from the last call of `temmePair`. */
export let temmeNextRe: v128 = f64x2(0, 0);
export let temmeNextIm: v128 = f64x2(0, 0);

// Up to this whole order, w^n is cheaper by multiplication than by a logarithm.
const MULTIPLIED_ORDER: f64 = 8;

export function seriesTerms(block: i32, radius: f64): i32 {
  return i32(scalarParameter(block + SERIES_TERMS + i32(2 * radius)));
}

/** The sum of the series of I, without its leading term. */
export function seriesSum(block: i32, terms: i32, x: v128, y: v128): void {
  const squareRe = times(minus(x, y), plus(x, y));
  const squareIm = scale(times(x, y), 2);
  const squareSize = norm(x, y);
  let re = splat(0);
  let im = splat(0);
  let size = splat(0);
  for (let at = block + SERIES_TABLE + 3 * (terms - 1); at >= block + SERIES_TABLE; at -= 3) {
    const nextRe = minus(timesPlus(re, squareRe, parameter(at)), times(im, squareIm));
    im = timesPlus(im, squareRe, timesPlus(re, squareIm, parameter(at + 1)));
    re = nextRe;
    size = timesPlus(size, squareSize, parameter(at + 2));
  }
  startTerm(re, im, scale(shift(over(scale(size, 2), modulus(re, im)), 0.8 * terms), ROUNDOFF));
}

/** Multiplies the term by (w/2)^n/Γ(n + 1). */
export function multiplyByLeadingTerm(block: i32, x: v128, y: v128): void {
  const n = scalarParameter(block + ORDER);
  if (scalarParameter(block + ORDER + 1) === 0 && n === floor(n) && n <= MULTIPLIED_ORDER) {
    for (let k = 0; k < i32(n); k++) multiplyTerm(x, y);
  } else {
    wideLog(x, f64x2.abs(y));
    const phase = flipSign(phaseHead, y);
    const phaseRest = flipSign(phaseTail, y);
    const a = parameter(block + ORDER);
    const b = parameter(block + ORDER + 1);
    const aRest = minus(a, coarse(a));
    const bRest = minus(b, coarse(b));
    multiplyByExp(
      productRe(coarse(a), coarse(b), logHead, phase),
      plus(productRe(aRest, bRest, logHead, phase), productRe(a, b, logTail, phaseRest)),
      productIm(coarse(a), coarse(b), logHead, phase),
      plus(productIm(aRest, bRest, logHead, phase), productIm(a, b, logTail, phaseRest)),
    );
  }
  multiplyTerm(parameter(block + LEADING), parameter(block + LEADING + 1));
  startTerm(termRe, termIm, plus(termError, parameter(block + LEADING + 2)));
}

/** Starts the term as K at the real order μ, by Temme's series. */
export function temmePair(block: i32, terms: i32, x: v128, y: v128): void {
  const mu = scalarParameter(block + FRACTION);
  const even = scalarParameter(block + GAMMA_PARTS);
  const odd = scalarParameter(block + GAMMA_PARTS + 1);
  const gammaPlus = 1 / (even + mu * odd);
  const gammaMinus = 1 / (even - mu * odd);
  const logRe = scale(log(scale(norm(x, y), 0.25)), -0.5);
  const logIm = f64x2.neg(atan2(y, x));
  let slopeRe = logRe;
  let slopeIm = logIm;
  let pRe = splat(0.5);
  let pIm = splat(0);
  let qRe = pRe;
  let qIm = pIm;
  let coshRe = splat(1);
  let coshIm = pIm;
  const power = scale(logRe, mu);
  if (abs(mu) >= 1e-20) {
    const large = exp(f64x2.abs(power), splat(0));
    const small = over(splat(1), large);
    const sinh = flipSign(times(scale(expMinusOne, 0.5), shift(small, 1)), power);
    const cosh = scale(plus(large, small), 0.5);
    sinCos(scale(logIm, mu), splat(0));
    slopeRe = scale(times(sinh, cosine), 1 / mu);
    slopeIm = scale(times(cosh, sine), 1 / mu);
    coshRe = times(cosh, cosine);
    coshIm = times(sinh, sine);
    const pSize = scale(choose(above(power, 0), large, small), 0.5 * gammaPlus);
    const qSize = scale(choose(above(power, 0), small, large), 0.5 * gammaMinus);
    pRe = times(pSize, cosine);
    pIm = times(pSize, sine);
    qRe = times(qSize, cosine);
    qIm = f64x2.neg(times(qSize, sine));
  }
  let fRe = scale(minus(scale(slopeRe, even), scale(coshRe, odd)), gammaPlus * gammaMinus);
  let fIm = scale(minus(scale(slopeIm, even), scale(coshIm, odd)), gammaPlus * gammaMinus);

  const stepRe = scale(times(minus(x, y), plus(x, y)), 0.25);
  const stepIm = scale(times(x, y), 0.5);
  let powerRe = splat(1);
  let powerIm = splat(0);
  let re = fRe;
  let im = fIm;
  let raisedRe = pRe;
  let raisedIm = pIm;
  for (let k: f64 = 1; k < terms; k++) {
    const weight = 1 / (k * (k - mu) * (k + mu));
    fRe = scale(plus(scale(fRe, k), plus(pRe, qRe)), weight);
    fIm = scale(plus(scale(fIm, k), plus(pIm, qIm)), weight);
    pRe = scale(pRe, (k + mu) * weight);
    pIm = scale(pIm, (k + mu) * weight);
    qRe = scale(qRe, (k - mu) * weight);
    qIm = scale(qIm, (k - mu) * weight);
    const nextRe = productRe(powerRe, powerIm, stepRe, stepIm);
    powerIm = productIm(powerRe, powerIm, stepRe, stepIm);
    powerRe = nextRe;
    re = plus(re, productRe(powerRe, powerIm, fRe, fIm));
    im = plus(im, productIm(powerRe, powerIm, fRe, fIm));
    const hRe = minus(pRe, scale(fRe, k));
    const hIm = minus(pIm, scale(fIm, k));
    raisedRe = plus(raisedRe, productRe(powerRe, powerIm, hRe, hIm));
    raisedIm = plus(raisedIm, productIm(powerRe, powerIm, hRe, hIm));
  }
  const inverse = over(splat(2), norm(x, y));
  temmeNextRe = times(productRe(raisedRe, raisedIm, x, f64x2.neg(y)), inverse);
  temmeNextIm = times(productIm(raisedRe, raisedIm, x, f64x2.neg(y)), inverse);
  // The cancellation is under e^(|w| + Re w), which this quadratic exceeds in the region of the series.
  const reach = plus(modulus(x, y), x);
  const roundings = timesPlus(scale(reach, 4), reach, shift(scale(f64x2.abs(power), 3), 10));
  startTerm(re, im, scale(roundings, ROUNDOFF));
}
