import type { Complex } from "./complex.js";
import { misuse } from "./errors.js";

/** The last parameter of a function that has no options. A number is ignored: it is the index that `Array#map` passes. */
export type NoOptions = Record<string, never> | number;

/** The option of the functions that grow or decay exponentially. */
export interface ScaledOption {
  /** Removes the exponential growth or decay, so that the result stays in range. Each function states its factor. */
  scaled?: boolean;
}

export function readComplex(caller: string, argument: string, value: unknown): Complex {
  if (typeof value === "number") return { re: value, im: 0 };
  if (typeof value === "object" && value !== null) {
    const { re, im } = value as Partial<Complex>;
    if (typeof re === "number" && typeof im === "number") return { re, im };
  }
  throw new TypeError(misuse(caller, argument, "a number or {re, im}", value));
}

export function readReal(caller: string, argument: string, value: unknown): number {
  if (typeof value === "number") return value;
  throw new TypeError(misuse(caller, argument, "a number", value));
}

/** An argument of a `/real` function, as a complex number. */
export function readOnAxis(caller: string, argument: string, value: unknown): Complex {
  return { re: readReal(caller, argument, value), im: 0 };
}

export function readInteger(caller: string, argument: string, value: unknown, least: number, most: number): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value + 0;
  const message = misuse(caller, argument, `an integer from ${least} to ${most}`, value);
  throw typeof value === "number" ? new RangeError(message) : new TypeError(message);
}

/** An array or typed array, each item read by `readItem` under the name `argument[index]`. */
export function readList<T>(
  caller: string,
  argument: string,
  value: unknown,
  readItem: (caller: string, argument: string, item: unknown) => T,
): T[] {
  if (!Array.isArray(value) && !(value instanceof Float64Array)) {
    throw new TypeError(misuse(caller, argument, "an array", value));
  }
  return Array.from(value as ArrayLike<unknown>, (item, index) => readItem(caller, `${argument}[${index}]`, item));
}

export function readFunction<F>(caller: string, argument: string, value: F): F {
  if (typeof value === "function") return value;
  throw new TypeError(misuse(caller, argument, "a function", value));
}

/** One of `choices`; the first of them if the value is absent. */
export function readChoice<T extends string>(
  caller: string,
  argument: string,
  value: unknown,
  choices: readonly T[],
): T {
  if (value === undefined) return choices[0];
  if (choices.includes(value as T)) return value as T;
  throw new RangeError(misuse(caller, argument, choices.map((choice) => `"${choice}"`).join(" or "), value));
}

/** A boolean option; false if absent. */
export function readFlag(caller: string, argument: string, value: unknown): boolean {
  if (value === undefined || typeof value === "boolean") return value === true;
  throw new TypeError(misuse(caller, argument, "true or false", value));
}

/** Refuses options other than the `known` ones. */
export function checkOptions(caller: string, options: unknown, known?: readonly string[]): void {
  if (options === undefined || (known === undefined && typeof options === "number")) return;
  if (typeof options !== "object" || options === null) {
    throw new TypeError(misuse(caller, "options", "an object", options));
  }
  for (const key in options) {
    if (!known?.includes(key)) {
      throw new TypeError(`${caller}: unknown option "${key}"; it takes ${known?.join(", ") ?? "none"}`);
    }
  }
}

/** The argument of a function of one complex variable that has no options. */
export function readVariable(caller: string, z: unknown, options: unknown): Complex {
  if (options !== undefined) checkOptions(caller, options);
  return readComplex(caller, "z", z);
}

/** The argument of a function of one real variable that has no options. */
export function readRealVariable(caller: string, x: unknown, options: unknown): number {
  if (options !== undefined) checkOptions(caller, options);
  return readReal(caller, "x", x);
}

/** The only option of a function, when that option is a boolean such as `scaled`. */
export function readSoleFlag(caller: string, options: unknown, flag: string): boolean {
  if (options === undefined) return false;
  checkOptions(caller, options, [flag]);
  return readFlag(caller, flag, (options as Record<string, unknown>)[flag]);
}
