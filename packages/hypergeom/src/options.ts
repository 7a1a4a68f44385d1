import type { BigOptions } from "@argand/complex-core/big";
import { checkBatchOptions, readFlag, readReal, readRequest } from "@argand/complex-core/kernel";
import type { BatchOptions, Complex, Request } from "@argand/complex-core/kernel";

/** The option of the hypergeometric functions. */
export interface RegularizedOption {
  /** Divides by Γ of each lower parameter, which removes the poles in those parameters. */
  regularized?: boolean;
}

export const OWN_OPTIONS = ["regularized"];

/** Checks the options of a `/batch` call, and gives `regularized`. */
export function readRegularized(caller: string, options: (BatchOptions & RegularizedOption) | undefined): boolean {
  checkBatchOptions(caller, options, OWN_OPTIONS);
  return readFlag(caller, "regularized", options?.regularized);
}

/** Checks the options of a `/big` call. */
export function readBigOptions(
  caller: string,
  options: (BigOptions & RegularizedOption) | undefined,
): [request: Request, regularized: boolean] {
  return [readRequest(caller, options, OWN_OPTIONS), readFlag(caller, "regularized", options?.regularized)];
}

/** An argument of a `/real` function, as a complex number. */
export function readOnAxis(caller: string, argument: string, value: unknown): Complex {
  return { re: readReal(caller, argument, value), im: 0 };
}
