import type { Complex } from "@argand/complex-core";
import { sub, type BigComplex } from "@argand/complex-core/big";
import { cdd, cddAdd, cddMul, cddSub, DD_ROUNDOFF, modulus, ROUNDOFF } from "@argand/complex-core/kernel";
import type { ComplexDD } from "@argand/complex-core/kernel";
import type { FitDomain, FitPolesOptions } from "./arguments.js";
import type { PoleFit } from "./evaluate.js";
import { fitValues, toPoleFit } from "./fit.js";
import { simpleFraction, type Arithmetic, type FittedSum, type Sample } from "./problem.js";
import { upperHalf, zerosOf } from "./roots.js";

function toDoubleDouble(value: BigComplex): ComplexDD {
  const high = value.toComplex();
  const low = value.isFinite() ? sub(value, high).toComplex() : high;
  return { re: high.re, reLo: low.re, im: high.im, imLo: low.im };
}

/** Sums without rounding, with the residues that `residuesOf` picks. */
function exactSums(roundoff: number, residuesOf: (sum: FittedSum) => readonly ComplexDD[]): Arithmetic {
  const errorAt = (sum: FittedSum, { z, value, weight }: Sample): number => {
    const error = cddSub(cdd(sum.constant.re, sum.constant.im), value);
    residuesOf(sum).forEach((residue, k) => cddAdd(error, cddMul(simpleFraction(z, sum.poles[k]), residue), error));
    return weight * modulus(error.re, error.im);
  };
  return { roundoff, errorAt };
}

/**
 * `fitPoles` for the generators of tables: f gives up to 32 digits, and the error is that of the exact sum. Poles and
 * residues are still doubles, so `tol` can go down to about 2e-16.
 */
export function fitPolesPrecisely(f: (z: Complex) => BigComplex, on: FitDomain, options?: FitPolesOptions): PoleFit {
  const arithmetic = exactSums(ROUNDOFF, ({ residues }) => residues.map(({ re, im }) => cdd(re, im)));
  return toPoleFit(fitValues((z) => toDoubleDouble(f(z)), arithmetic, on, options));
}

/**
 * The same fit as factor·Π(z − zero)/Π(z − pole), a form that is accurate also where residues would cancel. The function
 * must be real on the real axis and fall like 1/z along a ray. A root above the axis stands for a conjugate pair.
 */
export function fitZerosAndPoles(
  f: (z: Complex) => BigComplex,
  on: FitDomain,
  tol: number,
): { factor: number; zeros: Complex[]; poles: Complex[] } {
  const arithmetic = exactSums(DD_ROUNDOFF, ({ unrounded }) => unrounded);
  const { poles, unrounded } = fitValues((z) => toDoubleDouble(f(z)), arithmetic, on, {
    tol,
    conjugateSymmetric: true,
  }).sum;
  // The product with z less the first pole has the same zeros, and tends to a constant.
  const limit = unrounded.reduce((total, residue) => cddAdd(total, residue));
  const first = cdd(poles[0].re, poles[0].im);
  const terms = poles.map((node, k) => ({ node, residue: cddMul(unrounded[k], cddSub(cdd(node.re, node.im), first)) }));
  const zeros = zerosOf(limit, terms.slice(1), { left: Infinity });
  return { factor: limit.re, zeros: upperHalf(zeros), poles: upperHalf(poles) };
}
