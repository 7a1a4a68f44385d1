import type { ComplexLike } from "@argand/complex-core";
import { readComplex, runBatch, type BatchOptions } from "@argand/complex-core/kernel";
import { LOWER, P, Q, STAR, UPPER, type IncompleteForm } from "./form.js";
import { complexIncomplete } from "./incomplete-gamma.js";
import { incompleteKernel } from "./kernel-plan.js";

function evaluate(form: IncompleteForm, a: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  const { re, im } = readComplex(form.name, "a", a);
  return runBatch(form.name, z, options, {
    scalar: (x, y) => complexIncomplete(re, im, x, y, form),
    simd: incompleteKernel(re, im, form),
  });
}

/** The lower incomplete gamma function γ(a, z) at each point. */
export function gammaLower(a: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  return evaluate(LOWER, a, z, options);
}

/** The upper incomplete gamma function Γ(a, z) at each point. */
export function gammaUpper(a: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  return evaluate(UPPER, a, z, options);
}

/** The regularised lower incomplete gamma function P(a, z) = γ(a, z)/Γ(a) at each point. */
export function gammaP(a: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  return evaluate(P, a, z, options);
}

/** The regularised upper incomplete gamma function Q(a, z) = Γ(a, z)/Γ(a) at each point. */
export function gammaQ(a: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  return evaluate(Q, a, z, options);
}

/** Tricomi's incomplete gamma function γ*(a, z) = z^−a·P(a, z) at each point. */
export function gammaStar(a: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  return evaluate(STAR, a, z, options);
}
