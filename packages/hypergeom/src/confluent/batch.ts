import type { Complex, ComplexLike } from "@argand/complex-core";
import { checkBatchOptions, readComplex, readFlag, runBatch, type BatchOptions } from "@argand/complex-core/kernel";
import type { RegularizedOption } from "../options.js";
import { complexHypU } from "./hyp-u.js";
import { complexHyp0f1 } from "./hyp0f1.js";
import { complexHyp1f1, complexLogHyp1f1 } from "./hyp1f1.js";
import { complexWhittakerM, complexWhittakerW } from "./whittaker.js";

type Options = BatchOptions & RegularizedOption;

const OWN_OPTIONS = ["regularized"];

function readRegularized(caller: string, options: Options | undefined): boolean {
  checkBatchOptions(caller, options, OWN_OPTIONS);
  return readFlag(caller, "regularized", options?.regularized);
}

/** The confluent limit function ₀F₁(; b; z) at each point. */
export function hyp0f1(b: ComplexLike, z: Float64Array, options?: Options): Float64Array {
  const regularized = readRegularized("hyp0f1", options);
  const lower = readComplex("hyp0f1", "b", b);
  const scalar = (re: number, im: number): Complex => complexHyp0f1(lower, { re, im }, regularized);
  return runBatch("hyp0f1", z, options, { scalar }, OWN_OPTIONS);
}

/** Kummer's function ₁F₁(a; b; z) at each point. */
export function hyp1f1(a: ComplexLike, b: ComplexLike, z: Float64Array, options?: Options): Float64Array {
  const regularized = readRegularized("hyp1f1", options);
  const [upper, lower] = [readComplex("hyp1f1", "a", a), readComplex("hyp1f1", "b", b)];
  const scalar = (re: number, im: number): Complex => complexHyp1f1(upper, lower, { re, im }, regularized);
  return runBatch("hyp1f1", z, options, { scalar }, OWN_OPTIONS);
}

/** The principal logarithm of ₁F₁(a; b; z) at each point. */
export function logHyp1f1(a: ComplexLike, b: ComplexLike, z: Float64Array, options?: Options): Float64Array {
  const regularized = readRegularized("logHyp1f1", options);
  const [upper, lower] = [readComplex("logHyp1f1", "a", a), readComplex("logHyp1f1", "b", b)];
  const scalar = (re: number, im: number): Complex => complexLogHyp1f1(upper, lower, { re, im }, regularized);
  return runBatch("logHyp1f1", z, options, { scalar }, OWN_OPTIONS);
}

/** Tricomi's function U(a, b, z) at each point. */
export function hypU(a: ComplexLike, b: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  const [upper, lower] = [readComplex("hypU", "a", a), readComplex("hypU", "b", b)];
  return runBatch("hypU", z, options, { scalar: (re, im) => complexHypU(upper, lower, { re, im }) });
}

/** Whittaker's function M_(κ,μ)(z) at each point. */
export function whittakerM(kappa: ComplexLike, mu: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  const [k, m] = [readComplex("whittakerM", "kappa", kappa), readComplex("whittakerM", "mu", mu)];
  return runBatch("whittakerM", z, options, { scalar: (re, im) => complexWhittakerM(k, m, { re, im }) });
}

/** Whittaker's function W_(κ,μ)(z) at each point. */
export function whittakerW(kappa: ComplexLike, mu: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  const [k, m] = [readComplex("whittakerW", "kappa", kappa), readComplex("whittakerW", "mu", mu)];
  return runBatch("whittakerW", z, options, { scalar: (re, im) => complexWhittakerW(k, m, { re, im }) });
}
