import type { Complex, ComplexLike } from "@argand/complex-core";
import { climb, readVariable, type NoOptions } from "@argand/complex-core/kernel";
import { unfoldOdd } from "../parity.js";
import { ballFresnelC, ballFresnelS } from "./ball.js";
import { octantFresnel, realFresnel } from "./methods.js";

function firstOctant(x: number, y: number, isSine: boolean): Complex {
  if (y === 0) return { re: realFresnel(x, isSine), im: 0 };
  if (x === Infinity) return { re: Infinity, im: NaN };
  return (
    octantFresnel(x, y, isSine, false) ??
    octantFresnel(x, y, isSine, true) ??
    climb(isSine ? "fresnelS" : "fresnelC", isSine ? ballFresnelS : ballFresnelC, { re: x, im: y })
  );
}

/** Both integrals are odd, with C(iz) = iC(z) and S(iz) = −iS(z). */
export function complexFresnel(x: number, y: number, isSine: boolean): Complex {
  const width = Math.abs(x);
  const height = Math.abs(y);
  if (Number.isNaN(width + height)) return { re: NaN, im: NaN };
  if (height <= width) return unfoldOdd(firstOctant(width, height, isSine), x, y);
  const { re, im } = firstOctant(height, width, isSine);
  return unfoldOdd(isSine ? { re: -im, im: -re } : { re: im, im: re }, x, y);
}

/**
 * The Fresnel integral S(z) = ∫sin(πt²/2) dt from 0 to z ({@link https://dlmf.nist.gov/7.2.E8 | DLMF 7.2.8}).
 *
 * @example
 * fresnelS(1); // ≈ 0.438259147390
 */
export function fresnelS(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("fresnelS", z, options);
  return complexFresnel(re, im, true);
}

/**
 * The Fresnel integral C(z) = ∫cos(πt²/2) dt from 0 to z ({@link https://dlmf.nist.gov/7.2.E7 | DLMF 7.2.7}).
 *
 * @example
 * fresnelC(1); // ≈ 0.779893400377
 */
export function fresnelC(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("fresnelC", z, options);
  return complexFresnel(re, im, false);
}
