// Shi and Chi in the first quadrant, as scaled values with their errors. Si and Ci are the same, a quarter turn away.
import { complexPolynomial, estimate, estimateAdd, estimateNeg, EULER_GAMMA } from "@argand/complex-core/kernel";
import { logModulus, modulus, ROUNDOFF, type Estimate } from "@argand/complex-core/kernel";
import { e1Estimate, eiEstimate } from "../exponential-integral/estimate.js";
import { CHI_SERIES, SERIES_RADIUS, SHI_SERIES } from "./coefficients.generated.js";

function halfSum(a: Estimate, b: Estimate): Estimate {
  const { re, im, exponent, error } = estimateAdd(a, b);
  return { re, im, exponent: exponent - 1, error };
}

export function shiEstimate(x: number, y: number): Estimate {
  if (x * x + y * y >= SERIES_RADIUS * SERIES_RADIUS) {
    return halfSum(eiEstimate(x, y, true, false), e1Estimate(x, y, false, false));
  }
  const { re, im } = complexPolynomial(SHI_SERIES, (x - y) * (x + y), 2 * x * y);
  return estimate(x * re - y * im, x * im + y * re, 8 * ROUNDOFF);
}

/** Chi(x + iy), less iπ/2 unless `isLifted`. */
export function chiEstimate(x: number, y: number, isLifted: boolean): Estimate {
  const norm = x * x + y * y;
  if (norm >= SERIES_RADIUS * SERIES_RADIUS) {
    return halfSum(eiEstimate(x, y, isLifted, false), estimateNeg(e1Estimate(x, y, false, false)));
  }
  const squareRe = (x - y) * (x + y);
  const squareIm = 2 * x * y;
  const sum = complexPolynomial(CHI_SERIES, squareRe, squareIm);
  const log = logModulus(x, y);
  const phase = isLifted ? Math.atan2(y, x) : -Math.atan2(x, y);
  const re = EULER_GAMMA + log + (squareRe * sum.re - squareIm * sum.im);
  const im = phase + (squareRe * sum.im + squareIm * sum.re);
  return estimate(re, im, (2 * ROUNDOFF * (1 + Math.abs(log) + Math.abs(phase) + norm)) / modulus(re, im));
}
