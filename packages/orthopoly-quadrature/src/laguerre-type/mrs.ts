// The Mhaskar–Rakhmanov–Saff number b: the mean of xQ′(x) over the arcsine distribution on [0, b] is 2n.
import { Ball, ballSinCosPi, Exact, type Precision } from "@argand/complex-core/kernel";
import { toBalls } from "../base/readers.js";
import { horner, type FieldSpec } from "./field.js";
import { changesSign, findRoot, type Sample } from "./root.js";

// The search for the largest root goes down in steps of this ratio.
const SCAN_RATIO = 0.9375;

const MOST_NODES = 1024;
const MOST_DOUBLINGS = 1000;

// Samples in doubles are trusted to this many bits.
const SAMPLE_BITS = 50;

/** b ↦ Σ k q_k A_k b^k − 2n, with A_k = C(2k, k)/4^k, as coefficients. */
function mrsEquation(q: readonly Ball[], n: number): Ball[] {
  let moment = Ball.from(q[0].precision, 1);
  return q.map((c, k) => (k === 0 ? moment.mul(-2 * n) : c.mul(k).mul((moment = moment.mul(2 * k - 1).div(2 * k)))));
}

/** The largest solution for a polynomial. */
function polynomialMrs(q: readonly Ball[], n: number): Ball {
  const { precision } = q[0];
  const equation = mrsEquation(q, n);
  const sample = (b: Ball): Sample => [b, horner(equation, b)];
  // Past this bound the leading term outweighs the negative ones.
  const top = equation[equation.length - 1].log2Abs;
  const bounds = equation.map((c, k) => (c.re < 0n ? (c.log2Abs - top) / (equation.length - 1 - k) : -Infinity));
  const isMonotone = equation.slice(1).every(({ re }) => re >= 0n);
  let above = sample(Ball.from(precision, 1).scaled(Math.ceil(Math.max(...bounds)) + 1));
  for (;;) {
    const below = sample(above[0].mul(isMonotone ? 0.5 : SCAN_RATIO));
    if (changesSign(below, above)) return findRoot((b) => horner(equation, b), below, above, precision.bits - 8);
    above = below;
  }
}

/** cos(πj/count) for j from 0 to count. */
function cosines(precision: Precision, count: number): Ball[] {
  const step = ballSinCosPi(precision, Exact.ratio(1, count))[1].scaled(1);
  const values = [Ball.from(precision, 1), step.scaled(-1)];
  for (let j = 2; j <= count; j++) values.push(values[j - 1].mul(step).sub(values[j - 2]));
  return values;
}

/** The samples of f at the extrema of T_count on [0, b], with the two at the ends halved. */
function chebyshevSamples(f: (x: Ball) => Ball, b: Ball, cosine: readonly Ball[]): Ball[] {
  const last = cosine.length - 1;
  return cosine.map((c, j) => f(j === last ? b.mul(0) : c.add(1).mul(b).scaled(-1)).scaled(j % last === 0 ? -1 : 0));
}

function callbackBits(field: FieldSpec, precision: Precision): number {
  return field.isSampled ? SAMPLE_BITS : precision.bits - 24;
}

/** The solution for callbacks, by the trapezoidal rule. Undefined if that does not converge, as for a singular Q. */
function callbackMrs(field: FieldSpec, precision: Precision, n: number): Ball | undefined {
  const bits = callbackBits(field, precision);
  const excess = (b: Ball, cosine: readonly Ball[]): Ball =>
    chebyshevSamples((x) => (x.isZero ? x : field.slope(x).mul(x)), b, cosine)
      .reduce((total, term) => total.add(term))
      .div(cosine.length - 1)
      .sub(2 * n);
  let guess = Ball.from(precision, 1);
  for (let count = 16; count <= MOST_NODES; count *= 2) {
    const cosine = cosines(precision, count);
    const sample = (b: Ball): Sample => [b, excess(b, cosine)];
    let [near, far] = [sample(guess), sample(guess)];
    for (
      let step = 0, ratio = count === 16 ? 2 : 1.001;
      !changesSign(near, far);
      step++, ratio = Math.min(2, ratio ** 4)
    ) {
      if (step === MOST_DOUBLINGS || !far[1].isKnown) {
        throw new RangeError(
          `${precision.caller}: x·qPrime(x) must be finite, and must pass from below 2n to above it`,
        );
      }
      [near, far] = [far, sample(far[1].re < 0n ? far[0].mul(ratio) : far[0].div(ratio))];
    }
    if (!far[1].isKnown || !near[1].isKnown) precision.giveUp("qPrime overflows");
    guess = findRoot((b) => excess(b, cosine), near, far, bits);
    if (excess(guess, cosines(precision, 2 * count)).log2Abs < Math.log2(2 * n) - bits + 2) return guess;
  }
  return undefined;
}

