// Kahan's formulas, as in double precision.
import type { Ball } from "../ball/ball.js";
import { ballAbs, ballAtan2, ballLog1p, ballSqrt } from "../ball/logarithm.js";
import * as double from "../elementary/inverse-trigonometric.js";
import type { BigComplex, BigLike } from "./big-complex.js";
import { evaluateByParts, type Parts, type Point } from "./by-parts.js";
import { sqrtParts } from "./exponential.js";
import type { BigOptions } from "./request.js";
import { swapParts } from "./trigonometric.js";

function swapPoint({ x, y, xSide, ySide }: Point): Point {
  return { x: y, y: x, xSide: ySide, ySide: xSide };
}

/** The parts of √(1 − z) and √(1 + z) for z moved to the upper half-plane, and |Im asin z|. */
function roots({ x, y }: Point): { minus: Parts; plus: Parts; height: Ball } {
  const minus = sqrtParts(x.neg().add(1), y, -1);
  const plus = sqrtParts(x.add(1), y, 1);
  const sinh = minus[0].mul(plus[1]).sub(minus[1].mul(plus[0]));
  const square = sinh.square();
  return { minus, plus, height: ballLog1p(sinh.add(square.div(ballSqrt(square.add(1)).add(1)))) };
}

function asinParts(z: Point): Parts {
  const { minus, plus, height } = roots(z);
  return [ballAtan2(z.x, minus[0].mul(plus[0]).sub(minus[1].mul(plus[1])), z.xSide), height.mul(z.ySide)];
}

/** Re acos z and |Im acos z|. */
function acosSizes(z: Point): Parts {
  const { minus, plus, height } = roots(z);
  return [ballAtan2(minus[0], plus[0], 1).scaled(1), height];
}

function acosParts(z: Point): Parts {
  const [angle, height] = acosSizes(z);
  return [angle, height.mul(-z.ySide)];
}

function acoshParts(z: Point): Parts {
  const [angle, height] = acosSizes(z);
  return [height, angle.mul(z.ySide)];
}

function atanhParts({ x, y, xSide, ySide }: Point): Parts | undefined {
  const width = ballAbs(x);
  const gap = width.neg().add(1);
  if (gap.isZero && y.isZero) return undefined;
  const re = ballLog1p(width.scaled(2).div(gap.square().add(y.square()))).scaled(-2);
  return [re.mul(xSide), ballAtan2(y.scaled(1), gap.mul(width.add(1)).sub(y.square()), ySide).scaled(-1)];
}

function atanParts(z: Point): Parts | undefined {
  const parts = atanhParts(swapPoint(z));
  return parts && swapParts(parts);
}

/** The principal inverse sine. Cuts: the real axis outside [−1, 1]. */
export function asin(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("asin", { z }, options, asinParts, double.asin);
}

/** The principal inverse cosine. Cuts: the real axis outside [−1, 1]. */
export function acos(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("acos", { z }, options, acosParts, double.acos);
}

/** The principal inverse tangent. Cuts: the imaginary axis outside [−i, i]. */
export function atan(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("atan", { z }, options, atanParts, double.atan);
}

/** The principal inverse hyperbolic sine. Cuts: the imaginary axis outside [−i, i]. */
export function asinh(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("asinh", { z }, options, (point) => swapParts(asinParts(swapPoint(point))), double.asinh);
}

/** The principal inverse hyperbolic cosine. Cut: the real axis below 1. */
export function acosh(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("acosh", { z }, options, acoshParts, double.acosh);
}

/** The principal inverse hyperbolic tangent. Cuts: the real axis outside [−1, 1]. */
export function atanh(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("atanh", { z }, options, atanhParts, double.atanh);
}
