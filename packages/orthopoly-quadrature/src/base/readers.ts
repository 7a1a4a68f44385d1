import { Ball, misuse, readInteger, readReal, type Exact, type Precision } from "@argand/complex-core/kernel";
import type { Job } from "./job.js";
import type { BallRecurrence, Recurrence, Rule } from "./types.js";

export type ExactRecurrence = Recurrence<Exact[]>;
export type ExactRule = Rule<Exact[]>;

/** The largest n of constructions whose cost grows like n² or faster. */
export const MAX_ORDER = 10_000;

/** A number of nodes or of coefficients. */
export function readOrder(job: Job, n: unknown, most = MAX_ORDER): number {
  return readInteger(job.caller, "n", n, 1, most);
}

/** A finite real argument, as the job's entry takes it. */
export function readExactReal(job: Job, argument: string, value: unknown): Exact {
  const exact = job.readComplex(argument, job.isBig ? value : readReal(job.caller, argument, value));
  if (!exact.isReal) throw new RangeError(misuse(job.caller, argument, "real", value));
  return exact;
}

/** The exponent of a weight at an end of its support. */
export function readExponent(job: Job, argument: string, value: unknown): Exact {
  const exponent = readExactReal(job, argument, value);
  if (exponent.add(1).re <= 0n) throw new RangeError(misuse(job.caller, argument, "above −1", value));
  return exponent;
}

/** An object with the given fields, whose values are not yet checked. */
export function readFields<K extends string>(
  caller: string,
  argument: string,
  value: unknown,
  fields: readonly K[],
): Record<K, unknown> {
  if (typeof value === "object" && value !== null && fields.every((field) => field in value)) {
    return value as Record<K, unknown>;
  }
  throw new TypeError(misuse(caller, argument, `{${fields.join(", ")}}`, value));
}

/** The items of an array, of a typed array, or of the object that JSON makes of a typed array. */
export function readItems(caller: string, argument: string, value: unknown): ArrayLike<unknown> {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) return value as ArrayLike<unknown>;
  if (typeof value === "object" && value !== null && 0 in value) {
    if (Object.keys(value).every((key, index) => key === String(index))) return Object.values(value);
  }
  throw new TypeError(misuse(caller, argument, "an array", value));
}

export function readExactList(job: Job, argument: string, value: unknown): Exact[] {
  return Array.from(readItems(job.caller, argument, value), (item, k) => readExactReal(job, `${argument}[${k}]`, item));
}

/** The two items of a list, which are not yet checked. */
export function readPair(caller: string, argument: string, value: unknown): unknown[] {
  const items = readItems(caller, argument, value);
  if (items.length !== 2) throw new RangeError(misuse(caller, `the length of ${argument}`, "2", items.length));
  return Array.from(items);
}

/** Two finite ends, in either order. */
export function readInterval(job: Job, argument: string, value: unknown): Exact[] {
  return readExactList(job, argument, readPair(job.caller, argument, value));
}

/** Finite numbers. */
export function readDoubles(caller: string, argument: string, items: ArrayLike<unknown>): Float64Array {
  const values = new Float64Array(items.length);
  for (let k = 0; k < items.length; k++) {
    if (!Number.isFinite(items[k])) {
      const name = `${argument}[${k}]`;
      throw new RangeError(misuse(caller, name, "finite", readReal(caller, name, items[k])));
    }
    values[k] = items[k] as number;
  }
  return values;
}

/** Two lists of one length, at least `least`, whose items are not yet checked. */
export function readColumns(
  caller: string,
  argument: string,
  value: unknown,
  names: readonly [string, string],
  least = 1,
): ArrayLike<unknown>[] {
  const fields = readFields(caller, argument, value, names);
  const [first, second] = names.map((name) => readItems(caller, `${argument}.${name}`, fields[name]));
  if (first.length !== second.length) {
    throw new RangeError(misuse(caller, `the length of ${argument}.${names[1]}`, String(first.length), second.length));
  }
  if (first.length < least) {
    throw new RangeError(misuse(caller, `the length of ${argument}`, `at least ${least}`, first.length));
  }
  return [first, second];
}

/** A recurrence of at least `least` terms. Unless it may be `signed`, every β must be positive. */
export function readRecurrence(
  job: Job,
  argument: string,
  value: unknown,
  { least = 1, signed = false } = {},
): ExactRecurrence {
  const [alphas, betas] = readColumns(job.caller, argument, value, ["alpha", "beta"], least);
  const alpha = readExactList(job, `${argument}.alpha`, alphas);
  const beta = readExactList(job, `${argument}.beta`, betas);
  const k = signed ? -1 : beta.findIndex(({ re }) => re <= 0n);
  if (k >= 0) throw new RangeError(misuse(job.caller, `${argument}.beta[${k}]`, "positive", beta[k].toComplex().re));
  return { alpha, beta };
}

/** A rule whose nodes may be in any order, and whose weights may have any sign. */
export function readRule(job: Job, argument: string, value: unknown): ExactRule {
  const [nodes, weights] = readColumns(job.caller, argument, value, ["nodes", "weights"]);
  return {
    nodes: readExactList(job, `${argument}.nodes`, nodes),
    weights: readExactList(job, `${argument}.weights`, weights),
  };
}

export function toBalls(precision: Precision, values: readonly (Exact | Ball)[]): Ball[] {
  return values.map((value) => Ball.from(precision, value));
}

/** The first n terms of a recurrence, or all, at a precision. */
export function recurrenceAt(
  precision: Precision,
  { alpha, beta }: ExactRecurrence | BallRecurrence,
  n = alpha.length,
): BallRecurrence {
  return { alpha: toBalls(precision, alpha.slice(0, n)), beta: toBalls(precision, beta.slice(0, n)) };
}
