import { misuse, readInteger, type Exact, type Precision } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import { readExactList, readFields, readItems, toBalls } from "../base/readers.js";
import { readMeasure, type MeasureSource } from "../measures/measure.js";
import { steplineIndex, type BallMultiple, type MultipleRecurrence } from "./stepline.js";

const MAX_MEASURES = 100;

type ExactMultiple = MultipleRecurrence<Exact[]>;

function checkLength(job: Job, argument: string, list: ArrayLike<unknown>, length: number): void {
  if (list.length === length) return;
  throw new RangeError(misuse(job.caller, `the length of ${argument}`, String(length), list.length));
}

export function readMeasures(job: Job, value: unknown): MeasureSource[] {
  const items = readItems(job.caller, "measures", value);
  readInteger(job.caller, "the number of measures", items.length, 1, MAX_MEASURES);
  return Array.from(items, (item, j) => readMeasure(job, `measures[${j}]`, item));
}

/** How many of the n conditions each of r measures takes. The default is the stepline. */
export function readIndex(job: Job, value: unknown, n: number, r: number): number[] {
  if (value === undefined) return steplineIndex(n, r);
  const items = readItems(job.caller, "index", value);
  checkLength(job, "index", items, r);
  const index = Array.from(items, (item, j) => readInteger(job.caller, `index[${j}]`, item, 0, n));
  const total = index.reduce((sum, count) => sum + count);
  if (total !== n) throw new RangeError(misuse(job.caller, "the sum of index", `n = ${n}`, total));
  return index;
}

export function readMultiple(job: Job, value: unknown): ExactMultiple {
  const fields = readFields(job.caller, "multiple", value, ["coefficients", "initial"]);
  const [coefficients, initial] = (["coefficients", "initial"] as const).map((name) =>
    Array.from(readItems(job.caller, `multiple.${name}`, fields[name]), (row, j) =>
      readExactList(job, `multiple.${name}[${j}]`, row),
    ),
  );
  readInteger(job.caller, "the length of multiple.initial", initial.length, 1, MAX_MEASURES);
  checkLength(job, "multiple.coefficients", coefficients, initial.length + 1);
  coefficients.forEach((row, j) => checkLength(job, `multiple.coefficients[${j}]`, row, coefficients[0].length));
  initial.forEach((row, j) => checkLength(job, `multiple.initial[${j}]`, row, j + 1));
  return { coefficients, initial };
}

export function multipleAt(precision: Precision, { coefficients, initial }: ExactMultiple): BallMultiple {
  return {
    coefficients: coefficients.map((row) => toBalls(precision, row)),
    initial: initial.map((row) => toBalls(precision, row)),
  };
}
