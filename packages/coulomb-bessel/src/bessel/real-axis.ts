// J, I and K of a moderate order at a moderate x > 0, in real arithmetic, where nothing can overflow. Each method
// gives NaN for what it leaves to the general ones.
import { dd, DD_ROUNDOFF, ddAdd, ddDiv, ddMul, ddProduct, estimateToComplex } from "@argand/complex-core/kernel";
import { ROUNDOFF, statistics, TOLERANCE } from "@argand/complex-core/kernel";
import { Kind } from "./connection.js";
import { Order } from "./form.js";
import { HANKEL_RADIUS } from "./hankel-expansion.js";
import { millerTerms } from "./miller.js";
import { realHankel } from "./real-hankel.js";
import { SERIES_LOSS } from "./power-series.js";

// A power by squaring costs up to a rounding error for each unit of the order.
const MAX_ORDER = 30;
const LEAST_ARGUMENT = 1e-6;
const MAX_ARGUMENT = 40;

// 2^−ν/Γ(1 + ν) at the last order.
const leading = { order: NaN, value: NaN };

/** (x/2)^ν/Γ(1 + ν). */
function leadingTerm(nu: number, x: number): number {
  if (leading.order !== nu) {
    leading.order = nu;
    leading.value = estimateToComplex(new Order(nu, 0).leading).re;
  }
  const whole = Math.round(nu);
  let value = leading.value * (nu === whole ? 1 : Math.exp((nu - whole) * Math.log(x)));
  for (let bits = whole, power = x; bits > 0; bits >>= 1, power *= power) if (bits & 1) value *= power;
  return value;
}

/** I for sign = 1 and J for sign = −1 (DLMF 10.25.2, 10.2.2). */
function powerSeries(nu: number, x: number, sign: number): number {
  const step = 0.25 * sign * x * x;
  let term = 1;
  let sum = 1;
  let absoluteSum = 1;
  for (let k = 1; Math.abs(term) > 0.25 * ROUNDOFF * absoluteSum; k++) {
    term *= step / (k * (nu + k));
    sum += term;
    absoluteSum += Math.abs(term);
  }
  return 2 * ROUNDOFF * absoluteSum < 0.7 * TOLERANCE * Math.abs(sum) ? sum * leadingTerm(nu, x) : NaN;
}

/** J beside a zero, by its series in double-double arithmetic. */
function wideSeries(nu: number, x: number): number {
  statistics.doubleDoubleCalls++;
  const step = ddProduct(-0.25 * x, x);
  let term = dd(1);
  let sum = term;
  let absoluteSum = 1;
  let k = 1;
  for (; Math.abs(term.hi) > Math.abs(sum.hi) * 1e-3; k++) {
    term = ddMul(term, ddDiv(step, ddAdd(ddProduct(k, nu), dd(k * k))));
    sum = ddAdd(sum, term);
    absoluteSum += Math.abs(term.hi);
  }
  // The terms now fall, and are too small beside the sum to need more than doubles.
  let tail = 0;
  for (let last = term.hi; Math.abs(last) > 0.25 * ROUNDOFF * Math.abs(sum.hi); k++) {
    tail += last *= step.hi / (k * (nu + k));
  }
  const value = sum.hi + tail;
  return k * DD_ROUNDOFF * absoluteSum < 0.5 * TOLERANCE * Math.abs(value) ? value * leadingTerm(nu, x) : NaN;
}

/** J by Miller's recurrence, with (x/2)^μ = Σ (μ + 2k)·Γ(μ + k)/k!·J_(μ+2k) (DLMF 10.23.15) for 0 ≤ μ < 1. */
function millerJ(nu: number, x: number): number {
  const whole = Math.floor(nu);
  const mu = nu - whole;
  let odd = 0;
  let even = 1;
  let sum = 0;
  let value = NaN;
  let neighbour = NaN;
  // Past the turning point, J falls under a rounding error within about 12x^⅓ orders: at most 19 + 0.7x.
  const start = Math.ceil(0.5 * Math.max(1.7 * x + 19, nu + 16));
  for (let k = start; k > 0; k--) {
    const order = mu + 2 * k;
    sum = sum * ((mu + k) / (k + 1)) + order * even;
    odd = ((2 * order) / x) * even - odd;
    even = ((2 * order - 2) / x) * odd - even;
    if (k - 1 === whole >> 1) {
      value = whole & 1 ? odd : even;
      neighbour = whole & 1 ? even : odd;
    }
  }
  const envelope = x > nu ? Math.abs(value) + 1.5 * Math.abs(neighbour) : Math.abs(value);
  if (!(ROUNDOFF * (8 + x) * envelope < 0.7 * TOLERANCE * Math.abs(value))) return wideSeries(nu, x);
  // The leading term of ν over that of μ.
  let rise = 1;
  for (let k = 1; k <= whole; k++) rise *= (0.5 * x) / (mu + k);
  return ((value / (sum + even)) * leadingTerm(nu, x)) / rise;
}

/** e^x·K by the recurrences of `miller.ts` and `neighbours.ts`, whose terms are all positive here. */
function millerK(nu: number, x: number): number {
  const steps = Math.round(nu);
  const mu = nu - steps;
  const first = (0.5 - mu) * (0.5 + mu);
  let term = 1;
  let later = 0;
  let sum = 1;
  for (let k = first === 0 ? 1 : millerTerms(36, 0, x, x); k > 1; k--) {
    const weight = k / (k * (k - 1) + first);
    const earlier = 2 * (k + x) * weight * term - (k + 1) * weight * later;
    later = term;
    term = earlier;
    sum += term;
  }
  const top = 2 * ((1 + x) * term - later);
  let value = top;
  let next = ((mu + 0.5 + x) * top - first * term) / x;
  for (let k = 1; k <= steps; k++) {
    const raised = ((2 * (mu + k)) / x) * next + value;
    value = next;
    next = raised;
  }
  return (value / (top + first * sum)) * Math.sqrt((0.5 * Math.PI) / x);
}

/** J, Y, I or K, or NaN. */
export function realAxisValue(kind: Kind, nu: number, x: number, scaled: boolean): number {
  const far = x >= HANKEL_RADIUS ? realHankel(kind, nu, x, scaled) : NaN;
  if (!Number.isNaN(far) || !(nu >= 0 && nu <= MAX_ORDER && x > LEAST_ARGUMENT && x < MAX_ARGUMENT)) return far;
  if (kind === Kind.I) return powerSeries(nu, x, 1) * (scaled ? Math.exp(-x) : 1);
  if (kind === Kind.K) return 2 * x > SERIES_LOSS ? millerK(nu, x) * (scaled ? 1 : Math.exp(-x)) : NaN;
  if (kind !== Kind.J) return NaN;
  return x * x <= SERIES_LOSS * Math.sqrt(x * x + 4 * nu * nu) ? powerSeries(nu, x, -1) : millerJ(nu, x);
}
