// The coefficients Π(a)_n/(Π(b)_n·n!) of pFq.
import { cdd, cddDiv, cddMul, cddShift, DD_ROUNDOFF, modulus, ROUNDOFF } from "@argand/complex-core/kernel";
import { termRatioBound } from "@argand/complex-core/kernel";
import type { ComplexDD } from "@argand/complex-core/kernel";
import { degreeOf } from "../parameters.js";
import { CoefficientTable, type Coefficient, type CoefficientSource } from "./coefficient-table.js";

type List = readonly ComplexDD[];

/** Multiplies `value` by the ratio of coefficient k + 1 to coefficient k, and gives the modulus of the divisor. */
type Step = (value: ComplexDD, upper: List, lower: List, k: number) => number;

const plainStep: Step = (value, upper, lower, k) => {
  let re = 1;
  let im = 0;
  let norm = 1;
  for (const a of upper) {
    const shifted = a.re + k + a.reLo;
    const next = re * shifted - im * a.im;
    im = re * a.im + im * shifted;
    re = next;
  }
  for (const b of lower) {
    const shifted = b.re + k + b.reLo;
    const next = re * shifted + im * b.im;
    im = im * shifted - re * b.im;
    re = next;
    norm *= shifted * shifted + b.im * b.im;
  }
  const next = value.re * (re / norm) - value.im * (im / norm);
  value.im = value.re * (im / norm) + value.im * (re / norm);
  value.re = next;
  return Math.sqrt(norm);
};

const preciseStep: Step = (value, upper, lower, k) => {
  const [ratio, divisor, factor] = [cdd(1), cdd(1), cdd(0)];
  for (const a of upper) cddMul(ratio, cddShift(a, k, factor), ratio);
  for (const b of lower) cddMul(divisor, cddShift(b, k, factor), divisor);
  cddMul(value, cddDiv(ratio, divisor, ratio), value);
  return modulus(divisor.re, divisor.im);
};

/** Whether products of the parameters stay clear of underflow, where they would lose digits unseen. */
function isClearOfUnderflow(parameters: List): boolean {
  let product = 1;
  for (const { re, reLo, im } of parameters) {
    product *= Math.min(1, Math.abs(re > 0 ? re : re - Math.round(re) + reLo) + Math.abs(im)) || 1;
  }
  return product > 1e-100;
}

/** With `isPrecise` the coefficients are in double-double, as a compensated sum needs them. */
export function hypergeometricSource(upper: List, lower: List, isPrecise: boolean): CoefficientSource {
  const below = [...lower, cdd(1)];
  const degree = degreeOf(upper);
  const isClear = isClearOfUnderflow(upper) && isClearOfUnderflow(lower);
  // A parameter plus n rounds the same way throughout a binade, so the errors grow as n and not as √n.
  const drift = (upper.length + lower.length) * (isPrecise ? DD_ROUNDOFF : 0.3 * ROUNDOFF);
  const step = isPrecise ? preciseStep : plainStep;
  const coefficient: Coefficient = { value: cdd(1), size: 1, doubt: 0 };
  return {
    next(n) {
      if (n > degree) return { value: cdd(0), size: 0, doubt: 0 };
      if (n === 0) return coefficient;
      const divisor = step(coefficient.value, upper, below, n - 1);
      const size = modulus(coefficient.value.re, coefficient.value.im);
      coefficient.size = isClear && divisor < 1e100 && size > 0 ? size : NaN;
      coefficient.doubt = size * drift * n;
      return coefficient;
    },
    growth: (n) => (n > degree ? 0 : termRatioBound(upper, below, 1, n)),
  };
}

export function hypergeometricTable(upper: List, lower: List, isPrecise = false): CoefficientTable {
  return new CoefficientTable(hypergeometricSource(upper, lower, isPrecise));
}
