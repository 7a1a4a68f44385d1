import { readReal, readSoleFlag, type ScaledOption } from "@argand/complex-core/kernel";
import type { Airy } from "./ball.js";
import type { AiryPoint } from "./estimate.js";
import { AI, AI_PRIME, airyValue, allFour, BI, BI_PRIME, isRealAiry, pointAt, type AiryValues } from "./ladder.js";

function realValue(f: Airy, x: number, scaled: boolean, point?: AiryPoint): number {
  const z = { re: x, im: 0 };
  return isRealAiry(f, z, scaled) ? airyValue(f, z, scaled, point).re : NaN;
}

function evaluate(f: Airy, x: unknown, options: unknown): number {
  return realValue(f, readReal(f.name, "x", x), readSoleFlag(f.name, options, "scaled"));
}

/** The Airy function Ai(x). */
export function airyAi(x: number, options?: ScaledOption): number {
  return evaluate(AI, x, options);
}

/** The derivative Ai′(x). */
export function airyAiPrime(x: number, options?: ScaledOption): number {
  return evaluate(AI_PRIME, x, options);
}

/** The Airy function of the second kind Bi(x). */
export function airyBi(x: number, options?: ScaledOption): number {
  return evaluate(BI, x, options);
}

/** The derivative Bi′(x). */
export function airyBiPrime(x: number, options?: ScaledOption): number {
  return evaluate(BI_PRIME, x, options);
}

/** Ai, Ai′, Bi and Bi′ at one point. */
export function airy(x: number, options?: ScaledOption): AiryValues<number> {
  const point = pointAt({ re: readReal("airy", "x", x), im: 0 });
  const scaled = readSoleFlag("airy", options, "scaled");
  return allFour((f) => realValue(f, x, scaled, point));
}
