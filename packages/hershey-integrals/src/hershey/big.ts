import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readBigFlag, readFlag, readRequest } from "@argand/complex-core/kernel";
import type { Complex, Formula, ScaledOption } from "@argand/complex-core/kernel";
import { ballDilog } from "../dilog/ball.js";
import { integralEdge, type Integral } from "./integral.js";
import * as double from "./logarithmic.js";
import { DOUBLE_EXP, DOUBLE_FRESNEL, EI, EXP_EXP, EXP_FRESNEL, FRESNEL } from "./one-argument.js";
import { ATAN_FRESNEL, LOG_EXP, rayIntegralEdge, type RayIntegral } from "./two-arguments.js";

type Options = BigOptions & ScaledOption;

function ofOne({ name, tables, formula }: Integral, z: BigLike, options: Options | undefined): BigComplex {
  const request = readRequest(name, options, tables.isExponential ? ["scaled"] : undefined);
  const scaled = readFlag(name, "scaled", options?.scaled);
  return evaluateBig(request, { z }, formula(scaled), (point: Complex) => integralEdge(tables, point, scaled));
}

function ofTwo({ name, formula }: RayIntegral, q: BigLike, z: BigLike, options: Options | undefined): BigComplex {
  const [request, scaled] = readBigFlag(name, options, "scaled");
  const edge = (...args: [Complex, Complex]): Complex => rayIntegralEdge(name, ...args);
  return evaluateBig(request, { q, z }, formula(scaled), edge);
}

/** Hershey's logarithmic integral L(z). */
export function hersheyL(z: BigLike, options?: BigOptions): BigComplex {
  const formula: Formula = (precision, point) => ballDilog(precision, point.neg()).neg();
  return evaluateBig(readRequest("hersheyL", options), { z }, formula, double.hersheyL);
}

/** Hershey's exponential integral Ei(z). */
export function hersheyEi(z: BigLike, options?: Options): BigComplex {
  return ofOne(EI, z, options);
}

/** Hershey's Fresnel integral E(z). */
export function hersheyFresnel(z: BigLike, options?: Options): BigComplex {
  return ofOne(FRESNEL, z, options);
}

/** The double exponential integral Di(z). */
export function doubleExpIntegral(z: BigLike, options?: Options): BigComplex {
  return ofOne(DOUBLE_EXP, z, options);
}

/** The double Fresnel integral D(z). */
export function doubleFresnelIntegral(z: BigLike, options?: Options): BigComplex {
  return ofOne(DOUBLE_FRESNEL, z, options);
}

/** The exponential exponential integral k(z). */
export function expExpIntegral(z: BigLike, options?: BigOptions): BigComplex {
  return ofOne(EXP_EXP, z, options);
}

/** The exponential Fresnel integral m(z). */
export function expFresnelIntegral(z: BigLike, options?: BigOptions): BigComplex {
  return ofOne(EXP_FRESNEL, z, options);
}

/** The logarithmic exponential integral K(z, q). */
export function logExpIntegral(q: BigLike, z: BigLike, options?: Options): BigComplex {
  return ofTwo(LOG_EXP, q, z, options);
}

/** The arctangential Fresnel integral M(z, q). */
export function atanFresnelIntegral(q: BigLike, z: BigLike, options?: Options): BigComplex {
  return ofTwo(ATAN_FRESNEL, q, z, options);
}
