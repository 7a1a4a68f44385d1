// ₁F₁(−n; b; z), a Laguerre polynomial, by its recurrence in the degree (DLMF 13.3.1). Among the zeros, where the power
// series cancels beyond repair, the recurrence is stable.
import { cdd, cddAdd, cddDiv, cddMul, cddScale, cddShift, cddSub, divide, estimate } from "@argand/complex-core/kernel";
import { modulus, NO_ESTIMATE, powerOfTwo, ROUNDOFF, statistics } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { combine } from "../parameters.js";

const MAX_DEGREE = 100_000;

// The run in double-double is taken to be this much better than the one in doubles: a thousandth of the true gain.
const GAIN = 1e-13;

/**
 * The step from degree k is d ← (k·d − z·M)/(b + k), M ← M + d. It runs in double-double, and in doubles beside that:
 * the gap between the two shows how much the recurrence has magnified its roundings.
 */
export function byDegree(degree: number, b: ComplexDD, x: number, y: number): Estimate {
  if (degree > MAX_DEGREE) return NO_ESTIMATE;
  statistics.doubleDoubleCalls++;
  const z = cdd(x, y);
  const [value, step, scratch] = [cdd(1), cdd(0), cdd(0)];
  let rough: Complex = { re: 1, im: 0 };
  let roughStep: Complex = { re: 0, im: 0 };
  let exponent = 0;
  for (let k = 0; k < degree; k++) {
    cddSub(cddScale(step, k, step), cddMul(z, value, scratch), step);
    const divisor = cddShift(b, k, scratch);
    if (!(modulus(divisor.re, divisor.im) > 1e-60)) return NO_ESTIMATE;
    cddAdd(value, cddDiv(step, divisor, step), value);
    roughStep = divide(combine({ re: k, im: 0 }, roughStep, { re: -x, im: -y }, rough), divisor);
    // The nudge stands in for a rounding where the step happens to be exact.
    rough = { re: (rough.re + roughStep.re) * (1 + 2 * ROUNDOFF), im: rough.im + roughStep.im };
    const size = modulus(value.re, value.im) + modulus(step.re, step.im);
    if (size < 1e60 && size > 1e-60) continue;
    const shift = size > 1 ? 200 : -200;
    const scale = powerOfTwo(-shift);
    [value, step].forEach((part) => cddScale(part, scale, part));
    [rough, roughStep] = [rough, roughStep].map(({ re, im }) => ({ re: re * scale, im: im * scale }));
    exponent += shift;
  }
  const gap = modulus(rough.re - value.re, rough.im - value.im) + ROUNDOFF * modulus(step.re, step.im);
  return estimate(value.re, value.im, ROUNDOFF + (GAIN * gap) / modulus(value.re, value.im), exponent);
}
