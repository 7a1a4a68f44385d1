import type { Complex, ComplexLike } from "@argand/complex-core";
import { checkOptions, divide, hasNaN, isFiniteComplex, misuse, readComplex } from "@argand/complex-core/kernel";
import { readList, type NoOptions } from "@argand/complex-core/kernel";

/** constant + Σ residue/(z − pole). */
export interface PoleSum {
  readonly poles: readonly Complex[];
  readonly residues: readonly Complex[];
  readonly constant: Complex;
}

/** A sum of poles as {@link evaluatePoles} takes it: real members may be plain numbers. */
export interface PoleSumLike {
  readonly poles: readonly ComplexLike[];
  readonly residues: readonly ComplexLike[];
  readonly constant: ComplexLike;
}

/** The result of `fitPoles`: constant + Σ residue/(z − pole). It is plain data, and survives JSON. */
export interface PoleFit {
  /** By increasing modulus. */
  poles: Complex[];
  residues: Complex[];
  constant: Complex;
  /** The largest error of this sum, on a finer sample than the fit used. */
  maxError: number;
}

function readFinite(caller: string, argument: string, value: unknown): Complex {
  const z = readComplex(caller, argument, value);
  if (!isFiniteComplex(z)) throw new RangeError(`${caller}: ${argument} must be finite`);
  return z;
}

export function readPoleSum(fit: unknown): PoleSum {
  const caller = "evaluatePoles";
  if (typeof fit !== "object" || fit === null) {
    throw new TypeError(misuse(caller, "fit", "an object with poles, residues and constant", fit));
  }
  const given = fit as PoleSumLike;
  const poles = readList(caller, "fit.poles", given.poles, readFinite);
  const residues = readList(caller, "fit.residues", given.residues, readFinite);
  if (poles.length !== residues.length) {
    throw new RangeError(
      misuse(caller, "the number of residues", `that of the poles, ${poles.length}`, residues.length),
    );
  }
  return { poles, residues, constant: readFinite(caller, "fit.constant", given.constant) };
}

/** The sum at x + iy. The far poles, whose terms are the small ones, come first. */
export function sumPoles({ poles, residues, constant }: PoleSum, x: number, y: number): Complex {
  const z = { re: x, im: y };
  if (!isFiniteComplex(z)) return hasNaN(z) ? { re: NaN, im: NaN } : { ...constant };
  let re = 0;
  let im = 0;
  // The imaginary parts of a conjugate pair are added to each other first, so that they cancel exactly on the real axis.
  let pending = 0;
  for (let k = poles.length - 1; k >= 0; k--) {
    const pole = poles[k];
    const residue = residues[k];
    if (x === pole.re && y === pole.im) {
      if (residue.re === 0 && residue.im === 0) continue;
      return { re: Infinity, im: 0 };
    }
    const term = divide(residue, { re: x - pole.re, im: y - pole.im });
    re += term.re;
    pending += term.im;
    if (pole.im < 0) continue;
    im += pending;
    pending = 0;
  }
  return { re: re + constant.re, im: im + pending + constant.im };
}

/**
 * The value of a sum of poles, constant + Σ residue/(z − pole), such as `fitPoles` returns.
 *
 * The sum is taken in doubles, as it is for the fit's `maxError`. At a pole the real part is infinite.
 *
 * @example
 * evaluatePoles({ poles: [-1, -2], residues: [1, 3], constant: 0.5 }, 1); // ≈ 2.000000000000
 */
export function evaluatePoles(fit: PoleSumLike, z: ComplexLike, options?: NoOptions): Complex {
  checkOptions("evaluatePoles", options);
  const { re, im } = readComplex("evaluatePoles", "z", z);
  return sumPoles(readPoleSum(fit), re, im);
}
