import { misuse, readExact, readInteger } from "@argand/complex-core/kernel";

/** The greatest order of `polygamma` and `boys`. */
export const MAX_ORDER = 1e9;

/** The greatest order of `boysSequence`. */
export const MAX_SEQUENCE_ORDER = 10_000;

/** A whole order of a `/big` function, in any form that its other arguments take. */
export function readBigOrder(caller: string, argument: string, value: unknown, most: number): number {
  const exact = typeof value === "number" ? undefined : readExact(caller, argument, value);
  if (exact?.isInteger === false) throw new RangeError(misuse(caller, argument, `an integer from 0 to ${most}`, value));
  return readInteger(caller, argument, exact ? exact.toComplex().re : value, 0, most);
}
