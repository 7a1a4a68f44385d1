// The Airy functions in doubles, from their Maclaurin series or from two waves. With ζ = ⅔z^(3/2) and S as in
// `bessel/miller.ts`, the waves are D = e^−ζ·S(ζ)/(2√π·z^¼) and G = e^ζ·S(−ζ)/(2√π·z^¼) (DLMF 9.6.1, 9.2.11–12).
import { cdd, complexSqrt, DD_ROUNDOFF, estimate, estimateAdd, estimateExp } from "@argand/complex-core/kernel";
import { estimateMul, estimateScale, flipSign, modulus, NO_ESTIMATE, productError } from "@argand/complex-core/kernel";
import { ROUNDOFF, sinCos, squareError, sumError } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { PLAIN_EXPONENT } from "../bessel/argument.js";
import { HANKEL_RADIUS, hankelSum, hankelSums, ONE_WAVE_WIDTH } from "../bessel/hankel-expansion.js";
import { millerPair } from "../bessel/miller.js";
import type { Neighbours } from "../bessel/neighbours.js";
import { maclaurinSeries } from "./maclaurin-series.js";

// The Maclaurin series of Ai magnifies rounding by e^(|ζ| + Re ζ), and that of Bi by e^(|ζ| − |Re ζ|).
const SERIES_LOSS = 3.5;

/**
 * The multiple of G in Bi, which changes where |ph z| passes 2π/3. That of D is ±i, with the sign of Im z.
 * Ai is D, and past that ray D ± iG.
 */
export function risingWeight(isBi: boolean, z: Complex): number {
  const isBeyond = Math.abs(z.im) < -Math.sqrt(3) * z.re;
  return isBi ? 2 - +isBeyond : +isBeyond;
}

/** Writes ζ. With s the rounded root of z, z·√z = z·s + s·(z − s²)/2. */
function findZeta(z: ComplexDD, { re: u, im: v }: Complex, zeta: ComplexDD): void {
  const { re: x, im: y } = z;
  const uu = u * u;
  const vv = v * v;
  const uv = u * v;
  const lackRe = x - (uu - vv) - (sumError(uu, -vv, uu - vv) + squareError(u, uu) - squareError(v, vv));
  const lackIm = y - 2 * uv - 2 * productError(u, v, uv);
  const extraRe = 0.5 * lackRe + 1.5 * z.reLo;
  const extraIm = 0.5 * lackIm + 1.5 * z.imLo;
  const re = x * u - y * v;
  const im = x * v + y * u;
  const reLo = sumError(x * u, -y * v, re) + productError(x, u, x * u) - productError(y, v, y * v);
  const imLo = sumError(x * v, y * u, im) + productError(x, v, x * v) + productError(y, u, y * u);
  zeta.re = (2 / 3) * re;
  zeta.im = (2 / 3) * im;
  zeta.reLo = (2 / 3) * (re - zeta.re - 0.5 * zeta.re + (reLo + u * extraRe - v * extraIm));
  zeta.imLo = (2 / 3) * (im - zeta.im - 0.5 * zeta.im + (imLo + u * extraIm + v * extraRe));
}

/** A finite point, with what the four functions share there. */
export class AiryPoint {
  private readonly zeta = cdd(0.5, 0.5);
  /** z^¼. */
  private readonly quarter: Complex;
  /** |ζ|. */
  private readonly reach: number;
  /** The absolute error of ζ. */
  private readonly drift: number;
  private fallingPair: Neighbours | undefined = undefined;
  private risingPair: Neighbours | undefined = undefined;

  /** `error` is the absolute error of z. */
  constructor(
    private readonly z: ComplexDD,
    error: number,
  ) {
    const radius = modulus(z.re, z.im);
    const root = complexSqrt(z.re, z.im);
    findZeta(z, root, this.zeta);
    this.quarter = complexSqrt(root.re, root.im);
    this.reach = (2 / 3) * radius * Math.sqrt(radius);
    this.drift = 8 * DD_ROUNDOFF * this.reach + error * (1 + Math.sqrt(radius));
  }

