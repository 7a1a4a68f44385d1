// Every algorithm is written once against these interfaces. Sizes and errors are carried as base-2 logarithms.
import type { Complex } from "@argand/complex-core";
import { ConvergenceError, type Precision } from "@argand/complex-core/kernel";

/** A complex floating-point number whose exponent does not overflow. Its operations pay into the call's work limit. */
export interface Scalar<T> {
  add(other: T | number): T;
  sub(other: T | number): T;
  mul(other: T | number): T;
  div(other: T | number): T;
  neg(): T;
  power(n: number): T;
  /** The product with 2^twos. */
  scaled(twos: number): T;
  real(): T;
  imaginary(): T;
  timesI(): T;
  toComplex(): Complex;
  readonly log2Abs: number;
  readonly isZero: boolean;
  readonly isReal: boolean;
  /** False after a division by zero. */
  readonly isKnown: boolean;
}

/** A value as the user gave it. A short fraction is not divided out until `value` is asked for. */
export interface Term<T> {
  readonly value: T;
  readonly log2Abs: number;
}

/** A running sum of terms times long integers. */
export interface Accumulator<T> {
  add(weight: bigint, term: Term<T>): void;
  total(): T;
}

export interface Arithmetic<T extends Scalar<T>> {
  /** Names the call and holds its work limit. */
  readonly precision: Precision;
  /** The bits to which a callback's values are taken to be right. */
  readonly termBits: number;
  /** The same arithmetic with more bits; absent in doubles. */
  readonly raised?: (extraBits: number) => Arithmetic<T>;
  from(x: number | bigint): T;
  /** The user's value; undefined if it is not finite. Errors call it `name`, or `name(k)`. */
  read(value: unknown, name: string, k?: number): Term<T> | undefined;
  invoke(callback: unknown, k: number): unknown;
  /** The arithmetic of a second run, whose distance from the first shows what rounding does. */
  twin(): Arithmetic<T>;
  /** A callback's value as the twin of this arithmetic sees it: rounded differently. */
  blur(value: T, seed: number): T;
  exp(x: T): T;
  log(x: T): T;
  /** An empty sum, for products of at most 2^log2Largest. */
  accumulator(log2Largest: number): Accumulator<T>;
}

export function label(name: string, k?: number): string {
  return k === undefined ? name : `${name}(${k})`;
}

export function notFinite(caller: string, name: string, k: number): never {
  throw new ConvergenceError(`${caller}: ${name}(k) is not finite at k = ${k}`);
}

export function asTerm<T extends Scalar<T>>(value: T): Term<T> {
  return { value, log2Abs: value.log2Abs };
}

/** log₂|a − b|; infinite if either is unknown. */
export function distance<T extends Scalar<T>>(a: T, b: T): number {
  return a.isKnown && b.isKnown ? a.sub(b).log2Abs : Infinity;
}

/** log₂(2^a + 2^b). */
export function log2Sum(a: number, b: number): number {
  const top = Math.max(a, b);
  return Number.isFinite(top) ? top + Math.log2(1 + Math.exp(Math.LN2 * (Math.min(a, b) - top))) : top;
}

export function largest(values: readonly number[]): number {
  return values.reduce((most, x) => Math.max(most, x), -Infinity);
}

export function tabulate<V>(length: number, item: (index: number) => V): V[] {
  const items: V[] = [];
  for (let index = 0; index < length; index++) items.push(item(index));
  return items;
}

/** `compute`, evaluated once for each key. */
export function memoized<V>(compute: (key: number) => V): (key: number) => V {
  const known = new Map<number, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}

/** The items of a sequence in which each follows from those before it. */
export function unfolded<V>(next: (index: number, earlier: readonly V[]) => V): (index: number) => V {
  const items: V[] = [];
  return (index) => {
    while (items.length <= index) items.push(next(items.length, items));
    return items[index];
  };
}
