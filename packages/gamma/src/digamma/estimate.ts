import { complexPolynomial, divide, estimate, EULER_GAMMA, modulus, NO_ESTIMATE } from "@argand/complex-core/kernel";
import { ROUNDOFF, TWO_PI, wideLog, type Estimate } from "@argand/complex-core/kernel";
import { REFLECTION_HEIGHT, reflectionFactor, SHIFT } from "../gamma/reduction.js";
import { STIRLING_RADIUS } from "../gamma/stirling.js";
import { DIGAMMA_ASYMPTOTIC, DIGAMMA_AT_ROOT, ROOT, ROOT_LOW } from "./coefficients.generated.js";

// The Taylor series serves this far from the positive zero. Beyond it |ψ| > 0.1.
const TAYLOR_RADIUS = 0.125;

// Inside this, ψ(z) = −1/z − γ to double precision.
const ORIGIN_RADIUS = 1e-9;

function nearRoot(t: number, y: number): Estimate {
  const { re, im } = complexPolynomial(DIGAMMA_AT_ROOT, t, y);
  return estimate(t * re - y * im, t * im + y * re, 4 * ROUNDOFF);
}

/** The derivative of the reduction that Γ uses, for y ≥ 0; `side` conjugates the result. */
function byAsymptoticSeries(x: number, y: number, side: number): Estimate {
  const isLeft = x < 0;
  const shift = x * x + y * y >= STIRLING_RADIUS * STIRLING_RADIUS ? 0 : isLeft ? -SHIFT : SHIFT;
  const moved = x + shift;
  const inverseNorm = 1 / (moved * moved + y * y);
  const u = moved * inverseNorm;
  const v = -y * inverseNorm;
  const squareRe = u * u - v * v;
  const squareIm = 2 * u * v;
  const series = complexPolynomial(DIGAMMA_ASYMPTOTIC, squareRe, squareIm);
  const log = wideLog(moved, y);
  let re = log.re + (log.reTail - 0.5 * u - (squareRe * series.re - squareIm * series.im));
  let im = log.im + (log.imTail - 0.5 * v - (squareRe * series.im + squareIm * series.re));
  let absoluteSum = Math.abs(re) + im;
  if (shift !== 0) {
    // On the left the terms 1/(z − k) are −conj 1/(k − x + iy).
    const start = isLeft ? 1 - x : x;
    let sumRe = 0;
    let sumIm = 0;
    for (let k = SHIFT - 1; k >= 0; k--) {
      const weight = 1 / ((start + k) * (start + k) + y * y);
      sumRe += (start + k) * weight;
      sumIm += y * weight;
    }
    re -= sumRe;
    im += isLeft ? -sumIm : sumIm;
    absoluteSum += sumRe + sumIm;
  }
  if (isLeft && y < REFLECTION_HEIGHT) {
    // The derivative of −log f, with f = 1 − e^(2πiz), is 2πi(1/f − 1).
    const factor = reflectionFactor(x, y);
    const norm = factor.re * factor.re + factor.im * factor.im;
    if (!(norm > 1e-290)) return NO_ESTIMATE;
    re += (TWO_PI * factor.im) / norm;
    im += TWO_PI * (factor.re / norm - 1);
    absoluteSum += (TWO_PI * Math.abs(factor.im)) / norm + (y === 0 ? 0 : TWO_PI);
  }
  if (y === 0) im = 0;
  return estimate(re, side * im, (3 * ROUNDOFF * absoluteSum) / modulus(re, im));
}

/** ψ(x + iy) for finite arguments. There is no estimate at a pole. */
export function digammaEstimate(x: number, y: number): Estimate {
  const height = Math.abs(y);
  if (Math.abs(x) + height < ORIGIN_RADIUS) {
    const { re, im } = divide({ re: -1, im: 0 }, { re: x, im: y });
    return estimate(re - EULER_GAMMA, im, 4 * ROUNDOFF);
  }
  const t = x - ROOT - ROOT_LOW;
  if (t * t + y * y < TAYLOR_RADIUS * TAYLOR_RADIUS) return nearRoot(t, y);
  return byAsymptoticSeries(x, height, y === 0 ? 1 : y / height);
}
