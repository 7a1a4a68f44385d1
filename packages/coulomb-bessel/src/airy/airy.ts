import type { Complex, ComplexLike } from "@argand/complex-core";
import { readComplex, readSoleFlag, type ScaledOption } from "@argand/complex-core/kernel";
import type { Airy } from "./ball.js";
import { AI, AI_PRIME, airyValue, allFour, BI, BI_PRIME, pointAt, type AiryValues } from "./ladder.js";

function evaluate(f: Airy, z: unknown, options: unknown): Complex {
  return airyValue(f, readComplex(f.name, "z", z), readSoleFlag(f.name, options, "scaled"));
}

/**
 * The Airy function Ai(z) ({@link https://dlmf.nist.gov/9.4.E1 | DLMF 9.4.1}).
 *
 * The option `scaled` multiplies it by e^ζ, where ζ = ⅔z^(3/2).
 *
 * @example
 * airyAi({ re: 1, im: 1 }); // ≈ 0.0604583083718 - 0.151889565877i
 */
export function airyAi(z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(AI, z, options);
}

/**
 * The derivative Ai′(z).
 *
 * The option `scaled` multiplies it by e^ζ, where ζ = ⅔z^(3/2).
 *
 * @example
 * airyAiPrime(-2); // ≈ 0.618259020742
 */
export function airyAiPrime(z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(AI_PRIME, z, options);
}

/**
 * The Airy function of the second kind Bi(z) ({@link https://dlmf.nist.gov/9.4.E3 | DLMF 9.4.3}).
 *
 * The option `scaled` multiplies it by e^−|Re ζ|, where ζ = ⅔z^(3/2).
 *
 * @example
 * airyBi(-2); // ≈ -0.412302587956
 */
export function airyBi(z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(BI, z, options);
}

/**
 * The derivative Bi′(z).
 *
 * The option `scaled` multiplies it by e^−|Re ζ|, where ζ = ⅔z^(3/2).
 *
 * @example
 * airyBiPrime({ re: 1, im: 1 }); // ≈ 0.0756628441750 + 0.783700998785i
 */
export function airyBiPrime(z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(BI_PRIME, z, options);
}

/**
 * Ai, Ai′, Bi and Bi′ at one point.
 *
 * They share most of their work. The option `scaled` gives each its own factor, as in the single functions.
 *
 * @example
 * airy(-2).biPrime; // ≈ 0.278795166921
 */
export function airy(z: ComplexLike, options?: ScaledOption): AiryValues<Complex> {
  const argument = readComplex("airy", "z", z);
  const scaled = readSoleFlag("airy", options, "scaled");
  const point = pointAt(argument);
  return allFour((f) => airyValue(f, argument, scaled, point));
}
