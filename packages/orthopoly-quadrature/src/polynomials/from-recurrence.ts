import type { Complex, ComplexLike } from "@argand/complex-core";
import { Ball, ballSqrt, cdd, checkOptions, estimate, estimateDiv } from "@argand/complex-core/kernel";
import { estimateToComplex, Exact, isAccurate, misuse, NO_ESTIMATE, readComplex } from "@argand/complex-core/kernel";
import { readFlag, readInteger, settle, type Estimate, type Precision } from "@argand/complex-core/kernel";
import { readColumns, readDoubles } from "../base/readers.js";
import type { Recurrence, RecurrenceLike } from "../base/types.js";
import { wideProduct } from "./double-double.js";
import { farPoint, isModerate, MAX_DEGREE, recursionEstimate } from "./evaluate.js";

export interface PolynomialOptions {
  /** Takes the orthonormal polynomial in place of the monic one. It needs n + 1 terms, with positive β. */
  normalized?: boolean;
  /** The order of the derivative to take. The default is 0. */
  derivative?: number;
}

/** A checked call, with the terms that it needs. Those are not yet checked. */
interface Query extends Recurrence<unknown[]>, Required<PolynomialOptions> {
  readonly degree: number;
}

const CALLER = "orthoPolynomial";

export function readQuery(recurrence: unknown, n: unknown, options: PolynomialOptions | undefined): Query {
  const degree = readInteger(CALLER, "n", n, 0, MAX_DEGREE);
  const normalized = readFlag(CALLER, "normalized", options?.normalized);
  const derivative = readInteger(CALLER, "derivative", options?.derivative ?? 0, 0, MAX_DEGREE);
  const count = normalized ? degree + 1 : degree;
  const columns = readColumns(CALLER, "recurrence", recurrence, ["alpha", "beta"], count);
  const [alpha, beta] = columns.map((items) => {
    const needed: unknown[] = [];
    for (let k = 0; k < count; k++) needed.push(items[k]);
    return needed;
  });
  return { alpha, beta, degree, normalized, derivative };
}

export function refuseBeta(k: number, beta: number): never {
  throw new RangeError(misuse(CALLER, `recurrence.beta[${k}]`, "positive", beta));
}

/** The recurrence on Taylor coefficients at z, as far as the derivative needs. */
export function ballOrthoPolynomial(
  precision: Precision,
  { degree, normalized, derivative }: Query,
  { alpha, beta }: Recurrence<ArrayLike<Exact | number>>,
  z: Exact,
): Ball {
  const [zero, one] = [Ball.from(precision, 0), Ball.from(precision, 1)];
  if (derivative > degree) return zero;
  let before: Ball[] = [];
  let last = [one];
  for (let k = 0; k < degree; k++) {
    const [offset, pull] = [Ball.from(precision, z.sub(alpha[k])), Ball.from(precision, beta[k])];
    const next: Ball[] = [];
    for (let j = Math.max(0, derivative - (degree - 1 - k)); j <= Math.min(derivative, k + 1); j++) {
      next[j] = offset
        .mul(last[j] ?? zero)
        .sub(pull.mul(before[j] ?? zero))
        .add(last[j - 1] ?? zero);
    }
    [before, last] = [last, next];
  }
  let [value, norm] = [last[derivative], one];
  for (let j = 2; j <= derivative; j++) value = value.mul(j);
  for (let k = 0; normalized && k <= degree; k++) norm = norm.mul(beta[k]);
  return normalized ? value.div(ballSqrt(norm)) : value;
}

function quickValue({ degree, normalized }: Query, { alpha, beta }: Recurrence, z: Complex): Estimate {
  const isInRange = (x: number): boolean => Math.abs(x) < 1e24 && (x === 0 || Math.abs(x) > 1e-24);
  if (!isModerate(z) || !alpha.every(isInRange) || !beta.every((x, k) => k === 0 || isInRange(x))) return NO_ESTIMATE;
  const [zero, minusOne] = [cdd(0), cdd(-1)];
  const coefficients = { a: cdd(z.re, z.im), b: minusOne, c: zero, d: minusOne, before: zero, cancelled: zero };
  const lists = { u: alpha, v: beta };
  const monic = recursionEstimate({ coefficients, n: degree, factorial: false, descending: false, lists });
  if (!normalized) return monic;
  const { re, exponent } = wideProduct(degree, (k) => beta[k]);
  const half = Math.floor(exponent / 2);
  return estimateDiv(monic, estimate(Math.sqrt(re * 2 ** (exponent - 2 * half)) * Math.sqrt(beta[0]), 0, 0, half));
}

/**
 * The monic polynomial p_n(z) of a recurrence, the orthonormal one, or a derivative of either.
 *
 * @example
 * orthoPolynomial(hermiteRecurrence(3), 3, 2); // ≈ 5.000
 * orthoPolynomial(hermiteRecurrence(3), 3, 2, { derivative: 1 }); // ≈ 10.500
 */
export function orthoPolynomial(
  recurrence: RecurrenceLike,
  n: number,
  z: ComplexLike,
  options?: PolynomialOptions,
): Complex {
  checkOptions(CALLER, options, ["normalized", "derivative"]);
  const query = readQuery(recurrence, n, options);
  const alpha = readDoubles(CALLER, "recurrence.alpha", query.alpha);
  const beta = readDoubles(CALLER, "recurrence.beta", query.beta);
  if (query.normalized) beta.forEach((value, k) => value > 0 || refuseBeta(k, value));
  const point = readComplex(CALLER, "z", z);
  if (Number.isNaN(point.re) || Number.isNaN(point.im)) return { re: NaN, im: NaN };

  const fast = query.derivative === 0 ? quickValue(query, { alpha, beta }, point) : NO_ESTIMATE;
  if (isAccurate(fast)) return estimateToComplex(fast);
  const exact = Number.isFinite(point.re) && Number.isFinite(point.im) ? Exact.from(point) : farPoint(point);
  return settle(CALLER, (precision) => ballOrthoPolynomial(precision, query, { alpha, beta }, exact));
}
