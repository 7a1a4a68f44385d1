import { checkOptions, readComplex, type NoOptions } from "../arguments.js";
import { ballPow } from "../ball/logarithm.js";
import { Ball } from "../ball/ball.js";
import { climb } from "../ball/ladder.js";
import { flipSign, hasNaN, isFiniteComplex, modulus, type Complex, type ComplexLike } from "../complex.js";
import { cdd, cddExpEstimate, cddLog, cddMul } from "../double-double/complex.js";
import { DD_ROUNDOFF } from "../double-double/real.js";
import { sinCosPi } from "../double/circle.js";
import { estimatePow, estimateToComplex, isAccurate } from "../double/estimate.js";
import { statistics } from "../statistics.js";
import { divide, mul } from "./arithmetic.js";
import { exp } from "./exponential.js";
import { log } from "./logarithm.js";

// Repeated squaring is exact on small Gaussian integers, and loses under 1e-14 up to this exponent.
const SQUARING_LIMIT = 32;

function integerPower(z: Complex, n: number): Complex {
  if (n < 0) return divide({ re: 1, im: 0 }, integerPower(z, -n));
  if (n === 1) return z;
  const half = integerPower(z, n >> 1);
  return n & 1 ? mul(mul(half, half), z) : mul(half, half);
}

/** A real power of a point on the real axis. Its phase is a multiple of π, so whole and half powers stay on an axis. */
function axisPower(z: Complex, power: number): Complex {
  const size = Math.abs(z.re) === 1 ? 1 : Math.abs(z.re) ** power;
  if (z.re >= 0) return { re: size, im: flipSign(z.im, power) };
  const { sin, cos } = sinCosPi(power);
  return { re: cos === 0 ? 0 : size * cos, im: sin === 0 ? z.im : flipSign(size * sin, z.im) };
}

/** The principal power z^w = exp(w log z), with 0⁰ = 1. Cut: the negative real z axis. */
export function pow(z: ComplexLike, w: ComplexLike, options?: NoOptions): Complex {
  checkOptions("pow", options);
  const base = readComplex("pow", "z", z);
  const power = readComplex("pow", "w", w);
  if (hasNaN(base) || hasNaN(power)) return { re: NaN, im: NaN };
  if (power.re === 0 && power.im === 0) return { re: 1, im: 0 };

  const radius = modulus(base.re, base.im);
  if (base.im === 0 && power.im === 0) {
    const value = axisPower(base, power.re);
    // Off the axes, the parts can be representable although the modulus is not.
    if (value.re === 0 || value.im === 0 || radius === Infinity || Math.abs(value.re) !== Infinity) return value;
  }
  if (radius === 0) return power.re === 0 ? { re: NaN, im: NaN } : { re: power.re > 0 ? 0 : Infinity, im: 0 };
  if (!isFiniteComplex(base) || !isFiniteComplex(power)) return exp(mul(power, log(base)));
  if (power.im === 0 && Number.isInteger(power.re) && Math.abs(power.re) <= SQUARING_LIMIT) {
    if (Math.abs(power.re * Math.log10(radius)) < 290) return integerPower(base, power.re);
  }

  const fast = estimatePow(base.re, base.im, power.re, power.im);
  if (isAccurate(fast)) return estimateToComplex(fast);
  statistics.doubleDoubleCalls++;
  const logarithm = cddLog(cdd(base.re, base.im));
  const error = 8 * DD_ROUNDOFF * modulus(power.re, power.im) * (1 + modulus(logarithm.re, logarithm.im));
  const careful = cddExpEstimate(cddMul(logarithm, cdd(power.re, power.im)), error);
  if (isAccurate(careful)) return estimateToComplex(careful);
  return climb("pow", (precision, a, b) => ballPow(Ball.from(precision, a), b), base, power);
}
