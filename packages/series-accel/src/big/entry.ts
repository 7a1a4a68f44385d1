import { BigFloat, type BigComplex, type BigLike, type BigOptions } from "@argand/complex-core/big";
import { LOG2_10, outcomeToBig, Precision, readRequest, type Ball } from "@argand/complex-core/kernel";
import { bigArithmetic } from "../arithmetic/big.js";
import type { MethodName } from "../automatic/problem.js";
import type { Entry } from "../driver/call.js";

/** Gives the k-th term, member or coefficient, right to `digits`. It may be called for any k, in any order, and again. */
export type Callback<V = BigLike> = (k: number, precision: { readonly digits: number }) => V;

/** What every method returns. */
export interface SeriesResult {
  value: BigComplex;
  /** An estimate of the absolute error of `value`, rounding included. */
  error: BigFloat;
  /** How many terms were used. */
  terms: number;
}

/** What `sum` and `limit` return. */
export interface SumResult extends SeriesResult {
  method: MethodName;
}

const SPARE_BITS = 40;

/** Tables grow faster with the digits than a special function's series. `sum` and `limit` may try several methods. */
function workFactor(digits: number, isNamed: boolean): number {
  return Math.min(2, Math.max(isNamed ? 0.4 : 1, digits / (isNamed ? 75 : 50)));
}

/** 2^x to two digits, rounded up. */
function sizeToBig(x: number): BigFloat {
  if (!Number.isFinite(x)) return BigFloat.from(2 ** x);
  const tens = Math.floor(x / LOG2_10) - 1;
  return BigFloat.from(`${Math.ceil(2 ** (x - tens * LOG2_10))}e${tens}`);
}

export function start(caller: string, options: unknown, known: string[]): Entry<Ball, SeriesResult> {
  const request = readRequest(caller, options as BigOptions | undefined, known);
  const log2Tolerance = -request.digits * LOG2_10;
  const work = request.work * workFactor(request.digits, known.includes("terms"));
  // With one more digit, the text too is within the tolerance.
  const shown = { ...request, digits: request.digits + 1 };
  return {
    arithmetic: bigArithmetic(Precision.start(caller, request.bits + SPARE_BITS, work)),
    bits: request.bits,
    log2Tolerance,
    // About half a unit in the last printed digit.
    log2Rounding: log2Tolerance - LOG2_10,
    result({ value, error, terms }) {
      // A part below the rounding of the other is noise.
      const [re, im] = [value.real(), value.imaginary()].map((part) =>
        part.mul(Number(part.log2Abs > value.log2Abs - request.bits)),
      );
      return { value: outcomeToBig(shown, re.add(im.timesI())), error: sizeToBig(error), terms };
    },
  };
}
