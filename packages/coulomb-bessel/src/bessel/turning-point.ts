// Olver's uniform expansions in Airy functions (DLMF 10.20.4, 10.20.6), for a large real order n and w near in.
// Their coefficients are Taylor series in u = (n − z)/(n + z), where z = −iw.
import { cdd, cddAdd, cddMul, cddScale, cddSub, complexPolynomial, DD_PI } from "@argand/complex-core/kernel";
import { ddScale, divide, estimate, estimateAdd, estimateMul, estimateScale } from "@argand/complex-core/kernel";
import { modulus, ROUNDOFF, type Complex, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";
import { AiryPoint } from "../airy/estimate.js";
import { shifted, type Argument } from "./argument.js";
import { debyePhase, type Solutions } from "./debye.js";
import { orderTurns } from "./form.js";
import { OLVER_A0, OLVER_A1, OLVER_A2, OLVER_B0, OLVER_B1, OLVER_B2, OLVER_ZETA } from "./olver.generated.js";

// The tables hold for |u| up to this, and their three terms leave a relative error of TRUNCATION/n⁶.
const TABLE_RADIUS = 0.21;
const TRUNCATION = 2e-3;

// e^(−2πi/3), as double-doubles.
const THIRD_TURN_BACK: ComplexDD = { re: -0.5, reLo: 0, im: -0.8660254037844386, imLo: -5.0175421109034514e-17 };

/** Whether w is within the tables and too near for Debye's expansions: |s|³ < 110n². From n = 250 the second implies the first. */
export function isNearTurningPoint(n: number, w: Argument): boolean {
  const near = modulus(w.re, w.im - n) / n;
  const far = modulus(w.re, w.im + n) / n;
  return near <= TABLE_RADIUS * far && near * far * Math.sqrt(near * far) * n < 110;
}

/** Σ c_k(u)/n^2k. */
function orderSeries(tables: readonly (readonly number[])[], n: number, u: Complex): Estimate {
  let re = 0;
  let im = 0;
  for (let k = tables.length - 1; k >= 0; k--) {
    const coefficient = complexPolynomial(tables[k], u.re, u.im);
    re = re / (n * n) + coefficient.re;
    im = im / (n * n) + coefficient.im;
  }
  return estimate(re, im, 2 * ROUNDOFF + TRUNCATION / n ** 6);
}

/** The argument t = n^⅔·ζ of the Airy functions. Away from zero, a Newton step on 4t³/9 = (ξ − iπn/2)² refines it. */
function airyArgument(n: number, w: Argument, u: Complex): { t: ComplexDD; error: number } {
  const { re, im } = complexPolynomial(OLVER_ZETA, u.re, u.im);
  const scale = Math.cbrt(n) ** 2;
  const t = cdd(scale * (re * u.re - im * u.im), scale * (re * u.im + im * u.re));
  const radius = modulus(t.re, t.im);
  if (radius < 0.5) return { t, error: 6 * ROUNDOFF * radius };
  const { exponent, error } = debyePhase(n, w);
  const quarter = ddScale(DD_PI, -0.5 * n);
  const phase = cddScale(cddAdd(exponent, { re: 0, reLo: 0, im: quarter.hi, imLo: quarter.lo }), 1.5);
  const square = cddMul(t, t);
  const lack = cddSub(cddMul(phase, phase), cddMul(square, t));
  const correction = divide(lack, cddScale(square, 3));
  return { t: cddAdd(t, cdd(correction.re, correction.im)), error: 2 * error };
}

export function turningPointExpansion(n: number, w: Argument): Solutions {
  const u = divide({ re: n - w.im, im: w.re }, { re: n + w.im, im: -w.re });
  const { t, error } = airyArgument(n, w, u);
  const root = Math.cbrt(n);
  const even = estimateScale(orderSeries([OLVER_A0, OLVER_A1, OLVER_A2], n, u), 1 / root, 0);
  const odd = estimateScale(orderSeries([OLVER_B0, OLVER_B1, OLVER_B2], n, u), root / (n * n), 0);
  const solution = (point: ComplexDD, slope: Estimate): Estimate => {
    const airy = new AiryPoint(point, error);
    const sum = estimateAdd(estimateMul(airy.ai(false, false), even), estimateMul(airy.ai(true, false), slope));
    return shifted(w, sum);
  };
  // I = e^(iπn/2)·J(z) and K = −(πi/2)·e^(−iπn/2)·H²(z) (DLMF 10.27.6, 10.27.8).
  const hankel = solution(cddMul(t, THIRD_TURN_BACK), estimateScale(odd, THIRD_TURN_BACK.re, THIRD_TURN_BACK.im));
  return {
    growing: estimateMul(solution(t, odd), orderTurns(1, n, 0)),
    decaying: estimateScale(estimateMul(hankel, orderTurns(-1, n, 0)), -Math.PI * THIRD_TURN_BACK.im, -Math.PI / 2),
  };
}
