// Γ(a) − γ(a, z) for a = ε − n, with the poles of Γ and of term n of the series cancelled by hand.
import { expm1 } from "@argand/complex-core";
import { complexPolynomial, divide, estimate, estimateAdd, estimateMul } from "@argand/complex-core/kernel";
import { estimateNeg, estimatePow, logModulus, modulus, ROUNDOFF } from "@argand/complex-core/kernel";
import type { Complex, Estimate } from "@argand/complex-core/kernel";
import { RECIPROCAL_GAMMA_AT_ONE } from "../gamma/coefficients.generated.js";
import { reciprocalGammaEstimate } from "../gamma/estimate.js";
import { alternatingSeries } from "./series.js";

// Further from a pole the plain difference cancels little.
const POLE_RADIUS = 0.3;
const MAX_POLE = 500;

/** The Taylor series of (1/Γ(1 + ε) − 1)/ε. */
const SLOPE = /* @__PURE__ */ RECIPROCAL_GAMMA_AT_ONE.slice(1);

export function isNearPole(aRe: number, aIm: number): boolean {
  return aRe < 0.5 && aRe > -MAX_POLE && modulus(aRe - Math.round(aRe), aIm) < POLE_RADIUS;
}

/** (g − 1)/ε, where Γ(ε − n) = (−1)ⁿg/(n!·ε), so that g = Γ(1 + ε)/Π(1 − ε/j). */
function regularPart(n: number, re: number, im: number): Complex {
  const slope = complexPolynomial(SLOPE, re, im);
  const reciprocal = { re: 1 + re * slope.re - im * slope.im, im: re * slope.im + im * slope.re };
  let part = divide({ re: -slope.re, im: -slope.im }, reciprocal);
  for (let j = 1; j <= n; j++) part = divide({ re: j * part.re + 1, im: j * part.im }, { re: j - re, im: -im });
  return part;
}

/** (z^ε − 1)/ε */
function powerPart(re: number, im: number, x: number, y: number): Estimate {
  const log = { re: logModulus(x, y), im: Math.atan2(y, x) };
  const exponent = { re: re * log.re - im * log.im, im: re * log.im + im * log.re };
  const size = modulus(exponent.re, exponent.im);
  const growth = expm1(exponent);
  const value = size < 1e-17 ? log : divide(growth, { re, im });
  const conditioning = size < 1 ? 1 : (size * modulus(1 + growth.re, growth.im)) / modulus(growth.re, growth.im);
  return estimate(value.re, value.im, ROUNDOFF * (4 + 3 * conditioning));
}

/** z^−a·Γ(a, z) where {@link isNearPole}, the pole itself included. */
export function nearPoleSeries(aRe: number, aIm: number, x: number, y: number): Estimate {
  const n = 0 - Math.round(aRe);
  const regular = regularPart(n, aRe + n, aIm);
  const error = ROUNDOFF * (4 + 2 * Math.sqrt(n));
  const difference = estimateAdd(estimate(regular.re, regular.im, error), estimateNeg(powerPart(aRe + n, aIm, x, y)));
  const weight = estimateMul(estimatePow(x, y, -aRe, -aIm), reciprocalGammaEstimate(n + 1, 0));
  const paired = estimateMul(n % 2 === 0 ? weight : estimateNeg(weight), difference);
  return estimateAdd(paired, estimateNeg(alternatingSeries(aRe, aIm, x, y, n)));
}
