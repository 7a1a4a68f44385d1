// Parameters with a stated range. What an algorithm loses grows with their size, so that range also bounds its work.
import { misuse, type Exact } from "@argand/complex-core/kernel";
import type { Job } from "./job.js";
import { readExactReal } from "./readers.js";

export const MAX_PARAMETER = 1e6;

/** The value of an option, or its default. Unlike `??`, it leaves `null` to be refused. */
export function orDefault(value: unknown, fallback: unknown): unknown {
  return value === undefined ? fallback : value;
}

/** A real number from `least` to `most`. */
export function readBetween(job: Job, argument: string, value: unknown, least: number, most: number): Exact {
  const exact = readExactReal(job, argument, value);
  const rounded = exact.toComplex().re;
  // Rounding lets the decimal "1e-20" pass a limit of 1e-20, but must not hide a sign.
  if (rounded >= least && rounded <= most && (least < 0 || exact.re >= 0n)) return exact;
  throw new RangeError(misuse(job.caller, argument, `from ${least} to ${most}`, value));
}

/** A real number above `bound`, up to `most`. */
export function readAbove(job: Job, argument: string, value: unknown, bound: number, most = MAX_PARAMETER): Exact {
  const exact = readExactReal(job, argument, value);
  if (exact.sub(bound).re > 0n && exact.sub(most).re <= 0n) return exact;
  throw new RangeError(misuse(job.caller, argument, `above ${bound} and at most ${most}`, value));
}

/** The bits that each term of a recurrence loses to a large exponent, which moves the mass far from the origin. */
export function exponentLoss(exponent: Exact): number {
  return Math.max(exponent.log2Abs, 0);
}
