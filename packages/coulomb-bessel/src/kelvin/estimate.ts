// The Kelvin functions in doubles, as in `ball.ts`, from cylinder functions at w = z·e^(∓iπ/4).
import { cdd, cddMul, estimate, estimateAdd, estimateMul, estimatePow } from "@argand/complex-core/kernel";
import { estimateScale, HALF_PI, hypergeometricSeries, isNegative, modulus } from "@argand/complex-core/kernel";
import { NO_ESTIMATE, productError, ROUNDOFF, sinCosPi, withError } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { realPart } from "../bessel/choice.js";
import { Kind } from "../bessel/connection.js";
import { cylinderEstimate, functionEstimate } from "../bessel/estimate.js";
import { Order, orderTurns } from "../bessel/form.js";
import type { Kelvin } from "./ball.js";

const ROOT_HALF_LOW = -4.833646656726457e-17;

// Inside this, one of ber and bei can be far smaller than the other, so each needs its own series.
const SERIES_RADIUS = 2;

/** ber or bei for ν ≥ 0 and x > 0, from the even and the odd terms of DLMF 10.65.1. */
function powerSeries(isImaginary: boolean, nu: number, x: number): Estimate {
  const angle = 0.75 * nu;
  const rounded = sinCosPi(angle);
  const slip = Math.PI * productError(0.75, nu, angle);
  const [sin, cos] = [rounded.sin + slip * rounded.cos, rounded.cos - slip * rounded.sin];
  const terms = (offset: number, weight: number): Estimate => {
    const lower = [1, 0.5 + offset, (nu + 1 + offset) / 2, (nu + 2 + offset) / 2].map((re) => ({ re, im: 0 }));
    const sum = hypergeometricSeries([], lower, { re: -((x / 4) ** 4), im: 0 });
    return estimateMul(sum, estimate(weight, 0, 4 * ROUNDOFF));
  };
  const step = estimateScale(estimateMul(estimate(x, 0, 0), estimate(x, 0, ROUNDOFF)), 0.25 / (nu + 1), 0);
  const sum = estimateAdd(terms(0, isImaginary ? sin : cos), estimateMul(terms(1, isImaginary ? cos : -sin), step));
  return estimateMul(sum, estimateMul(new Order(nu, 0).leading, estimatePow(x, 0, nu, 0)));
}

/** A cylinder function at an argument that doubles cannot hold: the low parts enter through the derivative. */
function atWidePoint(kind: Kind, nu: Complex, w: ComplexDD): Estimate {
  const point = { re: w.re, im: w.im };
  const slope = functionEstimate({ name: "", kind, isSpherical: false, isDerivative: true }, nu, point, false);
  const value = estimateAdd(cylinderEstimate(kind, nu, point, false), estimateMul(slope, estimate(w.reLo, w.imLo, 0)));
  const reach = ROUNDOFF * (modulus(w.re, w.im) + modulus(nu.re, nu.im));
  return withError(value, 100 * reach * reach);
}

export function kelvinEstimate({ isSecondKind, isImaginary }: Kelvin, nu: Complex, z: Complex): Estimate {
  const radius = modulus(z.re, z.im);
  if (!(radius > 1e-250 && radius < 1e15 && modulus(nu.re, nu.im) < 1e15)) return NO_ESTIMATE;
  const isReal = nu.im === 0 && z.im === 0 && z.re > 0;
  if (isReal && !isSecondKind && radius < SERIES_RADIUS && Math.abs(nu.re) < 1e6) {
    if (nu.re >= 0) return powerSeries(isImaginary, nu.re, z.re);
    if (Number.isInteger(nu.re)) return estimateScale(powerSeries(isImaginary, -nu.re, z.re), nu.re & 1 ? -1 : 1, 0);
  }

  const side = isNegative(z.im) ? -1 : 1;
  const turn = { re: Math.SQRT1_2, reLo: ROOT_HALF_LOW, im: -side * Math.SQRT1_2, imLo: -side * ROOT_HALF_LOW };
  const w = cddMul(cdd(z.re, z.im), turn);
  const term = (kind: Kind, turns: number): Estimate =>
    estimateMul(atWidePoint(kind, nu, w), orderTurns(side * turns, nu.re, nu.im));
  // The pair with the sign of −side, and then the one with the sign of side.
  const near = isSecondKind ? term(Kind.K, 1) : term(Kind.I, -1);
  if (isReal) return realPart(isImaginary ? estimateScale(near, 0, side) : near);
  const far = isSecondKind
    ? estimateScale(term(side > 0 ? Kind.H2 : Kind.H1, -2), 0, -side * HALF_PI)
    : term(Kind.J, 2);
  const sum = estimateAdd(near, isImaginary ? estimateScale(far, -1, 0) : far);
  return isImaginary ? estimateScale(sum, 0, 0.5 * side) : estimateScale(sum, 0.5, 0);
}