  /** Ai or Ai′, and times e^ζ if `scaled`. */
  ai(isDerivative: boolean, scaled: boolean): Estimate {
    const { re, reLo, im, imLo } = this.zeta;
    if (!(this.reach < HANKEL_RADIUS && this.reach + re <= SERIES_LOSS)) return this.waves(false, isDerivative, scaled);
    const value = maclaurinSeries(false, isDerivative, this.z, this.drift);
    return scaled ? estimateMul(value, estimateExp(re, reLo, im, imLo, 0)) : value;
  }

  /** Bi or Bi′, and times e^−|Re ζ| if `scaled`. */
  bi(isDerivative: boolean, scaled: boolean): Estimate {
    const { re, reLo } = this.zeta;
    if (!(this.reach < HANKEL_RADIUS && this.reach - Math.abs(re) <= SERIES_LOSS)) {
      return this.waves(true, isDerivative, scaled);
    }
    const value = maclaurinSeries(true, isDerivative, this.z, this.drift);
    return scaled ? estimateMul(value, estimateExp(-Math.abs(re), -Math.sign(re) * reLo, 0, 0, 0)) : value;
  }

  private waves(isBi: boolean, isDerivative: boolean, scaled: boolean): Estimate {
    if (!(this.reach < 1e250)) return NO_ESTIMATE;
    const width = this.zeta.re;
    const hasRising = risingWeight(isBi, this.z) !== 0 && width > -ONE_WAVE_WIDTH;
    const second = hasRising ? this.wave(1, isBi, isDerivative, scaled) : undefined;
    if (second && width > ONE_WAVE_WIDTH) return second;
    const first = this.wave(-1, isBi, isDerivative, scaled);
    return second ? estimateAdd(first, second) : first;
  }

  /** S(−sign·ζ), of the order ⅓ or, in a derivative, ⅔. */
  private sum(sign: number, isDerivative: boolean): Estimate {
    const { re, im } = this.zeta;
    if (this.reach >= HANKEL_RADIUS) {
      return hankelSum(hankelSums(isDerivative ? 2 / 3 : 1 / 3, 0, re, im, this.reach), -sign, 1, 0);
    }
    const pair =
      sign > 0
        ? (this.risingPair ??= millerPair(-1 / 3, 0, -re, -im, this.reach))
        : (this.fallingPair ??= millerPair(-1 / 3, 0, re, im, this.reach));
    return estimate(isDerivative ? pair.nextRe : pair.re, isDerivative ? pair.nextIm : pair.im, pair.error);
  }

  /** The term in G for sign = 1, and that in D for sign = −1. */
  private wave(sign: number, isBi: boolean, isDerivative: boolean, scaled: boolean): Estimate {
    const { re, reLo, im, imLo } = this.zeta;
    const { re: u, im: v } = this.quarter;
    const isTurned = isBi === sign < 0;
    const weight = isTurned ? flipSign(1, this.z.im) : isBi ? risingWeight(true, this.z) : 1;
    const scale = 0.28209479177387814 * weight * (isDerivative ? sign : 1 / (u * u + v * v));
    const height = isDerivative ? v : -v;
    const sum = estimateScale(
      this.sum(sign, isDerivative),
      scale * (isTurned ? -height : u),
      scale * (isTurned ? u : height),
    );

    // Scaling adds to the multiples of Re ζ and Im ζ in the exponent.
    const growth = !scaled ? sign : isBi ? sign - Math.sign(re) : sign + 1;
    const turn = scaled && !isBi ? sign + 1 : sign;
    const error = ROUNDOFF + (growth === 0 && turn === 0 ? 0 : 2 * this.drift);
    if (!(this.reach < 0.5 * PLAIN_EXPONENT)) {
      return estimateMul(sum, estimateExp(growth * re, growth * reLo, turn * im, turn * imLo, error));
    }
    const size = Math.exp(growth * re) * (1 + growth * reLo);
    const { sin, cos } = sinCos(turn * im, turn * imLo);
    return estimate(
      size * (sum.re * cos - sum.im * sin),
      size * (sum.re * sin + sum.im * cos),
      sum.error + error + 4 * ROUNDOFF,
    );
  }
}
