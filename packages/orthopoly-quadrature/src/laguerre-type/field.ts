// Reading the weight x^α e^−Q(x).
import { Ball, Exact, LOG2_10, misuse, outcomeToBig, readFunction, readRequest } from "@argand/complex-core/kernel";
import type { Precision } from "@argand/complex-core/kernel";
import type { BigComplex } from "@argand/complex-core/big";
import type { Job } from "../base/job.js";
import { readExactList, readExponent, readFields } from "../base/readers.js";

const MAX_DEGREE = 100;
const MAX_ALPHA = 1e4;
const MAX_CONSTANT = 1e12;

/** A field that has been checked. */
export interface FieldSpec {
  readonly alpha: Exact;
  /** Of a polynomial Q. The last is positive. */
  readonly coefficients?: readonly Exact[];
  /** Whether Q is known only through samples in doubles. */
  readonly isSampled: boolean;
  /** Q and Q′ at a point, to its precision. They are unknown where a callback's value is not finite. */
  value(x: Ball): Ball;
  slope(x: Ball): Ball;
}

export function horner(coefficients: readonly (Exact | Ball)[], x: Ball): Ball {
  return coefficients.reduceRight<Ball>((total, c) => total.mul(x).add(c), Ball.from(x.precision, 0));
}

/** A ball as `/big` hands it to a callback, at the ball's own precision. */
export function ballToBig(x: Ball): BigComplex {
  return outcomeToBig(readRequest(x.precision.caller, { digits: digitsOf(x.precision) }), x);
}

function digitsOf(precision: Precision): number {
  return Math.ceil(precision.bits / LOG2_10);
}

function isInfinite(value: unknown): boolean {
  const { re, im } = (typeof value === "number" ? { re: value } : (value ?? {})) as { re?: unknown; im?: unknown };
  return Math.abs(Number(re)) === Infinity || Math.abs(Number(im)) === Infinity;
}

function readCallback(job: Job, name: string, value: unknown): (x: Ball) => Ball {
  const callback = readFunction(job.caller, name, value) as (z: unknown, context?: object) => unknown;
  return (x) => {
    const { precision } = x;
    precision.spend(50);
    const result = job.isBig ? callback(ballToBig(x), { digits: digitsOf(precision) }) : callback(x.toComplex());
    if (!job.isBig && isInfinite(result)) return Ball.unknown(precision);
    const ball = Ball.from(precision, job.readComplex(`${name}(${x.toComplex().re})`, result));
    if (!x.isReal || x.re < 0n) return ball;
    if (ball.imaginary().log2Abs > Math.max(ball.log2Abs, 0) - 40) {
      throw new RangeError(`${job.caller}: ${name} must be real for x ≥ 0, but is not at x = ${x.toComplex().re}`);
    }
    return ball.real();
  };
}

/** `alpha` is given for the Hermite type, whose argument has none. */
export function readField(job: Job, value: unknown, alpha?: number): FieldSpec {
  const { caller } = job;
  const argument = alpha === undefined ? "field" : "potential";
  const fields: Record<string, unknown> = readFields(caller, argument, value, ["q"]);
  const known = ["q", ...(typeof fields.q === "function" ? ["qPrime"] : []), ...(alpha === undefined ? ["alpha"] : [])];
  const unknown = Object.keys(fields).find((key) => !known.includes(key));
  if (unknown) throw new TypeError(`${caller}: unknown key "${unknown}" in ${argument}; it takes ${known.join(", ")}`);
  const exponent = readExponent(job, "alpha", fields.alpha === undefined ? (alpha ?? 0) : fields.alpha);

  if (exponent.sub(MAX_ALPHA).re > 0n)
    throw new RangeError(misuse(caller, "alpha", `at most ${MAX_ALPHA}`, fields.alpha));

  if (typeof fields.q === "function") {
    const [q, slope] = [readCallback(job, "q", fields.q), readCallback(job, "qPrime", fields.qPrime)];
    // The callback sees x rounded to a double, which the derivative makes up for.
    const corrected = (x: Ball): Ball => {
      const rounded = x.toComplex();
      const rest = Number.isFinite(rounded.re + rounded.im) ? x.sub(rounded) : Ball.unknown(x.precision);
      return rest.isZero ? q(x) : q(x).add(slope(x).mul(rest));
    };
    return { alpha: exponent, isSampled: !job.isBig, value: job.isBig ? q : corrected, slope };
  }

  const coefficients = readExactList(job, "q", fields.q);
  while (coefficients.at(-1)?.isZero) coefficients.pop();
  const degree = coefficients.length - 1;
  if (degree < 1 || coefficients[degree].re < 0n) {
    throw new RangeError(`${caller}: the weight is not integrable: q must end in a positive coefficient of x, x², …`);
  }
  if (degree > MAX_DEGREE) throw new RangeError(misuse(caller, "the degree of q", `at most ${MAX_DEGREE}`, degree));
  if (coefficients[0].log2Abs > Math.log2(MAX_CONSTANT))
    throw new RangeError(`${caller}: q[0] must be at most 1e12 in modulus`);
  const derivative = coefficients.slice(1).map((c, k) => c.mul(k + 1));
  return {
    alpha: exponent,
    coefficients,
    isSampled: false,
    value: (x) => horner(coefficients, x),
    slope: (x) => horner(derivative, x),
  };
}
