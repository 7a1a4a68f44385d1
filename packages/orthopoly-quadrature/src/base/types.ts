import type { BigFloat, BigOptions, BigRealLike } from "@argand/complex-core/big";
import type { Ball } from "@argand/complex-core/kernel";

/** A quadrature rule, with its nodes ascending. */
export interface Rule<List = Float64Array> {
  nodes: List;
  weights: List;
}

/** A rule that holds a Gauss rule. `gaussWeights` is zero at the nodes that were added. */
export interface KronrodRule<List = Float64Array> extends Rule<List> {
  gaussWeights: List;
}

/** The monic polynomials p₍k+1₎ = (x − α_k)p_k − β_k p₍k−1₎. β₀ is the total mass. */
export interface Recurrence<List = Float64Array> {
  alpha: List;
  beta: List;
}

/** A list as it is accepted: an array, a `Float64Array`, or the object that JSON makes of a `Float64Array`. */
export type ListLike<Real = number> = ArrayLike<Real> | Readonly<Record<number, Real>>;

export type RuleLike<Real = number> = Readonly<Rule<ListLike<Real>>>;
export type RecurrenceLike<Real = number> = Readonly<Recurrence<ListLike<Real>>>;

export type BigRule = Rule<BigFloat[]>;
export type BigRecurrence = Recurrence<BigFloat[]>;

export type BallRule = Rule<Ball[]>;
export type BallRecurrence = Recurrence<Ball[]>;

/** The k-th moment, exactly or right to `digits` digits. */
export type Moment = (k: number, context: { digits: number }) => BigRealLike;

/** A weight on an interval, given as a function or as its logarithm. */
type WeightOf<Real, Callback> = {
  /** The ends, which may be infinite. */
  readonly support: readonly Real[];
  /** Kinks, jumps and singularities inside the support, and peaks that are too narrow to be found. */
  readonly breakpoints?: ArrayLike<Real>;
} & ({ readonly weight: Callback } | { readonly logWeight: Callback });

/** `left` = x − a and `right` = b − x keep their relative accuracy next to the ends. */
export type Weight = WeightOf<number, (x: number, context: { left: number; right: number }) => number>;

export type BigWeight = WeightOf<
  BigRealLike,
  (x: BigFloat, context: { left: BigFloat; right: BigFloat; digits: number }) => BigRealLike | { re: BigFloat }
>;

/** Any of the ways to give a measure. */
export type Measure = Weight | { readonly moment: Moment } | RecurrenceLike | RuleLike;
export type BigMeasure = BigWeight | { readonly moment: Moment } | RecurrenceLike<BigRealLike> | RuleLike<BigRealLike>;

/** Where a construction stands. A stage may come round again at a higher precision. */
export interface Progress {
  stage: string;
  /** The part of the stage that is done, from 0 to 1. */
  fraction: number;
}

/** The options of every construction. */
export interface ConstructionOptions {
  /** Called now and then. */
  onProgress?: (progress: Progress) => void;
  /** An `AbortSignal` or the like, read after each `onProgress`. Once it is aborted, the call throws its `reason`. */
  signal?: { readonly aborted: boolean; readonly reason?: unknown };
  /** Multiplies the work limit, which by default allows some tens of seconds. */
  workFactor?: number;
}

export type BigConstructionOptions = ConstructionOptions & BigOptions;
