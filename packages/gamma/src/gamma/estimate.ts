// Γ as a scaled value with its error: the first two rungs, and what other families build their factors from.
import { cdd, cddAdd, cddExpEstimate, cddLog, cddMul, cddShift, cddSub } from "@argand/complex-core/kernel";
import { DD_ROUNDOFF, estimate, estimateConj, estimateDiv, estimateExp } from "@argand/complex-core/kernel";
import { estimateMul, EULER_GAMMA, modulus, NO_ESTIMATE, ONE_ESTIMATE, ROUNDOFF } from "@argand/complex-core/kernel";
import { statistics, WIDE_LOG_ERROR, ZERO_ESTIMATE, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";
import { digammaEstimate } from "../digamma/estimate.js";
import { realGamma } from "./real-gamma.js";
import { REFLECTION_HEIGHT, reflectionFactor, SHIFT, shiftProduct } from "./reduction.js";
import { stirling, STIRLING_RADIUS } from "./stirling.js";

// Up to here the error of the wide logarithm, magnified by |z|, stays under 1e-14.
const WIDE_RADIUS = 2000;

// Inside this, Γ(z) = 1/z − γ to double precision.
const ORIGIN_RADIUS = 1e-9;

// Inside this, πδ/sin πδ = 1 + (πδ)²/6 to double precision.
const POLE_RADIUS = 5e-5;

const HALF_LOG_TWO_PI: ComplexDD = { re: 0.9189385332046728, reLo: -3.8782941580672414e-17, im: 0, imLo: 0 };

export function isGammaPole(x: number, y: number): boolean {
  return y === 0 && x <= 0 && Number.isInteger(x);
}

/** The sign of Γ(x), and at a pole that of its residue. */
export function gammaSign(x: number): number {
  return x < 0 && Math.floor(x) % 2 !== 0 ? -1 : 1;
}

/** e^S(z) for |z| ≥ WIDE_RADIUS, where two terms of the series suffice. */
function farStirling(x: number, y: number, radius: number): Estimate {
  statistics.doubleDoubleCalls++;
  const z = cdd(x, y);
  const u = x / radius / radius;
  const v = -y / radius / radius;
  const series = cdd(u / 12 - (u * (u * u - 3 * v * v)) / 360, v / 12 - (v * (3 * u * u - v * v)) / 360);
  const main = cddSub(cddMul(cddShift(z, -0.5), cddLog(z)), z);
  return cddExpEstimate(cddAdd(main, cddAdd(series, HALF_LOG_TWO_PI)), 8 * DD_ROUNDOFF * radius * Math.log(radius));
}

function upperGamma(x: number, y: number): Estimate {
  const radius = modulus(x, y);
  if (radius < ORIGIN_RADIUS) return estimateDiv(estimate(1 - EULER_GAMMA * x, -EULER_GAMMA * y, 0), estimate(x, y, 0));
  const isLeft = x < 0;
  const shift = radius >= STIRLING_RADIUS ? 0 : isLeft ? -SHIFT : SHIFT;
  let value: Estimate;
  if (radius < WIDE_RADIUS) {
    const log = stirling(x + shift, x - (x + shift - shift), y);
    value = estimateExp(log.re, log.reTail, log.im, log.imTail, radius * WIDE_LOG_ERROR);
  } else {
    value = farStirling(x, y, radius);
  }
  if (shift !== 0) {
    const { re, im } = shiftProduct(isLeft ? 1 - x : x, y);
    value = isLeft
      ? estimateMul(value, estimate(re, -im, 3 * ROUNDOFF))
      : estimateDiv(value, estimate(re, im, 3 * ROUNDOFF));
  }
  if (!isLeft || y >= REFLECTION_HEIGHT) return value;
  const { re, im } = reflectionFactor(x, y);
  // A subnormal factor has lost digits.
  return Math.abs(re) + Math.abs(im) < 1e-300 ? NO_ESTIMATE : estimateDiv(value, estimate(re, im, 2 * ROUNDOFF));
}

/** Γ(x + iy) for finite arguments. There is no estimate at a pole. A real argument gives a real value. */
export function gammaEstimate(x: number, y: number): Estimate {
  if (y !== 0) return y > 0 ? upperGamma(x, y) : estimateConj(upperGamma(x, -y));
  if (isGammaPole(x, y)) return NO_ESTIMATE;
  if (Math.abs(x) < 150 && Math.abs(x) > ORIGIN_RADIUS) return estimate(realGamma(x), 0, 4 * ROUNDOFF);
  const { re, exponent, error } = upperGamma(x, 0);
  return { re, im: 0, exponent, error };
}

/** 1/Γ(x + iy) for finite arguments: exactly zero at the poles of Γ. */
export function reciprocalGammaEstimate(x: number, y: number): Estimate {
  return isGammaPole(x, y) ? ZERO_ESTIMATE : estimateDiv(ONE_ESTIMATE, gammaEstimate(x, y));
}

/** Γ of a parameter such as c − a − b that doubles cannot hold: the low parts enter through ψ. */
export function gammaEstimateDD(z: ComplexDD): Estimate {
  if (z.reLo === 0 && z.imLo === 0) return gammaEstimate(z.re, z.im);
  const pole = Math.round(z.re);
  const offset = z.re - pole + z.reLo;
  if (pole <= 0 && Math.abs(offset) + Math.abs(z.im) < POLE_RADIUS) {
    // Beside a pole the low part is no small correction. Reflection gives Γ(z) = ±Γ(1 + δ)Γ(1 − δ)/(δ·Γ(1 − z)).
    const sign = pole % 2 === 0 ? 1 : -1;
    const square = (Math.PI * Math.PI) / 6;
    const top = estimate(sign * (1 + square * (offset * offset - z.im * z.im)), sign * 2 * square * offset * z.im, 0);
    return estimateDiv(top, estimateMul(estimate(offset, z.im, ROUNDOFF), gammaEstimateDD(cddSub(cdd(1), z))));
  }
  const value = gammaEstimate(z.re, z.im);
  const slope = digammaEstimate(z.re, z.im);
  if (slope.exponent !== 0) return NO_ESTIMATE;
  const re = slope.re * z.reLo - slope.im * z.imLo;
  const im = slope.re * z.imLo + slope.im * z.reLo;
  return estimateMul(value, estimate(1 + re, im, 2 * (re * re + im * im)));
}

/** 1/Γ of such a parameter: exactly zero at the poles of Γ. */
export function reciprocalGammaEstimateDD(z: ComplexDD): Estimate {
  return z.reLo === 0 && isGammaPole(z.re, z.im) ? ZERO_ESTIMATE : estimateDiv(ONE_ESTIMATE, gammaEstimateDD(z));
}
