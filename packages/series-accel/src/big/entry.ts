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

const GUARD_BITS = 40;

// A transformation is a table of operations for every order tried, where a special function is one series.
const WORK_FACTOR = 2;

/** 2^x to two digits, rounded up. */
function sizeToBig(x: number): BigFloat {
  if (!Number.isFinite(x)) return BigFloat.from(2 ** x);
  const tens = Math.floor(x / LOG2_10) - 1;
  return BigFloat.from(`${Math.ceil(2 ** (x - tens * LOG2_10))}e${tens}`);
}

export function start(caller: string, options: unknown, known: string[]): Entry<Ball, SeriesResult> {
  const request = readRequest(caller, options as BigOptions | undefined, known);
  const log2Tolerance = -request.digits * LOG2_10;
  return {
    arithmetic: bigArithmetic(Precision.start(caller, request.bits + GUARD_BITS, WORK_FACTOR * request.work)),
    bits: request.bits,
    log2Tolerance,
    // Half a unit in the last printed digit, at its smallest.
    log2Rounding: log2Tolerance - 1,
    result({ value, error, terms }) {
      // A part below the rounding of the other is noise.
      const [re, im] = [value.real(), value.imaginary()].map((part) =>
        part.mul(Number(part.log2Abs > value.log2Abs - request.bits)),
      );
      return { value: outcomeToBig(request, re.add(im.timesI())), error: sizeToBig(error), terms };
    },
  };
}
