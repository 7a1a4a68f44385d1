import type { BigComplex, BigLike } from "@argand/complex-core/big";
import { evaluateBig, readBigFlag, type Complex } from "@argand/complex-core/kernel";
import type { BigScaledOptions } from "../bessel/big-entry.js";
import { ballAiry, type Airy } from "./ball.js";
import { AI, AI_PRIME, airyValue, allFour, BI, BI_PRIME, type AiryValues } from "./ladder.js";

function evaluate(f: Airy, z: unknown, options?: BigScaledOptions): BigComplex {
  const [request, scaled] = readBigFlag(f.name, options, "scaled");
  return evaluateBig(
    request,
    { z },
    (precision, exact) => ballAiry(precision, f, exact, scaled),
    (point: Complex) => airyValue(f, point, scaled),
  );
}

/** The Airy function Ai(z). */
export function airyAi(z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluate(AI, z, options);
}

/** The derivative Ai′(z). */
export function airyAiPrime(z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluate(AI_PRIME, z, options);
}

/** The Airy function of the second kind Bi(z). */
export function airyBi(z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluate(BI, z, options);
}

/** The derivative Bi′(z). */
export function airyBiPrime(z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluate(BI_PRIME, z, options);
}

/** Ai, Ai′, Bi and Bi′ at one point. */
export function airy(z: BigLike, options?: BigScaledOptions): AiryValues<BigComplex> {
  return allFour((f) => evaluate(f, z, options));
}
