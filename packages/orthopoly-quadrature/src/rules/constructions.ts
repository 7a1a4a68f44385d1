// Rules from a given recurrence, for either entry.
import { misuse } from "@argand/complex-core/kernel";
import { construct } from "../base/agree.js";
import { present, type Format, type Job } from "../base/job.js";
import { MAX_ORDER, readColumns, readExactReal, readInterval, readOrder, readRecurrence } from "../base/readers.js";
import { recurrenceAt, type ExactRecurrence } from "../base/readers.js";
import type { KronrodRule, Rule } from "../base/types.js";
import { lobattoRule, radauRule } from "./fixed-nodes.js";
import { settleGauss } from "./gauss.js";
import { kronrodRule } from "./kronrod.js";

const MAX_KRONROD = 1000;

function readWhole(job: Job, recurrence: unknown, least = 1): ExactRecurrence {
  const [{ length }] = readColumns(job.caller, "recurrence", recurrence, ["alpha", "beta"], least);
  if (length > MAX_ORDER) {
    throw new RangeError(misuse(job.caller, "the length of recurrence", `at most ${MAX_ORDER}`, length));
  }
  return readRecurrence(job, "recurrence", recurrence);
}

export function gaussOf<F extends Format>(job: Job<F>, recurrence: unknown): Rule<F["list"]> {
  const exact = readWhole(job, recurrence);
  return present(
    job,
    settleGauss(job, (precision) => recurrenceAt(precision, exact)),
  );
}

export function radauOf<F extends Format>(job: Job<F>, recurrence: unknown, end: unknown): Rule<F["list"]> {
  const exact = readWhole(job, recurrence);
  const fixed = readExactReal(job, "end", end);
  return construct(job, (precision) => radauRule(job, recurrenceAt(precision, exact), fixed));
}

export function lobattoOf<F extends Format>(job: Job<F>, recurrence: unknown, ends: unknown): Rule<F["list"]> {
  const exact = readWhole(job, recurrence, 2);
  const [a, b] = readInterval(job, "ends", ends);
  if (b.sub(a).re <= 0n) throw new RangeError(`${job.caller}: the ends are reversed or equal`);
  return construct(job, (precision) => lobattoRule(job, recurrenceAt(precision, exact), a, b));
}

export function kronrodOf<F extends Format>(job: Job<F>, n: unknown, recurrence: unknown): KronrodRule<F["list"]> {
  const order = readOrder(job, n, MAX_KRONROD);
  const least = Math.ceil(1.5 * order) + 1;
  const exact = readRecurrence(job, "recurrence", recurrence, { least });
  return construct(job, (precision) => kronrodRule(job, recurrenceAt(precision, exact, least), order));
}
