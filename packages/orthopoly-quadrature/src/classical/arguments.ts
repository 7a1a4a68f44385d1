import { misuse, readInteger, type Exact } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import { readExactReal, readExponent } from "../base/readers.js";

/** The largest classical rule in doubles. */
export const MAX_NODES = 1e7;

/** The longest classical recurrence. */
export const MAX_TERMS = 1e6;

// Past this, a weight can change too much from node to node for its last digits to be kept.
const MAX_EXPONENT = 1e4;

function checkSize(job: Job, argument: string, exponent: Exact, value: unknown): Exact {
  if (exponent.sub(MAX_EXPONENT).re <= 0n) return exponent;
  throw new RangeError(misuse(job.caller, argument, "at most 1e4", value));
}

export function readPower(job: Job, argument: string, value: unknown): Exact {
  return checkSize(job, argument, readExponent(job, argument, value), value);
}

/** The exponent λ − ½ of Gegenbauer's weight. */
export function readGegenbauerPower(job: Job, lambda: unknown): Exact {
  const exact = checkSize(job, "lambda", readExactReal(job, "lambda", lambda), lambda);
  if (exact.add(0.5).re <= 0n) throw new RangeError(misuse(job.caller, "lambda", "above −1/2", lambda));
  return exact.sub(0.5);
}

/** The exponents of Chebyshev's weight of the first to the fourth kind, for T, U, V and W. */
export function readChebyshevPowers(job: Job, kind: unknown = 1): [alpha: number, beta: number] {
  const known = readInteger(job.caller, "kind", kind, 1, 4);
  return [known % 2 === 0 ? 0.5 : -0.5, known === 2 || known === 3 ? 0.5 : -0.5];
}

export interface ScaledOption {
  /** Divides the weights by the weight function's exponential, so that they do not underflow. */
  scaled?: boolean;
}

export interface ChebyshevOption {
  /** 1 to 4, for the zeros of T, U, V or W. The default is 1. */
  kind?: 1 | 2 | 3 | 4;
}
