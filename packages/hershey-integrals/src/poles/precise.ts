import type { Complex } from "@argand/complex-core";
import { sub, type BigComplex } from "@argand/complex-core/big";
import { cdd, cddAdd, cddMul, cddSub, modulus, type ComplexDD } from "@argand/complex-core/kernel";
import type { FitDomain, FitPolesOptions } from "./arguments.js";
import type { PoleFit, PoleSum } from "./evaluate.js";
import { fitValues } from "./fit.js";
import { simpleFraction, type Sample } from "./problem.js";

function toDoubleDouble(value: BigComplex): ComplexDD {
  const high = value.toComplex();
  const low = value.isFinite() ? sub(value, high).toComplex() : high;
  return { re: high.re, reLo: low.re, im: high.im, imLo: low.im };
}

function errorAt({ poles, residues, constant }: PoleSum, { z, value, weight }: Sample): number {
  const error = cddSub(cdd(constant.re, constant.im), value);
  poles.forEach((pole, k) =>
    cddAdd(error, cddMul(simpleFraction(z, pole), cdd(residues[k].re, residues[k].im)), error),
  );
  return weight * modulus(error.re, error.im);
}

/**
 * `fitPoles` for the generators of tables: f gives up to 32 digits, and the error is that of the exact sum. Poles and
 * residues are still doubles, so `tol` can go down to about 2e-16.
 */
export function fitPolesPrecisely(f: (z: Complex) => BigComplex, on: FitDomain, options?: FitPolesOptions): PoleFit {
  return fitValues((z) => toDoubleDouble(f(z)), errorAt, on, options);
}
