// The six integrals of one argument that are cut along the positive axis, in doubles. They differ only in their tables.
import { climb, complexPolynomial, complexSqrt, estimate, estimateExp, estimateMul } from "@argand/complex-core/kernel";
import { estimateToComplex, EULER_GAMMA, flipSign, logModulus, NO_ESTIMATE } from "@argand/complex-core/kernel";
import { ROUNDOFF, sinCos, type Complex, type Estimate } from "@argand/complex-core/kernel";
import type { ScalableFormula } from "./ball.js";

/**
 * The tables of a function f that is real on the negative axis. With r = √−z and g = γ + log(−z),
 * f = head(g) + r^h·(series(z) + g·logSeries(z)) near the origin, and f = r^power·e^z·Σ residue/(z − pole) elsewhere.
 */
export interface Tables {
  /** If it is odd then h = 1, and the integral is i·f. Otherwise h = 0, and it is f. */
  readonly power: number;
  /** Whether the factor e^z is there. */
  readonly isExponential: boolean;
  readonly head: readonly number[];
  readonly series: readonly number[];
  readonly logSeries: readonly number[];
  /** A real pole and its residue in turn, for the left half-plane outside the unit circle. */
  readonly left: readonly number[];
  /** The parts of a complex pole and of its residue in turn, for the first quadrant outside |z| = 2. The poles lie below the cut. */
  readonly right: readonly number[];
}

export interface Integral {
  readonly name: string;
  readonly tables: Tables;
  readonly formula: ScalableFormula;
}

// Between these values of |z|², nothing overflows.
const LEAST_NORM = 1e-290;
const GREATEST_NORM = 1e200;

// Up to this |Re z|, neither does the product with e^z.
const PLAIN_EXPONENT = 300;

// Reused by every call, so that hot paths allocate nothing.
const value = { re: 0.5, im: 0.5 };

function multiplyBy(re: number, im: number): void {
  const next = value.re * re - value.im * im;
  value.im = value.re * im + value.im * re;
  value.re = next;
}

function sumSeries({ power, head, series, logSeries }: Tables, x: number, y: number): void {
  const gRe = EULER_GAMMA + logModulus(x, y);
  const gIm = -Math.atan2(y, -x);
  const slope = complexPolynomial(logSeries, x, y);
  value.re = slope.re * gRe - slope.im * gIm;
  value.im = slope.re * gIm + slope.im * gRe;
  const sum = complexPolynomial(series, x, y);
  value.re += sum.re;
  value.im += sum.im;
  if (power & 1) {
    const root = complexSqrt(-x, -y);
    multiplyBy(root.re, root.im);
  }
  const { re, im } = complexPolynomial(head, gRe, gIm);
  value.re += re;
  value.im += im;
}

function sumLeftPoles(poles: readonly number[], x: number, y: number): void {
  let re = 0;
  let weights = 0;
  for (let k = poles.length - 2; k >= 0; k -= 2) {
    const distance = x - poles[k];
    const weight = poles[k + 1] / (distance * distance + y * y);
    re += weight * distance;
    weights += weight;
  }
  value.re = re;
  value.im = -y * weights;
}

function sumRightPoles(poles: readonly number[], x: number, y: number): void {
  let re = 0;
  let im = 0;
  for (let k = poles.length - 4; k >= 0; k -= 4) {
    const u = x - poles[k];
    const v = y - poles[k + 1];
    const inverse = 1 / (u * u + v * v);
    re += (poles[k + 2] * u + poles[k + 3] * v) * inverse;
    im += (poles[k + 3] * u - poles[k + 2] * v) * inverse;
  }
  value.re = re;
  value.im = im;
}

function sumPoles({ power, left, right }: Tables, x: number, y: number, norm: number): void {
  if (x <= 0) sumLeftPoles(left, x, y);
  else sumRightPoles(right, x, y);
  if (power === 0) return;
  const { re, im } = power & 1 ? complexSqrt(-x, -y) : { re: -x, im: -y };
  const size = power & 1 ? Math.sqrt(norm) : norm;
  if (power > 0) multiplyBy(re, im);
  else multiplyBy(re / size, -im / size);
}

/** Leaves the integral in `value`, and returns the multiple of z whose exponential it still lacks. */
function evaluate(tables: Tables, x: number, y: number, scaled: boolean): number {
  const height = Math.abs(y);
  const norm = x * x + y * y;
  const isNear = norm < (x > 0 ? 4 : 1);
  if (isNear) sumSeries(tables, x, height);
  else sumPoles(tables, x, height, norm);
  const im = flipSign(value.im, y);
  value.im = tables.power & 1 ? value.re : im;
  if (tables.power & 1) value.re = 0 - im;
  return tables.isExponential ? Number(!isNear) - Number(scaled) : 0;
}

function isInRange(x: number, y: number): boolean {
  const norm = x * x + y * y;
  return norm > LEAST_NORM && norm < GREATEST_NORM;
}

/** The integral over e^z, for an integral that has that factor. */
export function scaledEstimate(tables: Tables, x: number, y: number): Estimate {
  if (!isInRange(x, y)) return NO_ESTIMATE;
  const rate = evaluate(tables, x, y, true);
  const bare = estimate(value.re, value.im, 30 * ROUNDOFF);
  return rate === 0 ? bare : estimateMul(bare, estimateExp(-x, 0, -y, 0, 0));
}

/** Each tends to zero but for the factor e^z, times which it is about z^(−1 + power/2) and a constant phase. */
export function integralEdge({ power, isExponential }: Tables, { re: x, im: y }: Complex, scaled: boolean): Complex {
  if (Number.isNaN(x) || Number.isNaN(y)) return { re: NaN, im: NaN };
  if (scaled || !isExponential || x < Infinity) return { re: 0, im: 0 };
  if (!Number.isFinite(y)) return { re: Infinity, im: NaN };
  const size = power & 1 ? flipSign(Infinity, y) : Infinity;
  return { re: size * Math.cos(y), im: y === 0 ? 0 : size * Math.sin(y) };
}

/**
 * The imaginary part on the cut, for an integral with the factor e^z. The series are real there, so it comes from
 * `head` alone. The sum of poles would bury it in the rounding errors of the real part.
 */
function imaginaryOnCut({ power, head }: Tables, x: number, y: number, scaled: boolean): number {
  const { re, im } = complexPolynomial(head, EULER_GAMMA + Math.log(x), flipSign(-Math.PI, y));
  return (power & 1 ? re : im) * (scaled ? Math.exp(-x) : 1);
}

export function complexIntegral({ name, tables, formula }: Integral, x: number, y: number, scaled: boolean): Complex {
  const isOrdinary = isInRange(x, y) && (Math.abs(x) < 1e14 || scaled || !tables.isExponential);
  if (!isOrdinary) {
    const z = { re: x, im: y };
    return Number.isFinite(x) && Number.isFinite(y) ? climb(name, formula(scaled), z) : integralEdge(tables, z, scaled);
  }
  const rate = evaluate(tables, x, y, scaled);
  if (rate !== 0 && Math.abs(x) > PLAIN_EXPONENT) {
    Object.assign(value, estimateToComplex(estimateMul(estimate(value.re, value.im, 0), estimateExp(x, 0, y, 0, 0))));
  } else if (rate !== 0) {
    const size = Math.exp(rate * x);
    const { sin, cos } = sinCos(rate * y, 0);
    multiplyBy(size * cos, size * sin);
  }
  if (y === 0 && x > 0 && tables.isExponential) return { re: value.re, im: imaginaryOnCut(tables, x, y, scaled) };
  return { re: value.re, im: y === 0 && value.im === 0 ? y : value.im };
}