export function mrsNumberAt(field: FieldSpec, precision: Precision, n: number): Ball | undefined {
  return field.coefficients
    ? polynomialMrs(toBalls(precision, field.coefficients), n)
    : callbackMrs(field, precision, n);
}

/** The Chebyshev coefficients of Q on [0, b], down to the noise of its samples. */
function interpolate(field: FieldSpec, b: Ball): Ball[] | undefined {
  const bits = callbackBits(field, b.precision) + 2;
  for (let count = 32; count <= MOST_NODES / 2; count *= 2) {
    const cosine = cosines(b.precision, count);
    const samples = chebyshevSamples(field.value, b, cosine);
    if (!samples.every((sample) => sample.isKnown)) return undefined;
    const coefficients = cosine.map((_, k) =>
      samples
        .reduce(
          (total, sample, j) => total.add(sample.mul(cosine[count - Math.abs(((j * k) % (2 * count)) - count)])),
          b.mul(0),
        )
        .div(k === 0 ? count : count / 2),
    );
    const noise = Math.max(...samples.map((sample) => sample.log2Abs)) - bits;
    while (coefficients.length > 2 && coefficients[coefficients.length - 1].log2Abs < noise) coefficients.pop();
    if (coefficients.length < 0.75 * count) return coefficients;
  }
  return undefined;
}

/** The coefficients in powers of x of Σ c_k T_k(2x/b − 1), by Clenshaw's recurrence on polynomials. */
function toPowers(c: readonly Ball[], b: Ball): Ball[] {
  const zero = b.mul(0);
  let [last, before] = [c.map(() => zero), c.map(() => zero)];
  for (let k = c.length - 1; k >= 0; k--) {
    const next = last.map((x, j) =>
      (last[j - 1] ?? zero)
        .scaled(1)
        .sub(x)
        .scaled(k > 0 ? 1 : 0)
        .sub(before[j]),
    );
    next[0] = next[0].add(c[k]);
    [last, before] = [next, last];
  }
  return last.map((x, j) => x.div(b.power(j)));
}

/** A polynomial that is Q, or stands for it on [0, b], and its own MRS number. */
export interface PolynomialField {
  readonly q: readonly Ball[];
  readonly b: Ball;
}

/** Undefined if no polynomial of moderate degree can stand for a callback. */
export function polynomialFields(field: FieldSpec, n: number): (precision: Precision) => PolynomialField | undefined {
  let fitted: { b: Ball; c: Ball[] | undefined } | undefined;
  return (precision) => {
    if (field.coefficients) {
      const q = toBalls(precision, field.coefficients);
      return { q, b: polynomialMrs(q, n) };
    }
    // Samples in doubles cannot be improved, so every run sees the same polynomial.
    if (!fitted || !field.isSampled) {
      const b = callbackMrs(field, precision, n);
      fitted = b && { b, c: interpolate(field, b) };
    }
    if (!fitted?.c) return undefined;
    // Powers of x cancel by 3 + √8 a degree.
    const wide = precision.raised(2.6 * fitted.c.length);
    const b = Ball.from(wide, fitted.b);
    const q = toPowers(toBalls(wide, fitted.c), b);
    const equation = mrsEquation(q, n);
    const [below, above] = [1 - 1e-6, 1 + 1e-6].map((ratio): Sample => [b.mul(ratio), horner(equation, b.mul(ratio))]);
    if (!changesSign(below, above)) throw new RangeError(`${precision.caller}: qPrime is not the derivative of q`);
    return { q, b: findRoot((x) => horner(equation, x), below, above, precision.bits) };
  };
}
