// Roots, logarithms and powers of balls. All are principal; on the cut they take the ball's `side`, and a real ball
// that has none lies above. A ball that straddles the cut with no side gives an unknown result, never a wrong branch.
import { Ball, type BallLike } from "./ball.js";
import { ballLn2, ballPi } from "./constants.js";
import { Exact, type ExactLike } from "./exact.js";
import { ballExp, ballExpPiI } from "./exponential.js";
import { exp2, integerSqrt } from "./integers.js";
import type { Precision } from "./precision.js";

/** +1 above the real axis, −1 below, 0 if the ball does not tell. */
function sideOf(z: Ball): number {
  if (z.side !== 0 || z.isReal) return z.side || 1;
  return z.imaginary().containsZero ? 0 : z.im < 0n ? -1 : 1;
}

function realSqrt(x: Ball): Ball {
  const { precision } = x;
  precision.spend(10);
  const bits = x.radius > 0 ? Math.min(precision.bits, x.size + 4) : precision.bits;
  let lift = BigInt(Math.max(0, Math.ceil(2 * bits - x.size)));
  if ((x.twos - lift) & 1n) lift++;
  const lifted = x.re << lift;
  const size = x.size + Number(lift);
  const root = integerSqrt(lifted, Math.ceil(size));
  // |√(x + r) − √x| ≤ r/√x
  const radius = x.radius > 0 ? x.radius * exp2(size / 2 - x.size) + 2 : root * root === lifted ? 0 : 2;
  return Ball.fromFixed(precision, root, 0n, (x.twos - lift) / 2n, radius, true);
}

export function ballSqrt(z: Ball): Ball {
  if (z.isZero || !z.isKnown) return z;
  if (z.containsZero) return Ball.unknown(z.precision);
  if (z.isReal && z.re > 0n) return realSqrt(z);
  const x = z.real();
  const major = z.isReal
    ? realSqrt(x.neg())
    : ballSqrt(
        ballAbs(z)
          .add(z.re < 0n ? x.neg() : x)
          .scaled(-1),
      );
  const minor = z.imaginary().div(major).scaled(-1);
  if (z.re >= 0n) return Ball.complex(major, minor);
  const side = sideOf(z);
  return side === 0 ? Ball.unknown(z.precision) : Ball.complex(minor, major).mul(side);
}

/** |z|, as a real ball. */
export function ballAbs(z: Ball): Ball {
  if (z.isReal) return (z.re < 0n ? z.neg() : z).withSide(0);
  return z.containsZero ? Ball.from(z.precision, 0).widened(z) : ballSqrt(z.mul(z.conj()).real());
}

/** Σ u·ratio^k/(2k + 1) for |ratio| < ½: atanh u if the ratio is u², atan u if it is −u². */
function oddSeries(u: Ball, ratio: Ball, log2Tolerance: number): Ball {
  if (!(ratio.log2Bound < -1)) return Ball.unknown(u.precision);
  let sum = u;
  let power = u;
  for (let k = 3; ; k += 2) {
    power = power.mul(ratio);
    if (!(power.log2Bound > log2Tolerance)) return sum.widened(power);
    sum = sum.add(power.div(k));
  }
}

/** A logarithm of z near the unit circle: one correction of high order to a guess with a sixth of the bits. */
function refinedLog(z: Ball, side: number): Ball {
  const { precision } = z;
  let guess: Ball;
  if (precision.bits <= 600) {
    const { re, im } = z.toComplex();
    // On the cut, the midpoint may have strayed to the wrong side.
    const phase = re < 0 ? side * Math.abs(Math.atan2(im, re)) : Math.atan2(im, re);
    guess = Ball.from(precision, { re: Math.log(Math.hypot(re, im)), im: phase }).midpoint();
  } else {
    guess = Ball.from(
      precision,
      refinedLog(Ball.from(precision.withBits(precision.bits / 6), z.midpoint()), side),
    ).midpoint();
  }
  const image = ballExp(guess);
  const u = z.sub(image).div(z.add(image));
  return guess.add(oddSeries(u, u.square(), -precision.bits).scaled(1));
}

