// The top rung: run a formula on balls, raising the precision until the balls are narrow enough or the work runs out.
import { flipSign, type Complex, type ComplexLike } from "../complex.js";
import { statistics } from "../statistics.js";
import { Ball } from "./ball.js";
import { Exact } from "./exact.js";
import { Precision } from "./precision.js";

/** What a formula gives: a ball, or an edge value such as {@link POLE}, which is returned as it is. */
export type Outcome = Ball | Readonly<Complex>;

/** A function's general implementation. */
export type Formula = (precision: Precision, ...args: Exact[]) => Outcome;

export const POLE: Readonly<Complex> = { re: Infinity, im: 0 };
export const NEGATIVE_POLE: Readonly<Complex> = { re: -Infinity, im: 0 };
export const UNDEFINED: Readonly<Complex> = { re: NaN, im: NaN };

/** About a second. */
export const DOUBLE_WORK_LIMIT = 8e6;

/** Enough for the roundings of most formulas, so that they run once. */
export const GUARD_BITS = 32;

/** The bits that must be right in a value that is to be rounded to a double. */
export const DOUBLE_BITS = 56;

const BELOW_SUBNORMALS = -1076;

/** The limit of z^power at 0, for a power that is not zero. `sign` is that of its coefficient, where that is known. */
export function powerAtOrigin(precision: Precision, power: Exact, sign = 1): Outcome {
  if (power.re > 0n) return Ball.from(precision, 0);
  return power.re < 0n ? { re: sign * Infinity, im: 0 } : UNDEFINED;
}

/**
 * Repeats `compute` until `missingBits` of its result is at most zero. It is infinite if no digit is right yet.
 */
export function refine<T>(
  first: Precision,
  compute: (precision: Precision) => T,
  missingBits: (result: T) => number,
): T {
  for (let precision = first; ;) {
    const result = compute(precision);
    const missing = missingBits(result);
    if (missing <= 0) return result;
    // Growing by at least a quarter keeps the total work within a multiple of the last run.
    precision = precision.raised(missing < Infinity ? Math.max(missing + 24, precision.bits / 4) : precision.bits);
  }
}

/** How many more bits a ball needs to have `target` right. */
export function shortfall(ball: Ball, target: number): number {
  return ball.accurateBits > 2 ? target - ball.accurateBits : Infinity;
}

function doubleShortfall(outcome: Outcome): number {
  // No precision can certify a zero, but in doubles it is enough to be below the least subnormal.
  return outcome instanceof Ball && !(outcome.log2Bound < BELOW_SUBNORMALS) ? shortfall(outcome, DOUBLE_BITS) : 0;
}

function outcomeToComplex(outcome: Outcome): Complex {
  if (!(outcome instanceof Ball)) return { re: outcome.re, im: outcome.im };
  const { re, im } = outcome.toComplex();
  // A part that is only noise must not show, least of all as an overflow.
  return { re: outcome.real().containsZero ? 0 : re, im: outcome.imaginary().containsZero ? 0 : im };
}

/** Several values, each right to double precision. */
export function settleAll(caller: string, compute: (precision: Precision) => readonly Outcome[]): Complex[] {
  statistics.bigCalls++;
  const first = Precision.start(caller, DOUBLE_BITS + GUARD_BITS, DOUBLE_WORK_LIMIT);
  const worst = (outcomes: readonly Outcome[]): number =>
    outcomes.reduce((most, x) => Math.max(most, doubleShortfall(x)), 0);
  return refine(first, compute, worst).map(outcomeToComplex);
}

/** One value, right to double precision. */
export function settle(caller: string, compute: (precision: Precision) => Outcome): Complex {
  return settleAll(caller, (precision) => [compute(precision)])[0];
}

/** A formula at finite doubles, right to double precision. A real value keeps the last argument's zero imaginary part. */
export function climb(caller: string, formula: Formula, ...args: ComplexLike[]): Complex {
  const exact = args.map(Exact.from);
  const value = settle(caller, (precision) => formula(precision, ...exact));
  if (value.im === 0) value.im = flipSign(0, exact[exact.length - 1].side);
  return value;
}
