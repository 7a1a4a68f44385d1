import { misuse, readFunction, readList } from "@argand/complex-core/kernel";
import { asTerm, label, memoized, notFinite } from "../arithmetic/arithmetic.js";
import type { Arithmetic, Scalar, Term } from "../arithmetic/arithmetic.js";

/** The user's arguments and callbacks, read into one arithmetic. A callback is called once for each k. */
export class Inputs<T extends Scalar<T>> {
  private readonly callbacks = new Map<string, (k: number) => Term<T>>();
  private readonly listCallbacks = new Map<string, (k: number) => T[]>();

  constructor(
    readonly arithmetic: Arithmetic<T>,
    private readonly original?: Inputs<T>,
  ) {}

  private get caller(): string {
    return this.arithmetic.precision.caller;
  }

  /** The same inputs, with the callbacks' values rounded differently. */
  twin(): Inputs<T> {
    return new Inputs(this.arithmetic.twin(), this);
  }

  parameter(name: string, value: unknown): T {
    const term = this.arithmetic.read(value, name);
    if (!term) throw new RangeError(misuse(this.caller, name, "finite", value));
    return term.value;
  }

  parameters(name: string, values: unknown): T[] {
    return readList(this.caller, name, values, (_, itemName, item) => this.parameter(itemName, item));
  }

  callback(name: string, callback: unknown): (k: number) => Term<T> {
    const { arithmetic, original, caller } = this;
    readFunction(caller, name, callback);
    const values =
      this.callbacks.get(name) ??
      memoized((k) =>
        original
          ? asTerm(original.arithmetic.blur(original.callback(name, callback)(k).value, k))
          : (arithmetic.read(arithmetic.invoke(callback, k), name, k) ?? notFinite(caller, name, k)),
      );
    this.callbacks.set(name, values);
    return values;
  }

  /** A callback that returns arrays, all of one length from `least` to `most`. */
  listCallback(name: string, callback: unknown, least: number, most = least): (k: number) => T[] {
    const { arithmetic, original, caller } = this;
    readFunction(caller, name, callback);
    const read = (k: number): T[] => {
      const list = readList(
        caller,
        label(name, k),
        arithmetic.invoke(callback, k),
        (_, itemName, item) => (arithmetic.read(item, itemName) ?? notFinite(caller, name, k)).value,
      );
      if (list.length < least || list.length > most) {
        const expected = least === most ? String(least) : `from ${least} to ${most}`;
        throw new RangeError(misuse(caller, `the length of ${label(name, k)}`, expected, list.length));
      }
      least = most = list.length;
      return list;
    };
    const values =
      this.listCallbacks.get(name) ??
      memoized((k) =>
        original
          ? original
              .listCallback(
                name,
                callback,
                least,
                most,
              )(k)
              .map((value, j) => original.arithmetic.blur(value, 31 * k + j))
          : read(k),
      );
    this.listCallbacks.set(name, values);
    return values;
  }

  /** The terms from k = `from` on, counted from 0. Those of a sequence are its first member and its differences. */
  terms(callback: unknown, from: number, isSequence = false): (index: number) => Term<T> {
    const values = this.callback(isSequence ? "sequence" : "term", callback);
    if (!isSequence) return (index) => values(from + index);
    return (index) =>
      index === 0 ? values(from) : asTerm(values(from + index).value.sub(values(from + index - 1).value));
  }
}
