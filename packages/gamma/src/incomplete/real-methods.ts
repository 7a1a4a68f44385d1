// The series and the fraction in real arithmetic, for positive a and x of everyday size, where neither cancels.
import { coarse, ROUNDOFF, wideLogReal } from "@argand/complex-core/kernel";
import { realGamma } from "../gamma/real-gamma.js";
import type { IncompleteForm } from "./form.js";

// Within these limits no factor overflows or underflows, and 1 − P loses at most five bits.
const LEAST_ORDER = 0.5;
const GREATEST_ORDER = 70;
const LEAST_X = 1e-3;
const GREATEST_X = 600;

// Loops keep the order fixed, so the last Γ(a) is kept.
const lastOrder = { a: NaN, gamma: NaN };

export function isEverydayReal(a: number, x: number): boolean {
  return a >= LEAST_ORDER && a <= GREATEST_ORDER && x >= LEAST_X && x <= GREATEST_X;
}

/** Σ x^k/(a)_(k+1), two terms to a division. */
function realRisingSeries(a: number, x: number): number {
  let term = 1;
  let sum = 1;
  for (let b = a + 2; term > 0.25 * ROUNDOFF * sum; b += 2) {
    const common = term * (x / ((b - 1) * b));
    term = common * x;
    sum += common * b + term;
  }
  return sum / a;
}

/** Legendre's fraction for x > a + 1, by the differences of its convergents. It ends within 60 levels, far from overflow. */
function realFraction(a: number, x: number): number {
  const offset = x - a + 1;
  let last = 1;
  let denominator = offset;
  let casoratian = 1;
  let step = 1 / offset;
  let sum = step;
  for (let n = 1; Math.abs(step) > 0.25 * ROUNDOFF * sum; n++) {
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

/** x^a·e^−w */
function realDampedPower(x: number, a: number, w: number): number {
  const { re, reTail } = wideLogReal(x);
  const head = coarse(a) * re - coarse(w);
  const tail = (a - coarse(a)) * re - (w - coarse(w)) + a * reTail;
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
  const sum = isUpper ? realFraction(a, x) : realRisingSeries(a, x);
  const found = sum * (form.isReduced ? Math.exp(-x) : realDampedPower(x, a, x));
  const value = isUpper === form.isUpper ? found : (form.isReduced ? gamma * realDampedPower(x, -a, 0) : gamma) - found;
  return form.isRegularized ? value / gamma : value;
}
