import type { Complex, ComplexLike } from "@argand/complex-core";
import { climb, complexPolynomial, flipSign, polynomial, readVariable, sinCosPi } from "@argand/complex-core/kernel";
import { complexLog1p, TWO_PI, wideLog, type NoOptions } from "@argand/complex-core/kernel";
import { logGammaFormula, realLogGammaFormula } from "./ball.js";
import { LOG_GAMMA_AT_TWO } from "./coefficients.generated.js";
import { realGamma } from "./real-gamma.js";
import { REFLECTION_HEIGHT, reflectionFactor, SHIFT, shiftProduct } from "./reduction.js";
import { stirling, STIRLING_RADIUS, stirlingRemainder } from "./stirling.js";

// The Taylor series serves this far from the zeros at 1 and 2. Beyond it |log Γ| > 0.1, so absolute errors do no harm.
const TAYLOR_RADIUS = 0.5;

// Between these sizes the terms of Stirling's series neither overflow nor underflow.
const LEAST_SIZE = 1e-300;
const GREATEST_SIZE = 1e300;

/** log Γ(2 + t), or log Γ(1 + t), which is less by log(1 + t). */
function nearZero(t: number, y: number, isNearOne: boolean): Complex {
  const series = complexPolynomial(LOG_GAMMA_AT_TWO, t, y);
  const re = t * series.re - y * series.im;
  const im = t * series.im + y * series.re;
  if (!isNearOne) return { re, im };
  const log = complexLog1p(t, y);
  return { re: re - log.re, im: im - log.im };
}

/** log Γ for y > 0, by the reduction that Γ uses. */
function byStirling(x: number, y: number): Complex {
  const isLeft = x < 0;
  const shift = x * x + y * y >= STIRLING_RADIUS * STIRLING_RADIUS ? 0 : isLeft ? -SHIFT : SHIFT;
  let { re, reTail, im, imTail } = stirling(x + shift, x - (x + shift - shift), y);
  if (shift !== 0) {
    const product = shiftProduct(isLeft ? 1 - x : x, y);
    const log = wideLog(product.re, product.im);
    // On the left the factors are −conj(1 − x + k + iy): each adds half a turn.
    const turns = isLeft ? SHIFT / 2 - product.turns : -product.turns;
    re += isLeft ? log.re : -log.re;
    reTail += isLeft ? log.reTail : -log.reTail;
    im = im - log.im + TWO_PI * turns;
    imTail -= log.imTail;
  }
  if (isLeft && y < REFLECTION_HEIGHT) {
    const factor = reflectionFactor(x, y);
    const log = wideLog(factor.re, factor.im);
    re -= log.re;
    reTail -= log.reTail;
    im -= log.im;
    imTail -= log.imTail;
  }
  return { re: re + reTail, im: im + imTail };
}

/** log|Γ(x)|. */
export function realLogGamma(x: number): number {
  if (x >= STIRLING_RADIUS) {
    return x < Infinity ? (x - 0.5) * (Math.log(x) - 1) + (0.41893853320467274178 + stirlingRemainder(x)) : x;
  }
  if (Math.abs(x - 1.5) <= 2 * TAYLOR_RADIUS) {
    const t = x < 1.5 ? x - 1 : x - 2;
    return t === 0 ? 0 : t * polynomial(LOG_GAMMA_AT_TWO, t) - (x < 1.5 ? Math.log1p(t) : 0);
  }
  if (Math.abs(x) < 1e-17) return -Math.log(Math.abs(x));
  if (x <= 0 && (Number.isInteger(x) || x === -Infinity)) return Infinity;
  if (x < -100) return Math.log(-Math.PI / (x * Math.abs(sinCosPi(x).sin))) - realLogGamma(-x);
  const value = Math.log(Math.abs(realGamma(x)));
  // log|Γ| has two zeros between neighbouring poles, where the roundings of Γ would show.
  return Math.abs(value) < 0.03 ? climb("logGamma", realLogGammaFormula, x).re : value;
}

function logGammaAtInfinity(x: number, y: number): Complex {
  if (Number.isNaN(x) || Number.isNaN(y)) return { re: NaN, im: NaN };
  if (x === Infinity) return { re: Number.isFinite(y) ? x : NaN, im: flipSign(Infinity, y) };
  return {
    re: -Infinity,
    im: x === -Infinity && !Number.isFinite(y) ? NaN : flipSign(x === -Infinity ? x : Infinity, y),
  };
}

export function complexLogGamma(x: number, y: number): Complex {
  if (y === 0)
    return { re: realLogGamma(x), im: x >= 0 || Number.isInteger(x) ? y : flipSign(Math.PI * Math.floor(x), y) };
  const height = Math.abs(y);
  if (!(Math.abs(x) + height < GREATEST_SIZE && height > LEAST_SIZE)) {
    return Number.isFinite(x) && Number.isFinite(y)
      ? climb("logGamma", logGammaFormula, { re: x, im: y })
      : logGammaAtInfinity(x, y);
  }
  const t = x < 1.5 ? x - 1 : x - 2;
  if (t * t + y * y < TAYLOR_RADIUS * TAYLOR_RADIUS) return nearZero(t, y, x < 1.5);
  const { re, im } = byStirling(x, height);
  return { re, im: (y / height) * im };
}

/**
 * The logarithm of Γ(z) that is analytic off the negative real axis and real on the positive one. It differs from
 * the principal log(Γ(z)) by a multiple of 2πi, and stays in range where Γ does not.
 *
 * Cut: the negative real axis. The sign of a zero imaginary part picks the side; a plain number lies above.
 *
 * @example
 * logGamma(-0.5); // ≈ 1.26551212348465 - 3.14159265358979i
 */
export function logGamma(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("logGamma", z, options);
  return complexLogGamma(re, im);
}
