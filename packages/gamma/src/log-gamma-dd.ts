// log Γ in double-double arithmetic, for exponents and phases that are built from it.
import { cdd, cddAdd, cddDiv, cddLog, cddMul, cddScale, cddShift, cddSub } from "@argand/complex-core/kernel";
import { DD_PI, DD_ROUNDOFF, ddScale, modulus, TWO_PI, type ComplexDD } from "@argand/complex-core/kernel";
import { BERNOULLI, BERNOULLI_LOW } from "./zeta/coefficients.generated.js";

export const LOG_TWO_PI: ComplexDD = { re: 1.8378770664093456, reLo: -7.756588316134483e-17, im: 0, imLo: 0 };

// From this modulus on, this many terms of Stirling's series leave an error under 1e-30.
const RADIUS = 24;
const TERMS = 14;

// There is no reflection, so the left half-plane costs a product for each unit.
const LEAST_REAL_PART = -2000;

function stirlingDD(w: ComplexDD): ComplexDD {
  const inverse = cddDiv(cdd(1), w);
  const inverseSquare = cddMul(inverse, inverse);
  const sum = cdd(0);
  const coefficient = cdd(0);
  for (let j = TERMS - 1; j >= 0; j--) {
    coefficient.re = BERNOULLI[j];
    coefficient.reLo = BERNOULLI_LOW[j];
    cddAdd(cddScale(cddMul(sum, inverseSquare, sum), (2 * j + 1) * (2 * j + 2), sum), coefficient, sum);
  }
  const main = cddSub(cddMul(cddShift(w, -0.5), cddLog(w)), w);
  return cddAdd(main, cddAdd(cddMul(sum, inverse), cddScale(LOG_TWO_PI, 0.5)));
}

/** log Γ(z), from above on its cut, and its absolute error. The error is not finite at a pole or out of range. */
export function logGammaDD(z: ComplexDD): { value: ComplexDD; error: number } {
  const radius = modulus(z.re, z.im);
  const gap = modulus(z.re - Math.round(z.re) + z.reLo, z.im);
  if (!(z.re > LEAST_REAL_PART && radius < 1e100 && (z.re > 0.5 || gap > 1e-100)))
    return { value: cdd(NaN), error: NaN };
  const shift = Math.max(0, Math.ceil(Math.sqrt(Math.max(0, RADIUS * RADIUS - z.im * z.im)) - z.re));
  const value = stirlingDD(cddShift(z, shift));
  const factor = cdd(0);
  for (let k = 0; k < shift;) {
    const product = cdd(1);
    let phase = 0;
    for (; k < shift && Math.abs(product.re) + Math.abs(product.im) < 1e100; k++) {
      cddMul(product, cddShift(z, k, factor), product);
      phase += Math.atan2(z.im + 0, factor.re);
    }
    // The sum of the factors' phases tells which branch of the product's logarithm is meant.
    const log = cddLog(product);
    const { hi, lo } = ddScale(DD_PI, 2 * Math.round((phase - log.im) / TWO_PI));
    cddSub(value, cddAdd(log, { re: 0, reLo: 0, im: hi, imLo: lo }), value);
  }
  return { value, error: 8 * DD_ROUNDOFF * (radius + RADIUS) * (3 + Math.log(radius + RADIUS)) };
}
