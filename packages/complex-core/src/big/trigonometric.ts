import { Ball } from "../ball/ball.js";
import { ballPi } from "../ball/constants.js";
import { ballExp, ballSinCos, ballSinCosPi, ballSinhCosh } from "../ball/exponential.js";
import { ballAbs } from "../ball/logarithm.js";
import * as double from "../elementary/trigonometric.js";
import type { BigComplex, BigLike } from "./big-complex.js";
import { evaluateByParts, type Parts, type Point } from "./by-parts.js";
import type { BigOptions } from "./request.js";

/** sin and cos of one real ball, then sinh and cosh of another. */
type Factors = readonly [sin: Ball, cos: Ball, sinh: Ball, cosh: Ball];

function factors(circular: Ball, hyperbolic: Ball): Factors {
  return [...ballSinCos(circular), ...ballSinhCosh(hyperbolic)];
}

function factorsPi({ x, y }: Point): Factors {
  return [...ballSinCosPi(x.precision, x), ...ballSinhCosh(y.mul(ballPi(y.precision)))];
}

function sinParts([sin, cos, sinh, cosh]: Factors): Parts {
  return [sin.mul(cosh), cos.mul(sinh)];
}

function cosParts([sin, cos, sinh, cosh]: Factors): Parts {
  return [cos.mul(cosh), sin.mul(sinh).neg()];
}

function tanParts(x: Ball, y: Ball): Parts {
  // Far from the real axis the value is ±i, and its other part is below the exponent range.
  if (y.log2Abs > 46 && !y.containsZero) {
    const gap = ballExp(Ball.from(y.precision, -(2 ** 46)));
    return [Ball.from(y.precision, 0).widened(gap), y.div(ballAbs(y)).widened(gap)];
  }
  const [sin, cos, sinh, cosh] = factors(x, y);
  const denominator = cos.square().add(sinh.square());
  return [sin.mul(cos).div(denominator), sinh.mul(cosh).div(denominator)];
}

export function swapParts([re, im]: Parts): Parts {
  return [im, re];
}

/** The sine. */
export function sin(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("sin", { z }, options, ({ x, y }) => sinParts(factors(x, y)), double.sin);
}

/** The cosine. */
export function cos(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("cos", { z }, options, ({ x, y }) => cosParts(factors(x, y)), double.cos);
}

/** The tangent. */
export function tan(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("tan", { z }, options, ({ x, y }) => tanParts(x, y), double.tan);
}

/** The hyperbolic sine. */
export function sinh(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("sinh", { z }, options, ({ x, y }) => swapParts(sinParts(factors(y, x))), double.sinh);
}

/** The hyperbolic cosine. */
export function cosh(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("cosh", { z }, options, ({ x, y }) => cosParts(factors(y.neg(), x)), double.cosh);
}

/** The hyperbolic tangent. */
export function tanh(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("tanh", { z }, options, ({ x, y }) => swapParts(tanParts(y, x)), double.tanh);
}

/** sin πz, exactly zero at the integers. */
export function sinPi(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("sinPi", { z }, options, (point) => sinParts(factorsPi(point)), double.sinPi);
}

/** cos πz, exactly zero at the half-integers. */
export function cosPi(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("cosPi", { z }, options, (point) => cosParts(factorsPi(point)), double.cosPi);
}
