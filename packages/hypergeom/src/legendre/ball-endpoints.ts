// The limits of the Ferrers and Legendre functions at ±1 (DLMF 14.8). Each behaves there as a weight times a power of
// the distance with exponent −|μ|/2, or times a logarithm if μ = 0. Positive factors of the weights are left out.
import { Ball, ballPi, ballSinCosPi, NEGATIVE_POLE, POLE, UNDEFINED } from "@argand/complex-core/kernel";
import type { Exact, Outcome, Precision } from "@argand/complex-core/kernel";
import { ballCombination, type Term } from "../engine/combination.js";

/** Infinity, unless the weight vanishes. Then the limit is zero, or `level` if μ = 0. */
function limit(precision: Precision, nu: Exact, mu: Exact, weight: (nu: Exact) => Term, level?: Ball): Outcome {
  if (mu.re === 0n && !mu.isZero) return UNDEFINED;
  const value = ballCombination(precision, [nu], (_, moved) => [weight(moved)]);
  if (value.isZero) return mu.isZero && level ? level : value;
  return value.isReal && value.re < 0n ? NEGATIVE_POLE : POLE;
}

/** Γ(ν + μ + 1)/Γ(ν − μ + 1), which turns Q of order −μ into Q of order μ. */
function orderReflection(nu: Exact, mu: Exact): Term {
  return { gammas: [nu.add(mu).add(1)], reciprocalGammas: [nu.sub(mu).add(1)] };
}

export function firstKindAtEnd(precision: Precision, nu: Exact, mu: Exact, end: Exact): Outcome {
  const [, cos] = ballSinCosPi(precision, end.re > 0n ? end.sub(1) : nu);
  const weight = (): Term => {
    if (end.re > 0n) return mu.re > 0n ? { reciprocalGammas: [mu.neg().add(1)] } : { factor: 0 };
    return { reciprocalGammas: mu.re < 0n ? [mu.add(nu).neg(), nu.sub(mu).add(1)] : [nu.add(1), nu.neg()] };
  };
  return limit(precision, nu, mu, weight, nu.re < 0n && end.re < 0n ? cos.neg() : cos);
}

export function ferrersQAtEnd(precision: Precision, nu: Exact, mu: Exact, end: Exact): Outcome {
  const cos = (x: Exact): Ball => ballSinCosPi(precision, x)[1];
  const weight = (degree: Exact): Term => {
    if (mu.re < 0n) return { ...orderReflection(degree, mu), factor: end.re > 0n ? 1 : cos(nu.add(mu)).neg() };
    return { factor: end.re > 0n ? cos(mu) : cos(nu).neg() };
  };
  return limit(precision, nu, mu, weight, ballSinCosPi(precision, nu)[0].mul(ballPi(precision)).scaled(-1).neg());
}

export function legendreQAtEnd(precision: Precision, nu: Exact, mu: Exact, end: Exact): Outcome {
  // The real part of the phase gives the sign.
  const [, sign] = ballSinCosPi(precision, end.re > 0n ? mu : mu.sub(nu.mul(end.side)).add(1));
  const factor = sign.isZero ? 1 : sign;
  return limit(precision, nu, mu, (degree) => (mu.re < 0n ? { ...orderReflection(degree, mu), factor } : { factor }));
}
