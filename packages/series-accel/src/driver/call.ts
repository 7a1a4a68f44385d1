// The options that every method shares, and the verdict on a result.
import { ConvergenceError, misuse, readInteger } from "@argand/complex-core/kernel";
import { log2Sum, type Arithmetic, type Scalar } from "../arithmetic/arithmetic.js";

const DEFAULT_MAX_TERMS = 2 ** 20;
const MOST_TERMS = 2 ** 24;
const FARTHEST_START = 1e15;

/** A value with log₂ of its estimated error. */
export interface Approximation<T> {
  readonly value: T;
  readonly error: number;
}

export interface CallResult<T> extends Approximation<T> {
  readonly terms: number;
}

/** What differs between the default entry and `/big`. */
export interface Entry<T extends Scalar<T>, R> {
  readonly arithmetic: Arithmetic<T>;
  /** The bits of a result. */
  readonly bits: number;
  readonly log2Tolerance: number;
  /** log₂ of the relative error of handing a value over. */
  readonly log2Rounding: number;
  result(outcome: CallResult<T>): R;
}

/** Starts a call, after checking that it has no options but the `known` ones and the entry's own. */
export type Start<T extends Scalar<T>, R> = (caller: string, options: unknown, known: string[]) => Entry<T, R>;

/** 2^x in decimal, for a message. */
function showSize(x: number): string {
  const tens = Math.floor(x * Math.log10(2) + 0.0022);
  return Number.isFinite(x) ? `${(2 ** (x - tens / Math.log10(2))).toFixed(1)}e${tens}` : String(2 ** x);
}

export class Call<T extends Scalar<T>, R = unknown> {
  readonly options: Readonly<Record<string, unknown>>;
  readonly from: number;
  /** Set in a call for a fixed approximant. */
  readonly terms: number | undefined;
  readonly maxTerms: number;
  readonly entry: Entry<T, R>;
  private readonly log2Tolerance: number;
  private readonly log2AbsoluteTolerance: number;

  constructor(
    start: Start<T, R>,
    readonly caller: string,
    options: unknown,
    own: readonly string[],
  ) {
    this.entry = start(caller, options, ["tolerance", "absoluteTolerance", "maxTerms", ...own]);
    this.options = { ...(options as object | undefined) };
    const { from = 0, terms, maxTerms = DEFAULT_MAX_TERMS } = this.options;
    this.from = readInteger(caller, "from", from, -FARTHEST_START, FARTHEST_START);
    this.maxTerms = readInteger(caller, "maxTerms", maxTerms, 1, MOST_TERMS);
    this.terms = terms === undefined ? undefined : readInteger(caller, "terms", terms, 1, this.maxTerms);
    this.log2Tolerance = this.readTolerance("tolerance") ?? this.entry.log2Tolerance;
    this.log2AbsoluteTolerance = this.readTolerance("absoluteTolerance") ?? -Infinity;
  }

  private readTolerance(name: string): number | undefined {
    const given = this.options[name];
    if (given === undefined) return undefined;
    const value = this.entry.arithmetic.read(given, name)?.value;
    if (value?.isReal && (value.isZero || isPositive(value))) return value.log2Abs;
    throw new RangeError(misuse(this.caller, name, "finite, real and not negative", given));
  }

  /** log₂ of the error past which an adaptive call throws. */
  allowed(value: T): number {
    return Math.max(value.log2Abs + this.log2Tolerance, this.log2AbsoluteTolerance);
  }

  /** log₂ of the error at which refining stops. */
  goal(value: T): number {
    const full = value.log2Abs - this.entry.bits;
    return this.entry.arithmetic.raised ? Math.max(full, this.allowed(value) - 8) : full;
  }

  refuse(reason: string): never {
    throw new ConvergenceError(`${this.caller}: ${reason}`);
  }

  finish({ value, error: unrounded, terms }: CallResult<T>): R {
    if (!value.isKnown) this.refuse("the method breaks down on these terms, in a division by zero");
    const error = log2Sum(unrounded, value.log2Abs + this.entry.log2Rounding);
    if (this.terms === undefined && !(error <= this.allowed(value))) {
      const best = `a modulus of ${showSize(value.log2Abs)} with an error of ${showSize(error)}`;
      this.refuse(`the tolerance is not met: the best estimate, from ${terms} terms, has ${best}`);
    }
    return this.entry.result({ value, error, terms });
  }
}

/** Whether the real part is above zero, at any exponent. */
export function isPositive<T extends Scalar<T>>(x: T): boolean {
  return !x.isZero && x.scaled(-Math.round(x.log2Abs)).toComplex().re > 0;
}
