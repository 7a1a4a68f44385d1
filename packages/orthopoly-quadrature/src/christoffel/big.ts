import type { BigFloat, BigOptions, BigRealLike } from "@argand/complex-core/big";
import { readRequest } from "@argand/complex-core/kernel";
import { bigJob } from "../base/job.js";
import { readExactList, readExactReal } from "../base/readers.js";
import type { RecurrenceLike } from "../base/types.js";
import { christoffelBall } from "./ball.js";
import type { ChristoffelResult } from "./condition.js";
import { checkCoupled, readTerms } from "./readers.js";

/** The recurrence of (x − shift)dμ from that of dμ, one term shorter, with its condition number as a double. */
export function christoffel(
  recurrence: RecurrenceLike<BigRealLike>,
  shift: BigRealLike,
  options?: BigOptions,
): ChristoffelResult<BigFloat[]> {
  const request = readRequest("christoffel", options);
  const job = bigJob(request.caller, options);
  const terms = readTerms(job.caller, recurrence);
  const alpha = readExactList(job, "recurrence.alpha", terms.alpha);
  const beta = readExactList(job, "recurrence.beta", terms.beta);
  checkCoupled(
    job.caller,
    beta.findIndex(({ isZero }) => isZero),
  );
  return christoffelBall(request, { alpha, beta }, readExactReal(job, "shift", shift), job.real);
}
