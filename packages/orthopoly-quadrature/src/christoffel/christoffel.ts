import { checkOptions, DOUBLE_WORK_LIMIT, misuse, readReal, type NoOptions } from "@argand/complex-core/kernel";
import type { RecurrenceLike } from "../base/types.js";
import { christoffelBall } from "./ball.js";
import type { ChristoffelResult } from "./condition.js";
import { christoffelDD } from "./double-double.js";
import { checkCoupled, readTerms } from "./readers.js";

const CALLER = "christoffel";
const TARGET_BITS = 54;

function readFinite(argument: string, value: unknown): number {
  if (Number.isFinite(readReal(CALLER, argument, value))) return value as number;
  throw new RangeError(misuse(CALLER, argument, "finite", value));
}

function readDoubles(argument: string, items: ArrayLike<unknown>): Float64Array {
  const values = new Float64Array(items.length);
  for (let k = 0; k < items.length; k++) {
    values[k] = Number.isFinite(items[k]) ? (items[k] as number) : readFinite(`${argument}[${k}]`, items[k]);
  }
  return values;
}

/**
 * The recurrence of (x − shift)dμ from that of dμ, one term shorter, with its condition number.
 *
 * Both measures may be signed. It takes linear time, and is a `RangeError` if the shift is a zero of an orthogonal
 * polynomial.
 *
 * @example
 * // e^−x becomes x·e^−x.
 * christoffel({ alpha: [1, 3, 5], beta: [1, 1, 4] }, 0).alpha; // => 2,4
 */
export function christoffel(recurrence: RecurrenceLike, shift: number, options?: NoOptions): ChristoffelResult {
  checkOptions(CALLER, options);
  const terms = readTerms(CALLER, recurrence);
  const given = {
    alpha: readDoubles("recurrence.alpha", terms.alpha),
    beta: readDoubles("recurrence.beta", terms.beta),
  };
  checkCoupled(CALLER, given.beta.indexOf(0));
  const quick = christoffelDD(given, readFinite("shift", shift));
  if (quick) return quick;
  const request = { caller: CALLER, bits: TARGET_BITS, work: DOUBLE_WORK_LIMIT };
  const result = christoffelBall(request, given, shift, (x) => x.toComplex().re);
  return { ...result, alpha: Float64Array.from(result.alpha), beta: Float64Array.from(result.beta) };
}
