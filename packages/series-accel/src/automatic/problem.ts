import { asTerm, largest, memoized, notFinite, tabulate } from "../arithmetic/arithmetic.js";
import type { Arithmetic, Scalar, Term } from "../arithmetic/arithmetic.js";
import type { Call, CallResult } from "../driver/call.js";
import { Series } from "../driver/series.js";

/** The ways in which `sum` and `limit` find a result. */
export type MethodName = "direct" | "alternating" | "epsilon" | "sampled" | "smooth cut-off" | "sidi";

export interface Found<T> extends Omit<CallResult<T>, "terms"> {
  readonly method: MethodName;
}

/** The size of the terms at some k. */
interface Probe {
  readonly log2K: number;
  readonly log2Abs: number;
}

// Terms are probed this far ahead of a cheap exit. Further out, a callback that loops up to k would take long.
const PROBE_REACH = 4096;
const PROBES_PER_OCTAVE = 3;

/** The series of `sum`, or the differences of the sequence of `limit`, in one arithmetic. */
export class Problem<T extends Scalar<T>> {
  /** The terms as they come. */
  readonly all: Series<T>;
  /** The terms without the zeros. */
  readonly nonzero: Series<T>;
  readonly name: string;
  private readonly read: (index: number) => Term<T> | null;

  /** `seen` collects the indices at which any arithmetic has called the callback. */
  constructor(
    readonly call: Call<T>,
    readonly arithmetic: Arithmetic<T>,
    readonly callback: unknown,
    readonly isSequence: boolean,
    readonly seen = new Set<number>(),
  ) {
    this.name = isSequence ? "sequence" : "term";
    this.read = memoized((index) => {
      seen.add(index);
      return arithmetic.read(arithmetic.invoke(callback, call.from + index), this.name, call.from + index) ?? null;
    });
    const term = memoized((index) => this.termFrom((j) => this.value(j), index) as Term<T>);
    this.all = new Series(arithmetic, { term, skipsZeros: false });
    this.nonzero = new Series(arithmetic, { term, skipsZeros: true });
  }

  raised(extraBits: number): Problem<T> {
    const arithmetic = this.arithmetic.raised?.(extraBits) ?? this.arithmetic;
    return new Problem(this.call, arithmetic, this.callback, this.isSequence, this.seen);
  }

  /** What the callback gives at k = from + index. */
  value(index: number): Term<T> {
    return this.read(index) ?? notFinite(this.call.caller, this.name, this.call.from + index);
  }

  private termFrom(value: (index: number) => Term<T> | null, index: number): Term<T> | null {
    if (!this.isSequence || index === 0) return value(index);
    const [before, now] = [value(index - 1), value(index)];
    return before && now && asTerm(now.value.sub(before.value));
  }

  /** log₂ of the largest term from index `start` to just before `end`. */
  largestTerm(start: number, end: number): number {
    return largest(tabulate(end - start, (j) => this.all.term(start + j).log2Abs));
  }

  /** The even k from index `start` on, evenly spaced in log k, as indices. */
  private probeIndices(start: number): number[] {
    const { from, maxTerms } = this.call;
    const origin = from >= 0 && from <= start ? from : 0;
    const indices = tabulate(
      PROBES_PER_OCTAVE * Math.log2(PROBE_REACH),
      (j) => 2 * Math.round(2 ** (j / PROBES_PER_OCTAVE)) - origin,
    );
    return indices.filter((index) => index >= start && index <= Math.min(PROBE_REACH, maxTerms - 2));
  }

  /**
   * The larger of two neighbouring terms at each of a few far places. A value that is not finite is passed over, since
   * formulas such as xᵏ/k! overflow long after they have ceased to matter.
   */
  probes(start: number): Probe[] {
    return this.probeIndices(start).flatMap((index) => {
      const sizes = [index, index + 1].map((j) => this.termFrom(this.read, j)?.log2Abs ?? NaN);
      const log2K = Math.log2(index + Math.max(this.call.from, 0));
      return sizes.some(Number.isNaN) ? [] : [{ log2K, log2Abs: largest(sizes) }];
    });
  }

  /** log₂ of how far a sequence strays from `value` at those places. */
  strayFrom(value: T, start: number): number {
    const members = this.isSequence ? this.probeIndices(start).map(this.read) : [];
    return largest(members.map((member) => (member ? member.value.sub(value).log2Abs : -Infinity)));
  }
}
