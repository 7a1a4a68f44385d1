// Reading a weight.
import { misuse, readBigFloat, readFunction, readReal, type Ball, type Exact } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import { readExactList, readExactReal, readPair } from "../base/readers.js";

/** A weight whose description has been checked. */
export interface WeightSpec {
  /** "weight" or "logWeight". */
  readonly name: string;
  readonly isLog: boolean;
  readonly callback: (x: unknown, context: object) => unknown;
  /** The ends of the support; undefined where it has none. */
  readonly lower: Exact | undefined;
  readonly upper: Exact | undefined;
  /** Ascending, and strictly inside the support. */
  readonly breakpoints: Exact[];
  /** A polynomial, positive on the support, by which the samples are divided. */
  readonly divisor?: { readonly degree: number; readonly at: (x: Ball) => Ball };
}

const FIELDS = ["weight", "logWeight", "support", "breakpoints"];

/** An end of the support, or the sign of an infinite one. */
function readEnd(job: Job, argument: string, value: unknown): Exact | number {
  if (!job.isBig) readReal(job.caller, argument, value);
  const end = readBigFloat(job.caller, argument, value);
  return end.isFinite() || end.isNaN() ? readExactReal(job, argument, value) : end.sign;
}

export function readWeight(job: Job, argument: string, value: unknown): WeightSpec {
  const { caller } = job;
  const fields = (typeof value === "object" && value !== null ? value : {}) as Record<string, unknown>;
  const isLog = fields.logWeight !== undefined;
  if (isLog === (fields.weight !== undefined)) {
    throw new TypeError(misuse(caller, argument, "{weight, support} or {logWeight, support}", value));
  }
  const unknown = Object.keys(fields).find((key) => !FIELDS.includes(key));
  if (unknown)
    throw new TypeError(`${caller}: unknown field "${unknown}" in ${argument}; it takes ${FIELDS.join(", ")}`);
  const name = isLog ? "logWeight" : "weight";
  const callback = readFunction(caller, name, fields[name]) as WeightSpec["callback"];

  const support = readPair(caller, "support", fields.support);
  const [a, b] = [0, 1].map((k) => readEnd(job, `support[${k}]`, support[k]));
  const [lower, upper] = [a, b].map((end) => (typeof end === "number" ? undefined : end));
  if (a === 1 || b === -1 || (lower && upper && upper.sub(lower).re <= 0n)) {
    throw new RangeError(`${caller}: the support [${String(support[0])}, ${String(support[1])}] is reversed or empty`);
  }

  const points = readExactList(job, "breakpoints", fields.breakpoints ?? []).sort((x, y) => Number(x.sub(y).re));
  const outside = points.find((x) => (lower && x.sub(lower).re < 0n) || (upper && x.sub(upper).re > 0n));
  if (outside) throw new RangeError(misuse(caller, "a breakpoint", "inside the support", outside.toComplex().re));
  const isNew = (x: Exact, k: number): boolean => ![lower, upper, points[k - 1]].some((other) => other?.equals(x));
  return { name, isLog, callback, lower, upper, breakpoints: points.filter(isNew) };
}
