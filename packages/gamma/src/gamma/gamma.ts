import type { Complex, ComplexLike } from "@argand/complex-core";
import { climb, estimateToComplex, isAccurate, readVariable, sinCos } from "@argand/complex-core/kernel";
import type { NoOptions } from "@argand/complex-core/kernel";
import { gammaFormula, ballReciprocalGamma } from "./ball.js";
import { gammaEstimate, reciprocalGammaEstimate } from "./estimate.js";
import { realGamma, realReciprocalGamma } from "./real-gamma.js";
import { REFLECTION_HEIGHT, reflectionFactor, SHIFT, shiftProduct } from "./reduction.js";
import { stirling, STIRLING_RADIUS } from "./stirling.js";

// Inside this radius and off the axis by this height, nothing overflows, so no scaling or estimate is needed.
const PLAIN_RADIUS = 120;
const PLAIN_HEIGHT = 1e-20;

/** Γ(z)^sign, for sign = ±1, in the plain region. */
function plainPower(x: number, y: number, sign: number): Complex {
  const height = Math.abs(y);
  const isLeft = x < 0;
  // Γ(z) = e^S(z + shift)/divisor
  let divisorRe = 1;
  let divisorIm = 0;
  let shift = 0;
  if (x * x + y * y < STIRLING_RADIUS * STIRLING_RADIUS) {
    shift = isLeft ? -SHIFT : SHIFT;
    const { re, im } = shiftProduct(isLeft ? 1 - x : x, height);
    const scale = isLeft ? 1 / (re * re + im * im) : 1;
    divisorRe = re * scale;
    divisorIm = im * scale;
  }
  if (isLeft && height < REFLECTION_HEIGHT) {
    const { re, im } = reflectionFactor(x, height);
    const nextRe = divisorRe * re - divisorIm * im;
    divisorIm = divisorRe * im + divisorIm * re;
    divisorRe = nextRe;
  }
  const log = stirling(x + shift, x - (x + shift - shift), height);
  const exponent = log.re + log.reTail;
  const power = (1 + sign * (log.re - exponent + log.reTail)) * Math.exp(sign * exponent);
  const size = sign > 0 ? power / (divisorRe * divisorRe + divisorIm * divisorIm) : power;
  const { sin, cos } = sinCos(log.im, log.imTail);
  return {
    re: size * (cos * divisorRe + sin * divisorIm),
    im: (y / height) * sign * size * (sin * divisorRe - cos * divisorIm),
  };
}

function isPlain(x: number, y: number): boolean {
  return x * x + y * y < PLAIN_RADIUS * PLAIN_RADIUS && Math.abs(y) > PLAIN_HEIGHT;
}

/** Γ off the real axis where a part is infinite or NaN: it vanishes far to the left and far from the axis. */
function gammaAtInfinity(x: number, y: number): Complex {
  if (Number.isNaN(x) || Number.isNaN(y)) return { re: NaN, im: NaN };
  if (x < Infinity) return { re: 0, im: 0 };
  return { re: Number.isFinite(y) ? Infinity : NaN, im: NaN };
}

export function complexGamma(x: number, y: number): Complex {
  if (isPlain(x, y)) return plainPower(x, y, 1);
  if (y === 0) return { re: realGamma(x), im: y };
  if (!Number.isFinite(x) || !Number.isFinite(y)) return gammaAtInfinity(x, y);
  const scaled = gammaEstimate(x, y);
  return isAccurate(scaled) ? estimateToComplex(scaled) : climb("gamma", gammaFormula, { re: x, im: y });
}

export function complexReciprocalGamma(x: number, y: number): Complex {
  if (isPlain(x, y)) return plainPower(x, y, -1);
  if (y === 0) return { re: realReciprocalGamma(x), im: y };
  if (!Number.isFinite(x) || !Number.isFinite(y)) {
    const { re } = gammaAtInfinity(x, y);
    return { re: 1 / re, im: re === Infinity ? 0 : NaN };
  }
  const scaled = reciprocalGammaEstimate(x, y);
  return isAccurate(scaled)
    ? estimateToComplex(scaled)
    : climb("reciprocalGamma", ballReciprocalGamma, { re: x, im: y });
}

/**
 * The gamma function Γ(z) ({@link https://dlmf.nist.gov/5.2.E1 | DLMF 5.2.1}).
 *
 * At a positive integer it is the correctly rounded factorial. Its poles, 0, −1, −2, …, give an infinite real part.
 *
 * @example
 * gamma({ re: 1, im: 1 }); // ≈ 0.498015668118356 - 0.154949828301811i
 */
export function gamma(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("gamma", z, options);
  return complexGamma(re, im);
}

/**
 * The entire function 1/Γ(z), which is zero at 0, −1, −2, ….
 *
 * @example
 * reciprocalGamma(0.5); // ≈ 0.564189583547756
 */
export function reciprocalGamma(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("reciprocalGamma", z, options);
  return complexReciprocalGamma(re, im);
}
