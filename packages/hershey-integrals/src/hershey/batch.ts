import type { Complex, ComplexLike } from "@argand/complex-core";
import { checkBatchOptions, readComplex, readFlag, runBatch, simdModule } from "@argand/complex-core/kernel";
import type { BatchOptions, ScaledOption } from "@argand/complex-core/kernel";
import bytes from "simd:hershey";
import { dilog } from "../dilog/batch.js";
import { complexIntegral, type Integral } from "./integral.js";
import { DOUBLE_EXP, DOUBLE_FRESNEL, EI, EXP_EXP, EXP_FRESNEL, FRESNEL } from "./one-argument.js";
import { ATAN_FRESNEL, complexRayIntegral, LOG_EXP, type RayIntegral } from "./two-arguments.js";

type Options = BatchOptions & ScaledOption;

// The kernel finds its tables this far apart.
const TABLE_STRIDE = 256;

const module = /* @__PURE__ */ simdModule(bytes);

function ofOne(integral: Integral, z: Float64Array, options: Options | undefined): Float64Array {
  const { power, isExponential, head, series, logSeries, left, right } = integral.tables;
  const own = isExponential ? ["scaled"] : [];
  checkBatchOptions(integral.name, options, own);
  const scaled = readFlag(integral.name, "scaled", options?.scaled);
  const prepare = (parameters: Float64Array): boolean => {
    parameters.set([power, scaled ? -1 : 0, isExponential && !scaled ? 1 : 0]);
    [head, series, logSeries, left, right].forEach((table, k) => {
      parameters[(k + 1) * TABLE_STRIDE] = table.length;
      parameters.set(table, (k + 1) * TABLE_STRIDE + 1);
    });
    return true;
  };
  const scalar = (x: number, y: number): Complex => complexIntegral(integral, x, y, scaled);
  return runBatch(integral.name, z, options, { scalar, simd: { module, kernel: "integral", prepare } }, own);
}

function ofTwo(integral: RayIntegral, q: ComplexLike, z: Float64Array, options: Options | undefined): Float64Array {
  const { name } = integral;
  checkBatchOptions(name, options, ["scaled"]);
  const [parameter, scaled] = [readComplex(name, "q", q), readFlag(name, "scaled", options?.scaled)];
  const scalar = (re: number, im: number): Complex => complexRayIntegral(integral, parameter, { re, im }, scaled);
  return runBatch(name, z, options, { scalar }, ["scaled"]);
}

/** Hershey's logarithmic integral L(z) at each point. */
export function hersheyL(z: Float64Array, options?: BatchOptions): Float64Array {
  const out = runBatch("hersheyL", z, options, { scalar: (x, y) => ({ re: -x, im: -y }) });
  dilog(out, { out });
  for (let k = 0; k < out.length; k++) out[k] = -out[k];
  return out;
}

/** Hershey's exponential integral Ei(z) at each point. */
export function hersheyEi(z: Float64Array, options?: Options): Float64Array {
  return ofOne(EI, z, options);
}

/** Hershey's Fresnel integral E(z) at each point. */
export function hersheyFresnel(z: Float64Array, options?: Options): Float64Array {
  return ofOne(FRESNEL, z, options);
}

/** The double exponential integral Di(z) at each point. */
export function doubleExpIntegral(z: Float64Array, options?: Options): Float64Array {
  return ofOne(DOUBLE_EXP, z, options);
}

/** The double Fresnel integral D(z) at each point. */
export function doubleFresnelIntegral(z: Float64Array, options?: Options): Float64Array {
  return ofOne(DOUBLE_FRESNEL, z, options);
}

/** The exponential exponential integral k(z) at each point. */
export function expExpIntegral(z: Float64Array, options?: BatchOptions): Float64Array {
  return ofOne(EXP_EXP, z, options);
}

/** The exponential Fresnel integral m(z) at each point. */
export function expFresnelIntegral(z: Float64Array, options?: BatchOptions): Float64Array {
  return ofOne(EXP_FRESNEL, z, options);
}

/** The logarithmic exponential integral K(z, q) at each point. */
export function logExpIntegral(q: ComplexLike, z: Float64Array, options?: Options): Float64Array {
  return ofTwo(LOG_EXP, q, z, options);
}

/** The arctangential Fresnel integral M(z, q) at each point. */
export function atanFresnelIntegral(q: ComplexLike, z: Float64Array, options?: Options): Float64Array {
  return ofTwo(ATAN_FRESNEL, q, z, options);
}
