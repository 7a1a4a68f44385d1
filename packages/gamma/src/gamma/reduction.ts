// Brings a point of the upper half-plane into the reach of Stirling's series S. Left of the imaginary axis,
// the reflection formula reads Γ(z) = e^S(z)/(1 − e^(2πiz)), so the same series serves there too.
import { sinCosPi, TWO_PI, type Complex } from "@argand/complex-core/kernel";
import { STIRLING_RADIUS } from "./stirling.js";

/** Above this height, e^(2πiz) is under 1e-17. */
export const REFLECTION_HEIGHT = 6.25;

/** Points inside the radius move outward by this much, which takes the imaginary axis to the radius. */
export const SHIFT = STIRLING_RADIUS;

// Reused by every call, so that hot paths allocate nothing.
const product = { re: 0.5, im: 0.5, turns: 0 };
const reflection = { re: 0.5, im: 0.5 };

/**
 * a(a + 1)⋯(a + 7) for a = x + iy in the first quadrant, and the whole turns by which the sum of the phases of its
 * factors exceeds its principal phase. The next call overwrites the result.
 */
export function shiftProduct(x: number, y: number): Readonly<Complex & { turns: number }> {
  // With u = a(a + 7), the factors pair off as u, u + 6, u + 10 and u + 12, which all lie above the real axis.
  const u = x * (x + 7) - y * y;
  const v = y * (2 * x + 7);
  const outerRe = u * (u + 12) - v * v;
  const outerIm = v * (2 * u + 12);
  const innerRe = (u + 6) * (u + 10) - v * v;
  const innerIm = v * (2 * u + 16);
  product.re = outerRe * innerRe - outerIm * innerIm;
  product.im = outerRe * innerIm + outerIm * innerRe;
  const crossings = +(outerIm < 0) + +(innerIm < 0);
  product.turns = crossings === 1 ? 1 : (crossings >> 1) + +(product.im < 0);
  return product;
}

/** 1 − e^(2πiz) for y ≥ 0, without cancellation at the poles. The next call overwrites the result. */
export function reflectionFactor(x: number, y: number): Readonly<Complex> {
  const decayMinusOne = y < 0.1 ? Math.expm1(-TWO_PI * y) : Math.exp(-TWO_PI * y) - 1;
  const { sin, cos } = sinCosPi(x);
  const weight = 2 * (1 + decayMinusOne) * sin;
  reflection.re = weight * sin - decayMinusOne;
  reflection.im = -weight * cos;
  return reflection;
}
