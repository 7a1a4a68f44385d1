// Between real balls and double-doubles, and when the second may stand in for the first.
import { Ball, timesPowerOfTwo, type DoubleDouble, type Precision } from "@argand/complex-core/kernel";
import type { Job } from "./job.js";

/** Enough to hold a double-double. */
export const DD_BITS = 110;

/** A polynomial's value is brought down by this power of two whenever it exceeds it. */
export const RESCALE_TWOS = 64;
export const RESCALE = 2 ** 64;

// The first two runs of `agree` in the default entry stay below this.
const QUICK_BITS = 128;

/** Whether a run at this precision may use double-doubles. It must then apply {@link jitter}. */
export function isQuick(job: Job, precision: Precision): boolean {
  return !job.isBig && precision.bits <= QUICK_BITS;
}

/** A factor by which to scale a problem, so that two runs in double-doubles round differently and check each other. */
export function jitter(precision: Precision): number {
  return 1 - precision.bits / 1021;
}

/** The ball times 2^twos. */
export function ballToDD(ball: Ball, twos = 0): DoubleDouble {
  const excess = Math.max(Math.ceil(ball.size) - 2 * DD_BITS, 0);
  const mantissa = excess > 0 ? ball.re >> BigInt(excess) : ball.re;
  const hi = Number(mantissa);
  const scale = Number(ball.twos) + excess + twos;
  return { hi: timesPowerOfTwo(hi, scale), lo: timesPowerOfTwo(Number(mantissa - BigInt(hi)), scale) };
}

/** A double-double as a ball, which is unknown if it is not finite. */
export function ddToBall(precision: Precision, { hi, lo }: DoubleDouble): Ball {
  return Number.isFinite(hi + lo) ? Ball.from(precision, hi).add(lo) : Ball.unknown(precision);
}
