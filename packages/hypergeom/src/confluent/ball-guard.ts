// Guard bits for formulas that cancel, and the exact sums that no number of guard bits can replace.
import { Ball, ballExp, ballSeries, Exact, exp2, modulus, type Precision } from "@argand/complex-core/kernel";

/** The variable of a formula. A ball must itself carry the bits that the formula cancels. */
export type Variable = Exact | Ball;

// A loss of this many bits is left to the ladder's own guard bits.
const TOLERATED_LOSS = 14;

// Past this degree an exact sum costs more than the work limit allows.
const EXACT_DEGREE_LIMIT = 1000;

export const ONE = /* @__PURE__ */ new Exact(1n, 0n, 1n, 0);

/** e^z, with the bits that a large exponent needs. */
export function ballExpOf(precision: Precision, z: Variable): Ball {
  return Ball.from(precision, ballExp(Ball.from(precision.raised(z.log2Abs), z)));
}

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

/** log₂ of the largest term of a series of {@link ballSeries}, as far as doubles can tell. */
export function log2Peak(precision: Precision, upper: readonly Exact[], lower: readonly Exact[], z: Variable): number {
  const above = upper.map((a) => a.toComplex());
  const below = lower.map((b) => b.toComplex());
  const radius = exp2(z.log2Abs);
  const lastDip = Math.max(...below.map((b) => -b.re));
  let size = 0;
  let peak = 0;
  for (let k = 0; ; k++) {
    precision.spendUnits(4);
    let ratio = radius;
    for (const a of above) ratio *= modulus(a.re + k, a.im);
    for (const b of below) ratio /= modulus(b.re + k, b.im);
    if (!(ratio > 0 && ratio < Infinity) || (ratio < 0.5 && (k > lastDip || size < peak - 2000))) return peak;
    size += Math.log2(ratio);
    peak = Math.max(peak, size);
    if (k > lastDip && size < peak - 64) return peak;
  }
}

/** The sum of a terminating series by Horner's rule in rational arithmetic, which alone can find a zero. */
function exactPolynomial(
  precision: Precision,
  upper: readonly Exact[],
  lower: readonly Exact[],
  z: Exact,
  degree: number,
): Ball {
  let sum = ONE;
  for (let k = degree - 1; k >= 0; k--) {
    let ratio = z;
    for (const a of upper) ratio = ratio.mul(a.add(k));
    for (const b of lower) ratio = ratio.div(b.add(k));
    precision.spendUnits(30 + (degree - k) * (1 + Math.abs(ratio.twos) / 200));
    sum = sum.mul(ratio).add(ONE);
  }
  return Ball.from(precision, sum);
}

/** {@link ballSeries} with guard bits for its cancellation. A polynomial that vanishes gives exactly zero. */
export function guardedSeries(
  precision: Precision,
  upper: readonly Exact[],
  lower: readonly Exact[],
  z: Variable,
): Ball {
  const isPositive = (x: Variable): boolean => x.isReal && x.re > 0n;
  if (isPositive(z) && upper.every(isPositive) && lower.every(isPositive)) {
    return ballSeries(precision, upper, lower, z);
  }
  const sum = (wide: Precision): Ball => ballSeries(wide, upper, lower, z);
  const peak = log2Peak(precision, upper, lower, z);
  // A huge sum may hardly cancel at all, and it is cheap to find that out.
  const trial = peak > 8 * precision.bits ? withGuardBits(precision, precision.bits, z, sum) : undefined;
  const value =
    trial && !trial.containsZero && trial.accurateBits >= 2 ? trial : withGuardBits(precision, peak, z, sum);
  if (!value.containsZero || z instanceof Ball) return value;
  const degree = Math.min(...upper.map((a) => (a.isNonPositiveInteger ? -Number(a.floor()) : Infinity)));
  return degree <= EXACT_DEGREE_LIMIT ? exactPolynomial(precision, upper, lower, z, degree) : value;
}
