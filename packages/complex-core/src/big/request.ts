import { checkOptions, readFlag, readInteger, readReal } from "../arguments.js";
import { GUARD_BITS } from "../ball/ladder.js";
import { Precision } from "../ball/precision.js";
import { misuse } from "../errors.js";
import { LOG2_10 } from "./real-value.js";

/** The options of every `/big` function. */
export interface BigOptions {
  /** Significant decimal digits, from 1 to 100,000. The default is 30. */
  digits?: number;
  /** Multiplies the work limit, which by default allows a couple of seconds at 30 digits and grows with `digits`. */
  workFactor?: number;
}

/** A `/big` call's name and checked options. */
export interface Request {
  readonly caller: string;
  readonly digits: number;
  /** The bits that must be right. */
  readonly bits: number;
  readonly work: number;
}

export const DEFAULT_DIGITS = 30;
export const MAX_DIGITS = 100_000;

const BIG_OPTIONS = ["digits", "workFactor"];

/** Checks the options of a `/big` call. `others` names the function's own, which the caller reads. */
export function readRequest(caller: string, options: BigOptions | undefined, others?: readonly string[]): Request {
  checkOptions(caller, options, others ? [...BIG_OPTIONS, ...others] : BIG_OPTIONS);
  const { digits: given = DEFAULT_DIGITS, workFactor = 1 } = options ?? {};
  const digits = readInteger(caller, "digits", given, 1, MAX_DIGITS);
  if (!(readReal(caller, "workFactor", workFactor) > 0)) {
    throw new RangeError(misuse(caller, "workFactor", "positive", workFactor));
  }
  const growth = 1 + digits / 300;
  // Eight spare bits make the last printed digit nearly always the correctly rounded one.
  return {
    caller,
    digits,
    bits: Math.ceil(digits * LOG2_10) + 8,
    work: 1.2e7 * growth * Math.sqrt(growth) * workFactor,
  };
}

/** The request and the value of the function's only option of its own, a boolean such as `scaled`. */
export function readBigFlag(caller: string, options: BigOptions | undefined, flag: string): [Request, boolean] {
  const request = readRequest(caller, options, [flag]);
  return [request, readFlag(caller, flag, (options as Record<string, unknown> | undefined)?.[flag])];
}

/** The precision at which a request starts. */
export function firstPrecision({ caller, bits, work }: Request): Precision {
  return Precision.start(caller, bits + GUARD_BITS - 8, work);
}