/** The logarithm. Its error is absolute near z = 1: use {@link ballLog1p} there. */
export function ballLog(z: Ball): Ball {
  const { precision } = z;
  if (z.containsZero) return Ball.unknown(precision);
  const side = z.re < 0n ? sideOf(z) : 1;
  if (side === 0) return Ball.unknown(precision);
  if (z.isReal && z.re < 0n) return Ball.complex(ballLog(z.neg()), ballPi(precision).mul(side));
  if (z.isReal && z.radius === 0 && z.sub(1).isZero) return Ball.from(precision, 0);
  if (Math.abs(z.log2Abs) < 64) return refinedLog(z, side);
  const twos = z.twos + BigInt(Math.round(z.size));
  return refinedLog(z.scaled(-twos), side).add(ballLn2(precision).mul(twos));
}

/** log(1 + z), without cancellation for small z. */
export function ballLog1p(z: Ball): Ball {
  const { precision } = z;
  const smallness = -z.log2Bound;
  if (!(smallness > 1)) return ballLog(z.add(1).withSide(z.side));
  if (z.isZero) return z;
  if (16 * smallness < precision.bits)
    return Ball.from(precision, ballLog(Ball.from(precision.raised(smallness), z).add(1)));
  const u = z.div(z.add(2));
  return oddSeries(u, u.square(), u.log2Bound - precision.bits).scaled(1);
}

/** The phase of x + iy for real balls, accurate by itself however small. `side` is the sign of y, or of its zero. */
export function ballAtan2(y: Ball, x: Ball, side: number): Ball {
  const { precision } = y;
  const smallness = x.re > 0n && !x.containsZero ? x.log2Abs - y.log2Bound : 0;
  if (smallness === Infinity) return y;
  if (16 * smallness > precision.bits) {
    const slope = y.div(x);
    return oddSeries(slope, slope.square().neg(), slope.log2Bound - precision.bits);
  }
  const z = Ball.complex(Ball.from(precision.raised(smallness), x), y);
  if (z.containsZero) return Ball.unknown(precision);
  return Ball.from(precision, ballLog(z.scaled(-z.twos - BigInt(Math.round(z.size))).withSide(side)).imaginary());
}

/** z^w for z that is not zero. An exact w keeps whole powers free of the cut, and powers of negative numbers on an axis. */
export function ballPow(z: Ball, w: BallLike): Ball {
  const { precision } = z;
  const power = w instanceof Ball ? w : Exact.from(w);
  // The exponential turns the absolute error of w·log z into a relative one.
  const logSize = Math.log2(2 + Math.min(Math.abs(z.log2Abs), 2 ** 60));
  const wide = precision.raised(Math.max(0, power.log2Abs) + logSize);
  const base = Ball.from(wide, z);
  if (power instanceof Exact) {
    if (power.log2Abs < 20 && power.scaled(1).isInteger) {
      const halves = power.scaled(1).round();
      return Ball.from(precision, halves & 1n ? ballSqrt(base).power(halves) : base.power(halves / 2n));
    }
    if (z.isReal && z.re < 0n) return ballPow(z.neg(), power).mul(ballExpPiI(precision, power.mul(sideOf(z))));
  }
  return Ball.from(precision, ballExp(ballLog(base).mul(power)));
}

/** base^exponent, with the bits that a large exponent needs. The base may be zero where the power is finite. */
export function ballPowOf(precision: Precision, base: BallLike, exponent: ExactLike): Ball {
  const power = Exact.from(exponent);
  if (power.isZero) return Ball.from(precision, 1);
  const wide = Ball.from(precision.raised(power.log2Abs), base);
  if (wide.isZero) return power.re > 0n ? Ball.from(precision, 0) : Ball.unknown(precision);
  return Ball.from(precision, ballPow(wide, power));
}
