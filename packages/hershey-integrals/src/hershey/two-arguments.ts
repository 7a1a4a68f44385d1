import type { Complex, ComplexLike } from "@argand/complex-core";
import { climb, complexSqrt, estimateToComplex, flipSign, hasNaN, isAccurate } from "@argand/complex-core/kernel";
import { isFiniteComplex, isNegative, readComplex, readSoleFlag, type ScaledOption } from "@argand/complex-core/kernel";
import { atanFresnelFormula, logExpFormula } from "./ball-two-arguments.js";
import type { ScalableFormula } from "./ball.js";
import { arctangentQuotient, logarithmQuotient, rayEstimate, type Integrand } from "./ray.js";
import { EI_TABLES, FRESNEL_TABLES } from "./tables.generated.js";

export interface RayIntegral extends Integrand {
  readonly name: string;
  readonly formula: ScalableFormula;
}

export const LOG_EXP: RayIntegral = {
  name: "logExpIntegral",
  formula: logExpFormula,
  isOdd: false,
  value: logarithmQuotient,
  divisor: (q) => q,
  jump: EI_TABLES,
  // 2πi
  jumpFactor: { re: 0, im: 6.283185307179586 },
};

export const ATAN_FRESNEL: RayIntegral = {
  name: "atanFresnelIntegral",
  formula: atanFresnelFormula,
  isOdd: true,
  value: arctangentQuotient,
  divisor: (q) => complexSqrt(q.re, q.im),
  jump: FRESNEL_TABLES,
  // π√2π
  jumpFactor: { re: 7.87480497286121, im: 0 },
};

/** NaN for NaN and for q = 0. The integrals vanish at the start of their path, and as q grows. */
export function rayIntegralEdge(name: string, q: Complex, z: Complex): Complex {
  if (hasNaN(q) || hasNaN(z) || (q.re === 0 && q.im === 0)) return { re: NaN, im: NaN };
  const isBehindCut = q.im === 0 && q.re > 0 && isNegative(z.im) !== isNegative(q.im);
  const isAtStart = z.re === -Infinity && Number.isFinite(z.im) && isFiniteComplex(q) && !isBehindCut;
  if (isAtStart || isFiniteComplex(z)) return { re: 0, im: 0 };
  throw new RangeError(`${name}: z must be finite, or −∞ at the start of the path`);
}

export function complexRayIntegral(integral: RayIntegral, q: Complex, z: Complex, scaled: boolean): Complex {
  if (!isFiniteComplex(q) || !isFiniteComplex(z)) return rayIntegralEdge(integral.name, q, z);
  const value = rayEstimate(integral, q, z, scaled);
  if (!isAccurate(value)) return climb(integral.name, integral.formula(scaled), q, z);
  const { re, im } = estimateToComplex(value);
  return { re, im: value.im === 0 ? flipSign(0, z.im) : im };
}

function evaluate(integral: RayIntegral, q: ComplexLike, z: ComplexLike, options: ScaledOption | undefined): Complex {
  const { name } = integral;
  return complexRayIntegral(
    integral,
    readComplex(name, "q", q),
    readComplex(name, "z", z),
    readSoleFlag(name, options, "scaled"),
  );
}

/**
 * The logarithmic exponential integral K(z, q) = ∫ e^t·log(1 + t/q)/t dt from −∞ to z.
 *
 * Cut in z: the ray from −q straight away from the origin. Cuts in q: the positive real axis and the segment from 0 to −z.
 *
 * @param options - `scaled` multiplies by e^−z.
 * @example
 * logExpIntegral(-2, -1); // ≈ -0.1300046785824
 */
export function logExpIntegral(q: ComplexLike, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(LOG_EXP, q, z, options);
}

/**
 * The arctangential Fresnel integral M(z, q) = ∫ e^t·atan(t^½/q^½)/t^½ dt from −∞ to z.
 *
 * Cut in z: the ray from −q straight away from the origin. Cuts in q: the positive real axis and the segment from 0 to −z.
 *
 * @param options - `scaled` multiplies by e^−z.
 * @example
 * atanFresnelIntegral(-2, -1).im; // ≈ -0.2066443385907
 */
export function atanFresnelIntegral(q: ComplexLike, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(ATAN_FRESNEL, q, z, options);
}
