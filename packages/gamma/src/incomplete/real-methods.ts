// The series and the fraction in real arithmetic, for positive a and x of everyday size, where neither cancels.
import { coarse, ROUNDOFF, wideLogReal } from "@argand/complex-core/kernel";
import { realGamma } from "../gamma/real-gamma.js";
import type { IncompleteForm } from "./form.js";

// Within these limits no factor overflows or underflows, and 1 − P loses at most five bits.
const LEAST_ORDER = 0.5;
const GREATEST_ORDER = 70;
const LEAST_X = 1e-3;
const GREATEST_X = 400;

// Within these, the roundings of the exponent a·log x − x add up to less than 2e-14.
const PLAIN_ORDER = 10;
const PLAIN_X = 50;

// Loops keep the order fixed, so the last Γ(a) is kept.
const lastOrder = { a: NaN, gamma: NaN };

export function isEverydayReal(a: number, x: number): boolean {
  return a >= LEAST_ORDER && a <= GREATEST_ORDER && x >= LEAST_X && x <= GREATEST_X;
}

/** Σ x^k/(a)_(k+1), two terms to a division. */
export function realRisingSeries(a: number, x: number): number {
  let term = 1;
  let sum = 1;
  for (let b = a + 2; term > 0.25 * ROUNDOFF * sum; b += 2) {
    const common = term * (x / ((b - 1) * b));
    term = common * x;
    sum += common * b + term;
  }
  return sum / a;
}

/**
 * Legendre's fraction for x > a + 1, by the differences of its convergents. It ends within 60 levels, far from overflow.
 * It need not be known better than a rounding error of `scale`.
 */
function realFraction(a: number, x: number, scale: number): number {
  const offset = x - a + 1;
  let last = 1;
  let denominator = offset;
  let casoratian = 1;
  let step = 1 / offset;
  let sum = step;
  for (let n = 1; Math.abs(step) > 0.25 * ROUNDOFF * (sum + scale); n++) {
    const factor = n * (n - a);
    const next = (offset + 2 * n) * denominator - factor * last;
    last = denominator;
    denominator = next;
    casoratian *= factor;
    step = casoratian / (last * denominator);
    sum += step;
  }
  return sum;
}

/** x^a·e^−x */
function realDampedPower(x: number, a: number): number {
  if (a < PLAIN_ORDER && x < PLAIN_X && x > 1) return Math.exp(a * Math.log(x) - x);
  const { re, reTail } = wideLogReal(x);
  const head = coarse(a) * re - coarse(x);
  const tail = (a - coarse(a)) * re - (x - coarse(x)) + a * reTail;
  const exponent = head + tail;
  return Math.exp(exponent) * (1 + (head - exponent + tail));
}

/** A form that is not scaled, where {@link isEverydayReal}. */
export function everydayIncomplete(a: number, x: number, form: IncompleteForm): number {
  if (a !== lastOrder.a) {
    lastOrder.a = a;
    lastOrder.gamma = realGamma(a);
  }
  const { gamma } = lastOrder;
  // The series has the cheaper terms, so it goes on a little past the median where no subtraction follows.
  const isUpper = x > (form.isUpper ? Math.max(a + 1, 2) : a + 4);
  const power = realDampedPower(x, a);
  const isComplement = isUpper !== form.isUpper;
  const found = power * (isUpper ? realFraction(a, x, isComplement ? gamma / power : 0) : realRisingSeries(a, x));
  const value = isComplement ? gamma - found : found;
  const reduced = form.isReduced ? (value / power) * Math.exp(-x) : value;
  return form.isRegularized ? reduced / gamma : reduced;
}
