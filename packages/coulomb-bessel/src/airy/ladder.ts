// One value of an Airy function in double precision: its edges, and the three rungs.
import { cdd, climb, hasNaN, isAccurate, isFiniteComplex, statistics, type Complex } from "@argand/complex-core/kernel";
import { finish } from "../bessel/ladder.js";
import { ballAiry, type Airy } from "./ball.js";
import { AiryPoint } from "./estimate.js";
import { wideAiry } from "./wide-waves.js";

/** The four Airy functions at one point. */
export interface AiryValues<T> {
  ai: T;
  aiPrime: T;
  bi: T;
  biPrime: T;
}

export const AI: Airy = { name: "airyAi", isBi: false, isDerivative: false };
export const AI_PRIME: Airy = { name: "airyAiPrime", isBi: false, isDerivative: true };
export const BI: Airy = { name: "airyBi", isBi: true, isDerivative: false };
export const BI_PRIME: Airy = { name: "airyBiPrime", isBi: true, isDerivative: true };

/** The four values of `airy`, under whose name errors are reported. */
export function allFour<T>(value: (f: Airy) => T): AiryValues<T> {
  const [ai, aiPrime, bi, biPrime] = [AI, AI_PRIME, BI, BI_PRIME].map((f) => value({ ...f, name: "airy" }));
  return { ai, aiPrime, bi, biPrime };
}

/** Scaling makes Ai complex on the negative axis. */
export function isRealAiry({ isBi }: Airy, z: Complex, scaled: boolean): boolean {
  return z.im === 0 && (isBi || !scaled || z.re >= 0);
}

/** The limit at a point that is not finite, and NaN where there is none. */
function limit({ isBi, isDerivative }: Airy, z: Complex, scaled: boolean): Complex {
  if (hasNaN(z)) return { re: NaN, im: NaN };
  const isReal = z.im === 0;
  if (z.re === -Infinity && isReal) return isDerivative ? { re: NaN, im: NaN } : { re: 0, im: 0 };
  const vanishes = scaled ? !isDerivative : !isBi && z.re === Infinity && Number.isFinite(z.im);
  if (vanishes) return { re: 0, im: 0 };
  if (isReal) return { re: isBi ? Infinity : -Infinity, im: 0 };
  return { re: z.re === Infinity && !Number.isFinite(z.im) ? NaN : Infinity, im: NaN };
}

export function pointAt(z: Complex): AiryPoint {
  return new AiryPoint(cdd(z.re, z.im), 0);
}

/** f at an argument that has been read. */
export function airyValue(f: Airy, z: Complex, scaled: boolean, point = pointAt(z)): Complex {
  if (!isFiniteComplex(z)) return limit(f, z, scaled);
  let value = f.isBi ? point.bi(f.isDerivative, scaled) : point.ai(f.isDerivative, scaled);
  if (!isAccurate(value)) {
    statistics.doubleDoubleCalls++;
    value = wideAiry(f.isBi, f.isDerivative, z, scaled);
  }
  if (isAccurate(value)) return finish(value, isRealAiry(f, z, scaled), z);
  return climb(f.name, (precision, exact) => ballAiry(precision, f, exact, scaled), z);
}
