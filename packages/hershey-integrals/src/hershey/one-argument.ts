import type { Complex, ComplexLike } from "@argand/complex-core";
import { readComplex, readSoleFlag, readVariable } from "@argand/complex-core/kernel";
import type { NoOptions, ScaledOption } from "@argand/complex-core/kernel";
import { doubleExpFormula, doubleFresnelFormula, expExpFormula, expFresnelFormula, hersheyEiFormula } from "./ball.js";
import { hersheyFresnelFormula } from "./ball.js";
import { complexIntegral, type Integral } from "./integral.js";
import { DOUBLE_EXP_TABLES, DOUBLE_FRESNEL_TABLES, EI_TABLES, EXP_EXP_TABLES } from "./tables.generated.js";
import { EXP_FRESNEL_TABLES, FRESNEL_TABLES } from "./tables.generated.js";

export const EI: Integral = { name: "hersheyEi", tables: EI_TABLES, formula: hersheyEiFormula };
export const FRESNEL: Integral = { name: "hersheyFresnel", tables: FRESNEL_TABLES, formula: hersheyFresnelFormula };
export const DOUBLE_EXP: Integral = { name: "doubleExpIntegral", tables: DOUBLE_EXP_TABLES, formula: doubleExpFormula };
export const DOUBLE_FRESNEL: Integral = {
  name: "doubleFresnelIntegral",
  tables: DOUBLE_FRESNEL_TABLES,
  formula: doubleFresnelFormula,
};
export const EXP_EXP: Integral = { name: "expExpIntegral", tables: EXP_EXP_TABLES, formula: expExpFormula };
export const EXP_FRESNEL: Integral = {
  name: "expFresnelIntegral",
  tables: EXP_FRESNEL_TABLES,
  formula: expFresnelFormula,
};

function scalable(integral: Integral, z: ComplexLike, options: ScaledOption | undefined): Complex {
  const { re, im } = readComplex(integral.name, "z", z);
  return complexIntegral(integral, re, im, readSoleFlag(integral.name, options, "scaled"));
}

function plain(integral: Integral, z: ComplexLike, options: NoOptions | undefined): Complex {
  const { re, im } = readVariable(integral.name, z, options);
  return complexIntegral(integral, re, im, false);
}

/**
 * Hershey's exponential integral Ei(z) = ∫ e^t/t dt from −∞ to z, which is −E₁(−z).
 *
 * Cut: the positive real axis. A plain number lies above.
 *
 * @param options - `scaled` multiplies by e^−z.
 * @example
 * hersheyEi(-1); // ≈ -0.21938393439552
 */
export function hersheyEi(z: ComplexLike, options?: ScaledOption): Complex {
  return scalable(EI, z, options);
}

/**
 * Hershey's Fresnel integral E(z) = ∫ e^t/t^½ dt/√2π from −∞ to z.
 *
 * Cut: the positive real axis, and a power ½ takes half of a phase in [0, 2π]. A plain number lies above.
 *
 * @param options - `scaled` multiplies by e^−z.
 * @example
 * hersheyFresnel(-1).im; // ≈ -0.1112273359805
 */
export function hersheyFresnel(z: ComplexLike, options?: ScaledOption): Complex {
  return scalable(FRESNEL, z, options);
}

/**
 * The double exponential integral Di(z) = ∫ Ei(u)/u du from −∞ to z, with Hershey's Ei.
 *
 * Cut: the positive real axis. A plain number lies above.
 *
 * @param options - `scaled` multiplies by e^−z.
 * @example
 * doubleExpIntegral(-1); // ≈ 0.0978431972167
 */
export function doubleExpIntegral(z: ComplexLike, options?: ScaledOption): Complex {
  return scalable(DOUBLE_EXP, z, options);
}

/**
 * The double Fresnel integral D(z) = √2π·∫ E(u)/u du from −∞ to z, with Hershey's E.
 *
 * Cut: the positive real axis, and a power ½ takes half of a phase in [0, 2π]. A plain number lies above.
 *
 * @param options - `scaled` multiplies by e^−z.
 * @example
 * doubleFresnelIntegral(-1).im; // ≈ 0.1435309983762
 */
export function doubleFresnelIntegral(z: ComplexLike, options?: ScaledOption): Complex {
  return scalable(DOUBLE_FRESNEL, z, options);
}

/**
 * The exponential exponential integral k(z) = ∫ e^−u·Ei(u)/u du from −∞ to z, with Hershey's Ei.
 *
 * Cut: the positive real axis. A plain number lies above.
 *
 * @example
 * expExpIntegral(-1); // ≈ 0.7451959563861
 */
export function expExpIntegral(z: ComplexLike, options?: NoOptions): Complex {
  return plain(EXP_EXP, z, options);
}

/**
 * The exponential Fresnel integral m(z) = ∫ e^−u·Ei(u)/u^½ du from −∞ to z, with Hershey's Ei.
 *
 * Cut: the positive real axis, and a power ½ takes half of a phase in [0, 2π]. A plain number lies above.
 *
 * @example
 * expFresnelIntegral(-1).im; // ≈ 1.63912033141
 */
export function expFresnelIntegral(z: ComplexLike, options?: NoOptions): Complex {
  return plain(EXP_FRESNEL, z, options);
}
