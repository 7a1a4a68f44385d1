// The options of both entries. V is a number as the entry takes it, and F a callback.
import type { Algorithm } from "./methods/chebyshev-average.js";
import type { Family } from "./methods/q-orthogonal.js";

/** When an adaptive call is satisfied, and how far it may go. */
export interface AdaptiveOptions<V> {
  /** The relative error past which the call throws: by default 1e-10, or 10^−digits in `/big`. */
  tolerance?: V;
  /** An absolute error that is also accepted, for results that may be zero. The default is 0. */
  absoluteTolerance?: V;
  /** The most terms to read. The default is 2²⁰, the limit 2²⁴. */
  maxTerms?: number;
}

/** The options of `sum` and `limit`. */
export interface SumOptions<V> extends AdaptiveOptions<V> {
  /** The first k. The default is 0. */
  from?: number;
}

/** The options of every named method. */
export interface MethodOptions<V> extends AdaptiveOptions<V> {
  /** Returns the approximant from exactly this many terms, however far from the limit it is. */
  terms?: number;
}

/** The options of a named method that takes the terms of a series. */
export interface SeriesOptions<V> extends MethodOptions<V>, SumOptions<V> {}

/** The options of a method that can also take a sequence. */
export interface SequenceOptions<V> extends SeriesOptions<V> {
  /** The callback gives the members of a sequence, not the terms of a series. */
  sequence?: boolean;
}

/** The options of `sumPositive`. */
export interface PositiveOptions<V> extends SeriesOptions<V> {
  /** Which polynomials weight the sums: by default "1" in `sumAlternating` and "2B" in `sumPositive`. */
  algorithm?: Algorithm;
}

/** The options of `sumAlternating`. */
export interface AlternatingOptions<V> extends PositiveOptions<V> {
  /** For terms that fall like ratio^k, with 0 < ratio ≤ 1. */
  ratio?: V;
}

/** The options of `richardson`. */
export interface RichardsonOptions<V> extends SequenceOptions<V> {
  /** The remainder after n terms is n^−power (c₀ + c₁/n + …). The default is 1. */
  power?: V;
}

/** The options of `homeierH`. */
export interface HomeierOptions<V> extends SeriesOptions<V> {
  /** The remainder is expanded in powers of 1/(n + beta). The default is 1. */
  beta?: V;
}

/** The options of `levin`, `weniger` and `cizek`. */
export interface LevinOptions<V, F> extends SequenceOptions<V> {
  /** How the remainder is estimated from the terms. The default is "u". */
  variant?: "t" | "u" | "v";
  /** In place of `variant`: an estimate of the remainder after n ≥ 1 terms. */
  remainder?: F;
  /** The remainder is expanded about n = 1 − beta. The default is 1. */
  beta?: V;
}

/** The options of `qTransform`. */
export interface QOptions<V, F> extends SeriesOptions<V> {
  /** k ↦ [c₀, …, c_r] with Σ c_j term(k + j) = 0. The default is [1/term(k), −2/term(k + 1), 1/term(k + 2)]. */
  annihilator?: F;
  /** The transformation itself ("q", the default), or one of its cheaper iterated forms. */
  variant?: "q" | "u" | "v";
}

/** The options of `qOrthogonal`. */
export interface OrthogonalOptions<V> extends MethodOptions<V> {
  /** The polynomials, normalised as in DLMF 18.3. */
  family: Family;
  /** Of "jacobi" and "laguerre". The default is 0. */
  alpha?: V;
  /** Of "jacobi". The default is 0. */
  beta?: V;
  /** The transformation itself ("q", the default), or its iterated form "r", which "jacobi" lacks. */
  variant?: "q" | "r";
}

/** The options of `qTrigonometric`. */
export interface TrigonometricOptions<V> extends MethodOptions<V> {
  /** The default is "cos". */
  kind?: "cos" | "sin";
}
