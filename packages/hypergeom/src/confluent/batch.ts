import type { Complex, ComplexLike } from "@argand/complex-core";
import { isFiniteComplex, readBatchFlag, readComplex, runBatch, simdModule } from "@argand/complex-core/kernel";
import type { BatchOptions, BatchPlan, Estimate } from "@argand/complex-core/kernel";
import { isGammaPole, reciprocalGammaEstimate } from "@argand/gamma/kernel";
import bytes from "simd:confluent";
import type { RegularizedOption } from "../options.js";
import { complexHypU, isLost, tricomiFor } from "./hyp-u.js";
import { complexHyp0f1, limitFunctionFor } from "./hyp0f1.js";
import { complexHyp1f1, complexLogHyp1f1, kummerFor } from "./hyp1f1.js";
import { packForm, type SeriesForm } from "./kernel-plan.js";
import { complexWhittakerM, complexWhittakerW, recessiveFor, regularFor } from "./whittaker.js";

type Options = BatchOptions & RegularizedOption;

// The series of ₀F₁ takes about 60 terms here, and is still cheaper in vectors than Hankel's expansions are in scalars.
const LIMIT_FUNCTION_REACH = 600;

const module = /* @__PURE__ */ simdModule(bytes);

/** The kernel's part of a plan. `form` is asked only if the parameters are finite. */
function bySeries(
  z: Float64Array,
  parameters: readonly Complex[],
  form: () => SeriesForm | undefined,
): BatchPlan["simd"] {
  return {
    module,
    kernel: "combination",
    prepare: (area) => parameters.every(isFiniteComplex) && packForm(area, form(), z),
  };
}

function weightOf(b: Complex, regularized: boolean): Estimate | undefined {
  return regularized ? reciprocalGammaEstimate(b.re, b.im) : undefined;
}

/** The confluent limit function ₀F₁(; b; z) at each point. */
export function hyp0f1(b: ComplexLike, z: Float64Array, options?: Options): Float64Array {
  const regularized = readBatchFlag("hyp0f1", options, "regularized");
  const lower = readComplex("hyp0f1", "b", b);
  const scalar = (re: number, im: number): Complex => complexHyp0f1(lower, { re, im }, regularized);
  const simd = bySeries(z, [lower], () => {
    if (isGammaPole(lower.re, lower.im)) return undefined;
    const tables = { direct: limitFunctionFor(lower, lower).series, reflectionLimit: -Infinity };
    return { terms: [{ tables, weight: weightOf(lower, regularized) }], reach: LIMIT_FUNCTION_REACH };
  });
  return runBatch("hyp0f1", z, options, { scalar, simd }, ["regularized"]);
}

/** Kummer's function ₁F₁(a; b; z) at each point. */
export function hyp1f1(a: ComplexLike, b: ComplexLike, z: Float64Array, options?: Options): Float64Array {
  const regularized = readBatchFlag("hyp1f1", options, "regularized");
  const [upper, lower] = [readComplex("hyp1f1", "a", a), readComplex("hyp1f1", "b", b)];
  const scalar = (re: number, im: number): Complex => complexHyp1f1(upper, lower, { re, im }, regularized);
  const simd = bySeries(z, [upper, lower], () => {
    if (isGammaPole(lower.re, lower.im)) return undefined;
    const tables = kummerFor(upper, lower);
    return { terms: [{ tables, weight: weightOf(lower, regularized) }], reach: tables.reach };
  });
  return runBatch("hyp1f1", z, options, { scalar, simd }, ["regularized"]);
}

/** The principal logarithm of ₁F₁(a; b; z) at each point. */
export function logHyp1f1(a: ComplexLike, b: ComplexLike, z: Float64Array, options?: Options): Float64Array {
  const regularized = readBatchFlag("logHyp1f1", options, "regularized");
  const [upper, lower] = [readComplex("logHyp1f1", "a", a), readComplex("logHyp1f1", "b", b)];
  const scalar = (re: number, im: number): Complex => complexLogHyp1f1(upper, lower, { re, im }, regularized);
  return runBatch("logHyp1f1", z, options, { scalar }, ["regularized"]);
}

/** Tricomi's function U(a, b, z) at each point. */
export function hypU(a: ComplexLike, b: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  const [upper, lower] = [readComplex("hypU", "a", a), readComplex("hypU", "b", b)];
  const simd = bySeries(z, [upper, lower], () => (isLost(upper) ? undefined : tricomiFor(upper, lower).form));
  return runBatch("hypU", z, options, { simd, scalar: (re, im) => complexHypU(upper, lower, { re, im }) });
}

/** Whittaker's function M_(κ,μ)(z) at each point. */
export function whittakerM(kappa: ComplexLike, mu: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  const [k, m] = [readComplex("whittakerM", "kappa", kappa), readComplex("whittakerM", "mu", mu)];
  const simd = bySeries(z, [k, m], () => {
    const { kummer, power } = regularFor(k, m) ?? {};
    return kummer && { terms: [{ tables: kummer, power }], reach: kummer.reach, rate: -0.5 };
  });
  return runBatch("whittakerM", z, options, { simd, scalar: (re, im) => complexWhittakerM(k, m, { re, im }) });
}

/** Whittaker's function W_(κ,μ)(z) at each point. */
export function whittakerW(kappa: ComplexLike, mu: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  const [k, m] = [readComplex("whittakerW", "kappa", kappa), readComplex("whittakerW", "mu", mu)];
  const simd = bySeries(z, [k, m], () => recessiveFor(k, m)?.form);
  return runBatch("whittakerW", z, options, { simd, scalar: (re, im) => complexWhittakerW(k, m, { re, im }) });
}
