import { format, type Complex, type ComplexLike } from "@argand/complex-core";
import { cdd, isFiniteComplex, modulus, readComplex, readFunction, ROUNDOFF } from "@argand/complex-core/kernel";
import type { ComplexDD } from "@argand/complex-core/kernel";
import { readDomain, readSettings, type FitDomain, type FitPolesOptions } from "./arguments.js";
import { contourDomain, pointDomain } from "./domains.js";
import { sumPoles, type PoleFit } from "./evaluate.js";
import { distance, type Arithmetic, type Sample } from "./problem.js";
import type { Candidate } from "./residues.js";
import { searchPoles } from "./search.js";

const DOUBLES: Arithmetic = {
  roundoff: ROUNDOFF,
  errorAt: (sum, { z, value, weight }) => weight * distance(sumPoles(sum, z.re, z.im), value),
};

export function toPoleFit({ sum: { poles, residues, constant }, error }: Candidate): PoleFit {
  return { poles: [...poles], residues: [...residues], constant, maxError: error };
}

/** The whole fit, for values and errors of either precision. */
export function fitValues(
  valueAt: (z: Complex) => ComplexDD,
  arithmetic: Arithmetic,
  on: FitDomain,
  options: FitPolesOptions | undefined,
): Candidate {
  const place = readDomain(on);
  const settings = { ...readSettings(options), arithmetic };
  const sampler = (z: Complex): Sample => {
    const value = valueAt({ ...z });
    if (!isFiniteComplex(value)) {
      throw new RangeError(`fitPoles: f must be finite, but it is ${format(value)} at z = ${format(z)}`);
    }
    const weight = settings.isRelative ? 1 / modulus(value.re, value.im) : 1;
    if (weight < Infinity) return { z, value, weight };
    throw new RangeError(`fitPoles: f is zero at z = ${format(z)}, so it has no relative error; use error: "absolute"`);
  };
  const domain =
    "curves" in place
      ? contourDomain(place.curves, sampler, settings.isSymmetric, settings.tol)
      : pointDomain(place.points, sampler, settings.isSymmetric);
  return searchPoles(domain, settings);
}

/**
 * Approximates a function by a short sum of poles, constant + Σ residue/(z − pole), on a contour or at given points.
 *
 * The error is levelled towards the minimax. No pole lies on the contour, or inside a closed one.
 *
 * @throws `ConvergenceError` if `tol` is out of reach, and `RangeError` if `f` returns NaN or an infinity.
 * @example
 * const fit = fitPoles(({ re }) => Math.sqrt(re), { contour: [{ line: [1, 100] }] }, { tol: 1e-10 });
 * evaluatePoles(fit, 2).re; // ≈ 1.41421356
 */
export function fitPoles(f: (z: Complex) => ComplexLike, on: FitDomain, options?: FitPolesOptions): PoleFit {
  readFunction("fitPoles", "f", f);
  const valueAt = (z: Complex): ComplexDD => {
    const { re, im } = readComplex("fitPoles", "the value of f", f(z));
    return cdd(re, im);
  };
  return toPoleFit(fitValues(valueAt, DOUBLES, on, options));
}
