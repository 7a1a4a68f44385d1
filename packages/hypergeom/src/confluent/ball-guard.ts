// Guard bits for formulas that cancel.
import { Ball, Exact, type Precision } from "@argand/complex-core/kernel";

/** The variable of a formula. A ball must itself carry the bits that the formula cancels. */
export type Variable = Exact | Ball;

// A loss of this many bits is left to the ladder's own guard bits.
const TOLERATED_LOSS = 14;

/** Runs `compute` with the predicted guard bits, and once more if they were too few and z is exact. */
export function withGuardBits(
  precision: Precision,
  guard: number,
  z: Variable,
  compute: (wide: Precision) => Ball,
): Ball {
  const wide = precision.raised(guard);
  const value = compute(wide);
  const missing = precision.bits - value.accurateBits;
  const isFinal = missing <= TOLERATED_LOSS || value.accurateBits < 2 || z instanceof Ball;
  return Ball.from(precision, isFinal ? value : compute(wide.raised(missing + 4)));
}
