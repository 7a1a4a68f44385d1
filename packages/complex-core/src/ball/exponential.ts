// exp, sin and cos of balls.
import { Ball } from "./ball.js";
import { ballPi, fixedLn2, fixedPi, type FixedConstant } from "./constants.js";
import type { Exact } from "./exact.js";
import { floorQuotient, integerSqrt } from "./integers.js";
import type { Precision } from "./precision.js";
import { fixedExp, fixedSin, taylorGuardBits } from "./taylor.js";

type SinCosBalls = [sin: Ball, cos: Ball];

/** The midpoint of x as count·constant + rest·2^−bits, with the rest at most half the constant. */
function reduce(x: Ball, constant: FixedConstant, bits: number): [count: bigint, rest: bigint] {
  const size = x.log2Abs;
  if (size < -2) return [0n, x.re << (x.twos + BigInt(bits))];
  const extra = Math.ceil(size) + 4;
  if (extra > 64) x.precision.raised(extra).spend(100);
  const period = constant(bits + extra);
  const fixed = x.re << (x.twos + BigInt(bits + extra));
  const count = floorQuotient(fixed + (period >> 1n), period);
  return [count, (fixed - count * period) >> BigInt(extra)];
}

function realExp(x: Ball): Ball {
  const { precision } = x;
  if (!x.isKnown) return x;
  if (x.isZero) return Ball.from(precision, 1);
  if (x.log2Radius > -2) {
    // Too wide for any digit, but the upper end still bounds the value, which may be all that is needed.
    const upperEnd = Ball.fromFixed(precision.raised(8), x.re + BigInt(Math.ceil(x.radius)), 0n, x.twos, 0, true);
    return x.re < 0n && !x.containsZero
      ? Ball.from(precision, 0).widened(realExp(upperEnd.midpoint()))
      : Ball.unknown(precision);
  }
  const guard = taylorGuardBits(precision.bits);
  const bits = precision.bits + guard;
  precision.spend(2 * guard);
  const [twos, rest] = reduce(x, fixedLn2, bits);
  const value = Ball.fromFixed(
    precision,
    fixedExp(rest, bits) >> BigInt(guard),
    0n,
    twos - BigInt(precision.bits),
    2,
    true,
  );
  return x.radius === 0 ? value : value.mul(Ball.from(precision, 1).widened(x.log2Radius + 0.2));
}

function rotate([sin, cos]: SinCosBalls, quarters: bigint): SinCosBalls {
  const quadrant = Number(quarters & 3n);
  if (quadrant === 0) return [sin, cos];
  if (quadrant === 1) return [cos, sin.neg()];
  return quadrant === 2 ? [sin.neg(), cos.neg()] : [cos.neg(), sin];
}

const fixedHalfPi: FixedConstant = (bits) => fixedPi(bits - 1);

function realSinCos(x: Ball): SinCosBalls {
  const { precision } = x;
  if (!x.isKnown) return [x, x];
  if (x.log2Radius > 0) return [Ball.from(precision, 0).widened(0), Ball.from(precision, 0).widened(0)];
  const smallness = Math.max(0, -Math.floor(x.log2Bound));
  if (2 * smallness > precision.bits) {
    const square = x.square();
    return [x.widened(square.mul(x)), Ball.from(precision, 1).widened(square)];
  }
  const guard = taylorGuardBits(precision.bits);
  const kept = precision.bits + smallness;
  const bits = kept + guard;
  precision.spend(2 * guard);
  const [quarters, rest] = reduce(x, fixedHalfPi, bits);
  const sin = fixedSin(rest, bits);
  const cos = integerSqrt((1n << BigInt(2 * bits)) - sin * sin, 2 * bits);
  const toBall = (value: bigint): Ball => {
    const ball = Ball.fromFixed(precision, value >> BigInt(guard), 0n, -kept, 2, true);
    return x.radius === 0 ? ball : ball.widened(x.log2Radius);
  };
  return rotate([toBall(sin), toBall(cos)], quarters);
}

export function ballExp(z: Ball): Ball {
  if (z.isReal) return realExp(z);
  const [sin, cos] = realSinCos(z.imaginary());
  return Ball.complex(cos, sin).mul(realExp(z.real()));
}

/** e^z − 1, without cancellation for small z. */
export function ballExpm1(z: Ball): Ball {
  const smallness = -z.log2Bound;
  if (!(smallness > 1)) return ballExp(z).sub(1);
  if (smallness > z.precision.bits) return z.widened(z.square());
  return Ball.from(z.precision, ballExp(Ball.from(z.precision.raised(smallness), z)).sub(1));
}

/** sinh z and cosh z. */
export function ballSinhCosh(z: Ball): SinCosBalls {
  if (z.log2Bound < 0) {
    const growth = ballExpm1(z);
    const decay = growth.div(growth.add(1));
    return [growth.add(decay).scaled(-1), growth.mul(decay).scaled(-1).add(1)];
  }
  const half = ballExp(z).scaled(-1);
  const mirror = half.inverse().scaled(-2);
  return [half.sub(mirror), half.add(mirror)];
}

/** sin and cos of x + iy, from those of x. */
function liftOffAxis([sin, cos]: SinCosBalls, y: Ball): SinCosBalls {
  if (y.isZero) return [sin, cos];
  const [sinh, cosh] = ballSinhCosh(y);
  return [Ball.complex(sin.mul(cosh), cos.mul(sinh)), Ball.complex(cos.mul(cosh), sin.mul(sinh).neg())];
}

/** sin z and cos z. */
export function ballSinCos(z: Ball): SinCosBalls {
  return liftOffAxis(realSinCos(z.real()), z.imaginary());
}

/** sin πz and cos πz. An exact z is reduced exactly, so their zeros are exact and their neighbourhoods lose nothing. */
export function ballSinCosPi(precision: Precision, z: Exact | Ball): SinCosBalls {
  const x = z.real();
  // A ball that ends left of the point is either too wide to reduce or a multiple of 2.
  if (x instanceof Ball && x.twos > 0n && x.radius > 0) return [Ball.unknown(precision), Ball.unknown(precision)];
  const isEven = x instanceof Ball && x.twos > 0n;
  const quarters = isEven || x.log2Abs < -2 ? 0n : (x instanceof Ball ? x.toExact() : x).scaled(1).round();
  const rest = Ball.from(precision, isEven ? 0 : x.scaled(1).sub(quarters).scaled(-1));
  const pi = ballPi(precision);
  return liftOffAxis(rotate(realSinCos(rest.mul(pi)), quarters), Ball.from(precision, z.imaginary()).mul(pi));
}

/** e^(iπz), with an exact z reduced exactly. */
export function ballExpPiI(precision: Precision, z: Exact): Ball {
  const [sin, cos] = ballSinCosPi(precision, z.real());
  const turn = Ball.complex(cos, sin);
  if (z.isReal) return turn;
  const wide = precision.raised(z.imaginary().log2Abs + 2);
  return turn.mul(Ball.from(precision, realExp(ballPi(wide).mul(z.imaginary()).neg())));
}

/** e^z, with the bits that a large exponent needs. */
export function ballExpOf(precision: Precision, z: Exact | Ball): Ball {
  return Ball.from(precision, ballExp(Ball.from(precision.raised(z.log2Abs), z)));
}
