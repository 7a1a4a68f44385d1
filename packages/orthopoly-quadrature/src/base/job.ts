// A construction is written once, on balls, for a `Job`: the call that it serves, in either entry.
import type { Complex } from "@argand/complex-core";
import type { BigComplex, BigFloat } from "@argand/complex-core/big";
import { Ball, ballToBigFloat, checkOptions, DOUBLE_BITS, Exact, GUARD_BITS } from "@argand/complex-core/kernel";
import { misuse, outcomeToBig, Precision, readComplex, readExact, readFunction } from "@argand/complex-core/kernel";
import { readReal, readRequest } from "@argand/complex-core/kernel";
import type { BigConstructionOptions, ConstructionOptions } from "./types.js";

/** The types that an entry returns. */
export interface Format {
  real: unknown;
  list: unknown;
  complex: unknown;
}

interface Doubles {
  real: number;
  list: Float64Array;
  complex: Complex;
}

export interface Bigs {
  real: BigFloat;
  list: BigFloat[];
  complex: BigComplex;
}

export interface Job<F extends Format = Format> {
  readonly caller: string;
  readonly isBig: boolean;
  /** The bits that must be right. */
  readonly bits: number;
  /** Plain floating point, a little longer than `bits`. It carries the call's work limit. */
  readonly precision: Precision;
  /** Tells the user, and throws if they have asked to stop. */
  progress(stage: string, fraction: number): void;
  /** A finite argument, as this entry takes it. */
  readComplex(argument: string, value: unknown): Exact;
  real(value: Ball): F["real"];
  list(values: readonly Ball[]): F["list"];
  complex(value: Ball): F["complex"];
}

const CONSTRUCTION_OPTIONS = ["onProgress", "signal"];

// Some tens of seconds: a construction gives many values.
const WORK_LIMIT = 3e8;
const BIG_WORK_FACTOR = 25;

function readProgress(caller: string, { onProgress, signal }: ConstructionOptions = {}): Job["progress"] {
  if (onProgress !== undefined) readFunction(caller, "onProgress", onProgress);
  if (signal !== undefined && typeof signal?.aborted !== "boolean") {
    throw new TypeError(misuse(caller, "signal", "an object with a boolean `aborted`", signal));
  }
  const checkSignal = (): void => {
    if (!signal?.aborted) return;
    throw signal.reason ?? Object.assign(new Error(`${caller}: stopped by its signal`), { name: "AbortError" });
  };
  checkSignal();
  return (stage, fraction) => {
    onProgress?.({ stage, fraction });
    checkSignal();
  };
}

/** A call of the default entry. `others` names the function's own options, which the caller reads. */
export function doubleJob(
  caller: string,
  options: ConstructionOptions | undefined,
  others: readonly string[] = [],
): Job<Doubles> {
  checkOptions(caller, options, [...others, ...CONSTRUCTION_OPTIONS, "workFactor"]);
  const workFactor = readReal(caller, "workFactor", options?.workFactor ?? 1);
  if (!(workFactor > 0)) throw new RangeError(misuse(caller, "workFactor", "positive", workFactor));
  const real = (value: Ball): number => value.toComplex().re;
  return {
    caller,
    isBig: false,
    bits: DOUBLE_BITS,
    precision: Precision.start(caller, DOUBLE_BITS + GUARD_BITS, WORK_LIMIT * workFactor).untracked(),
    progress: readProgress(caller, options),
    readComplex(argument, value) {
      const z = readComplex(caller, argument, value);
      if (Number.isFinite(z.re) && Number.isFinite(z.im)) return Exact.from(z);
      throw new RangeError(misuse(caller, argument, "finite", value));
    },
    real,
    list: (values) => Float64Array.from(values, real),
    complex: (value) => value.toComplex(),
  };
}

/** A call of `/big`. `others` names the function's own options, which the caller reads. */
export function bigJob(
  caller: string,
  options: BigConstructionOptions | undefined,
  others: readonly string[] = [],
): Job<Bigs> {
  const request = readRequest(caller, options, [...others, ...CONSTRUCTION_OPTIONS]);
  // Rules are stored as text. With one more digit, the text too is within 10^−digits of the true value.
  const shown = { ...request, digits: request.digits + 1 };
  const real = (value: Ball): BigFloat => ballToBigFloat(shown, value);
  return {
    caller,
    isBig: true,
    bits: request.bits,
    precision: Precision.start(caller, request.bits + GUARD_BITS, request.work * BIG_WORK_FACTOR).untracked(),
    progress: readProgress(caller, options),
    readComplex: (argument, value) => readExact(caller, argument, value),
    real,
    list: (values) => values.map(real),
    complex: (value) => outcomeToBig(shown, value),
  };
}

/** Real balls, alone or in arrays and plain objects to any depth. */
export type Balls = Ball | readonly Balls[] | object;

/** The same shape with an entry's numbers in place of the balls. */
export type Presented<T, F extends Format> = T extends Ball
  ? F["real"]
  : T extends readonly Ball[]
    ? F["list"]
    : T extends object
      ? { -readonly [K in keyof T]: Presented<T[K], F> }
      : T;

/** A result as the job's entry returns it. Whatever is not a ball is kept. */
export function present<T extends Balls, F extends Format>(job: Job<F>, result: T): Presented<T, F> {
  const convert = (part: unknown): unknown => {
    if (part instanceof Ball) return job.real(part);
    if (Array.isArray(part)) return part.every((item) => item instanceof Ball) ? job.list(part) : part.map(convert);
    if (typeof part !== "object" || part === null) return part;
    return Object.fromEntries(Object.entries(part).map(([key, item]) => [key, convert(item)]));
  };
  return convert(result) as Presented<T, F>;
}
