import type { Ball } from "../ball/ball.js";
import { ballExp, ballExpm1, ballSinCos } from "../ball/exponential.js";
import { ballAbs, ballAtan2, ballLog, ballLog1p, ballPow, ballSqrt } from "../ball/logarithm.js";
import * as exponential from "../elementary/exponential.js";
import * as logarithm from "../elementary/logarithm.js";
import * as power from "../elementary/power.js";
import * as squareRoot from "../elementary/square-root.js";
import type { BigComplex, BigLike } from "./big-complex.js";
import { ballToParts, evaluateByParts, pointToBall, type Parts, type Point } from "./by-parts.js";
import type { BigOptions } from "./request.js";

function expParts({ x, y }: Point): Parts {
  const size = ballExp(x);
  const [sin, cos] = ballSinCos(y);
  return [size.mul(cos), size.mul(sin)];
}

function expm1Parts({ x, y }: Point): Parts {
  const [halfSin, halfCos] = ballSinCos(y.scaled(-1));
  const versine = halfSin.square().scaled(1);
  const size = ballExp(x);
  return [ballExpm1(x).sub(size.mul(versine)), size.mul(halfSin).mul(halfCos).scaled(1)];
}

/** ½ log(1 + excess), where `norm` is 1 + excess formed without cancellation. */
function halfLogNorm(norm: Ball, excess: Ball): Ball {
  return (excess.log2Bound < -1 ? ballLog1p(excess) : ballLog(norm)).scaled(-1);
}

function logParts(z: Point): Parts | undefined {
  const { x, y, ySide } = z;
  if (x.isZero && y.isZero) return undefined;
  // One complex logarithm is cheaper than two real ones, and will do unless a part of it is small.
  if (Math.abs(x.log2Abs - y.log2Abs) < 8) {
    const whole = pointToBall(z);
    if (Math.abs(whole.log2Abs) > 0.01) return ballToParts(ballLog(whole));
  }
  const ySquared = y.square();
  return [halfLogNorm(x.square().add(ySquared), x.sub(1).mul(x.add(1)).add(ySquared)), ballAtan2(y, x, ySide)];
}

function log1pParts({ x, y, ySide }: Point): Parts | undefined {
  const shifted = x.add(1);
  if (shifted.isZero && y.isZero) return undefined;
  const ySquared = y.square();
  return [halfLogNorm(shifted.square().add(ySquared), x.mul(x.add(2)).add(ySquared)), ballAtan2(y, shifted, ySide)];
}

export function sqrtParts(x: Ball, y: Ball, ySide: number): Parts {
  if (x.isZero && y.isZero) return [x, y];
  const radius = y.isZero ? ballAbs(x) : ballSqrt(x.square().add(y.square()));
  const major = ballSqrt(radius.add(ballAbs(x)).scaled(-1));
  const minor = ballAbs(y).div(major).scaled(-1);
  // If x may have either sign, the two parts are equal to within the width of x.
  const [re, im] = x.re < 0n ? [minor, major] : [major, minor];
  const blur = x.containsZero && !x.isZero ? x.div(major).scaled(1) : -Infinity;
  return [re.widened(blur), im.widened(blur).mul(ySide)];
}

function powParts(z: Point, w: Point): Parts | undefined {
  const base = pointToBall(z);
  const exponent = pointToBall(w);
  if (base.isZero) return undefined;
  const isShortAndExact = exponent.radius === 0 && Math.abs(Number(exponent.twos)) < 1e4;
  return ballToParts(ballPow(base, isShortAndExact ? exponent.toExact() : exponent));
}

/** The exponential function e^z. */
export function exp(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("exp", { z }, options, expParts, exponential.exp);
}

/** e^z − 1, accurate also where e^z is close to 1. */
export function expm1(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("expm1", { z }, options, expm1Parts, exponential.expm1);
}

/** The principal logarithm. Cut: the negative real axis. */
export function log(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("log", { z }, options, logParts, logarithm.log);
}

/** log(1 + z), accurate also for small z. Cut: the real axis below −1. */
export function log1p(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("log1p", { z }, options, log1pParts, logarithm.log1p);
}

/** The principal square root. Cut: the negative real axis. */
export function sqrt(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("sqrt", { z }, options, ({ x, y, ySide }) => sqrtParts(x, y, ySide), squareRoot.sqrt);
}

/** The principal power z^w = exp(w log z), with 0⁰ = 1. Cut: the negative real z axis. */
export function pow(z: BigLike, w: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("pow", { z, w }, options, powParts, power.pow);
}
