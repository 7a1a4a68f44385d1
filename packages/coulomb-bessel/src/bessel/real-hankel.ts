// Hankel's expansions for a real order and a large positive argument, in real arithmetic (DLMF 10.17.3–4, 10.40.1–2).
import { dd, DD_PI, DD_ROUNDOFF, ddAdd, ddDiv, ddMul, ddProduct, ddScale } from "@argand/complex-core/kernel";
import { ddSinCos, ddSub, ROUNDOFF, sinCos, sinCosPi, statistics, TOLERANCE } from "@argand/complex-core/kernel";
import { isModified, Kind } from "./connection.js";
import { hankelError } from "./hankel-expansion.js";

// The terms rise to about e^(ν²/2x). Past this limit on ν²/x, they cancel too much.
const SPREAD_LIMIT = 6;

// Past this e^x nears overflow.
const EXPONENT_LIMIT = 700;

/** J or Y beside a zero, where the sums cancel to about `size`. Only the terms above that need double-doubles. */
function besideZero(kind: Kind, nu: number, x: number, size: number): number {
  if (x > 1e14) return NaN;
  statistics.doubleDoubleCalls++;
  const square = ddProduct(nu, nu);
  const sums = [dd(1), dd(0)];
  let term = dd(1);
  let absoluteSum = 1;
  let k = 1;
  for (; Math.abs(term.hi) > size && k <= 2 * x; k++) {
    term = ddMul(term, ddDiv(ddSub(square, dd((k - 0.5) * (k - 0.5))), ddProduct(k & 1 ? 2 * k : -2 * k, x)));
    sums[k & 1] = ddAdd(sums[k & 1], term);
    absoluteSum += Math.abs(term.hi);
  }
  const tails = [0, 0];
  let last = term.hi;
  let tailSize = 0;
  for (; Math.abs(last) > ROUNDOFF * size && k <= 2 * x; k++) {
    last *= ((nu - k + 0.5) * (nu + k - 0.5)) / ((k & 1 ? 2 * k : -2 * k) * x);
    tails[k & 1] += last;
    tailSize += Math.abs(last);
  }
  const [sin, cos] = ddSinCos(ddSub(dd(x), ddScale(ddMul(DD_PI, dd(nu, kind === Kind.J ? 0.5 : 1.5)), 0.5)));
  const value = ddSub(ddMul(sums[0], cos), ddMul(sums[1], sin)).hi + (tails[0] * cos.hi - tails[1] * sin.hi);
  const error = DD_ROUNDOFF * (8 * absoluteSum + 8 * x) + 16 * ROUNDOFF * tailSize + 4 * Math.abs(last);
  return error <= 0.5 * TOLERANCE * Math.abs(value) ? value * Math.sqrt(2 / Math.PI / x) : NaN;
}

/** J, Y, I or K at x ≥ 18, and NaN where the expansion cannot vouch for it. */
export function realHankel(kind: Kind, nu: number, x: number, scaled: boolean): number {
  if (kind === Kind.H1 || kind === Kind.H2 || x > 1e300) return NaN;
  const isWave = !isModified(kind);
  if (!(nu * nu <= SPREAD_LIMIT * x)) return NaN;
  // Two terms a turn. For J and Y the pairs alternate in sign.
  const step = 0.5 / x;
  const pairStep = isWave ? -step : step;
  let term = 1;
  let even = 1;
  let odd = 0;
  let absoluteSum = 0;
  for (let k = 1; Math.abs(term) > 0.2 * ROUNDOFF && k < 2 * x; k += 2) {
    const scale = 1 / (k * (k + 1));
    const first = term * ((nu - k + 0.5) * (nu + k - 0.5) * (k + 1) * scale * step);
    term = first * ((nu - k - 0.5) * (nu + k + 0.5) * k * scale * pairStep);
    odd += first;
    even += term;
    absoluteSum += Math.abs(first) + Math.abs(term);
  }
  const error = 2 * ROUNDOFF + hankelError(absoluteSum, Math.abs(term));
  if (isWave) {
    // The phase is x − (ν/2 + ¼)π, and a quarter turn less for Y.
    const { sin: orderSin, cos: orderCos } = sinCosPi(0.5 * nu);
    const { sin, cos } = sinCos(x, 0);
    const re = cos * orderCos + sin * orderSin;
    const im = sin * orderCos - cos * orderSin;
    const value = kind === Kind.J ? even * (re + im) - odd * (im - re) : even * (im - re) + odd * (re + im);
    const size = Math.abs(value);
    return 1.5 * error <= TOLERANCE * size ? value / Math.sqrt(Math.PI * x) : besideZero(kind, nu, x, size + 1e-17);
  }
  const sum = kind === Kind.K ? even + odd : even - odd;
  if (!(error <= TOLERANCE * sum) || (!scaled && x > EXPONENT_LIMIT)) return NaN;
  if (kind === Kind.K) return sum * Math.sqrt((0.5 * Math.PI) / x) * (scaled ? 1 : Math.exp(-x));
  return (sum / Math.sqrt(2 * Math.PI * x)) * (scaled ? 1 : Math.exp(x));
}
