import { runBatch } from "@argand/complex-core/kernel";
import { OWN_OPTIONS, readBatchScaled, type BatchScaledOptions } from "../bessel/batch-entry.js";
import type { Airy } from "./ball.js";
import { AI, AI_PRIME, airyValue, BI, BI_PRIME } from "./ladder.js";

function evaluate(f: Airy, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  const scaled = readBatchScaled(f.name, options);
  return runBatch(f.name, z, options, { scalar: (re, im) => airyValue(f, { re, im }, scaled) }, OWN_OPTIONS);
}

/** The Airy function Ai(z) at each point. */
export function airyAi(z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluate(AI, z, options);
}

/** The derivative Ai′(z) at each point. */
export function airyAiPrime(z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluate(AI_PRIME, z, options);
}

/** The Airy function of the second kind Bi(z) at each point. */
export function airyBi(z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluate(BI, z, options);
}

/** The derivative Bi′(z) at each point. */
export function airyBiPrime(z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluate(BI_PRIME, z, options);
}
