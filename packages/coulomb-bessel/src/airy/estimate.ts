// The Airy functions in doubles, from their Maclaurin series or from two waves. With ζ = ⅔z^(3/2) and S as in
// `bessel/miller.ts`, the waves are D = e^−ζ·S(ζ)/(2√π·z^¼) and G = e^ζ·S(−ζ)/(2√π·z^¼) (DLMF 9.6.1, 9.2.11–12).
import { cdd, cddMul, cddSub, complexSqrt, DD_ROUNDOFF, estimate, estimateAdd } from "@argand/complex-core/kernel";
import { estimateExp, estimateMul, estimateScale, isNegative, modulus, NO_ESTIMATE } from "@argand/complex-core/kernel";
import { ROUNDOFF, type Complex, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";
import { HANKEL_RADIUS, hankelSum, hankelSums, ONE_WAVE_WIDTH } from "../bessel/hankel-expansion.js";
import { millerPair } from "../bessel/miller.js";
import type { Neighbours } from "../bessel/neighbours.js";
import { maclaurinSeries } from "./maclaurin-series.js";

export const TWO_THIRDS: ComplexDD = { re: 0.6666666666666666, reLo: 3.700743415417188e-17, im: 0, imLo: 0 };

// The Maclaurin series of Ai magnifies rounding by e^(|ζ| + Re ζ), and that of Bi by e^(|ζ| − |Re ζ|).
const SERIES_LOSS = 3.5;

/** The multiples of D and G in Ai or Bi. They change where |ph z| passes 2π/3. */
export function waveWeights(isBi: boolean, x: number, y: number): { falling: Complex; rising: Complex } {
  const side = isNegative(y) ? -1 : 1;
  const isBeyond = Math.abs(y) < -Math.sqrt(3) * x;
  return isBi
    ? { falling: { re: 0, im: side }, rising: { re: isBeyond ? 1 : 2, im: 0 } }
    : { falling: { re: 1, im: 0 }, rising: { re: 0, im: isBeyond ? side : 0 } };
}

/** A finite point, with what the four functions share there. */
export class AiryPoint {
  readonly zeta: ComplexDD;
  private readonly root: Complex;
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
    this.root = complexSqrt(z.re, z.im);
    const root = cdd(this.root.re, this.root.im);
    if (radius > 1e-100) {
      const lack = cddSub(z, cddMul(root, root));
      root.reLo = (0.5 * (lack.re * root.re + lack.im * root.im)) / radius;
      root.imLo = (0.5 * (lack.im * root.re - lack.re * root.im)) / radius;
    }
    this.zeta = cddMul(cddMul(root, z, root), TWO_THIRDS, root);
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
    const { falling, rising } = waveWeights(isBi, this.z.re, this.z.im);
    const width = this.zeta.re;
    // The multiples of Re ζ and Im ζ that scaling adds to the exponents.
    const shiftRe = !scaled ? 0 : isBi ? -Math.sign(width) : 1;
    const shiftIm = scaled && !isBi ? 1 : 0;
    const hasRising = (isBi || rising.im !== 0) && width > -ONE_WAVE_WIDTH;
    const second = hasRising ? this.wave(1, isDerivative, shiftRe, shiftIm, rising) : undefined;
    if (second && width > ONE_WAVE_WIDTH) return second;
    const first = this.wave(-1, isDerivative, shiftRe, shiftIm, falling);
    return second ? estimateAdd(first, second) : first;
  }

  /** weight·G for sign = 1 and weight·D for sign = −1, or their derivatives, in which the order of S is ⅔. */
  private wave(sign: number, isDerivative: boolean, shiftRe: number, shiftIm: number, weight: Complex): Estimate {
    const { re, reLo, im, imLo } = this.zeta;
    const quarter = complexSqrt(this.root.re, this.root.im);
    const scale = 0.28209479177387814 * (isDerivative ? sign : 1 / modulus(this.root.re, this.root.im));
    const quarterIm = isDerivative ? quarter.im : -quarter.im;
    const factorRe = scale * (quarter.re * weight.re - quarterIm * weight.im);
    const factorIm = scale * (quarter.re * weight.im + quarterIm * weight.re);
    let sum: Estimate;
    if (this.reach >= HANKEL_RADIUS) {
      sum = hankelSum(hankelSums(isDerivative ? 2 / 3 : 1 / 3, 0, re, im, this.reach), -sign, factorRe, factorIm);
    } else {
      const pair =
        sign > 0
          ? (this.risingPair ??= millerPair(-1 / 3, 0, -re, -im, this.reach))
          : (this.fallingPair ??= millerPair(-1 / 3, 0, re, im, this.reach));
      const member = estimate(isDerivative ? pair.nextRe : pair.re, isDerivative ? pair.nextIm : pair.im, pair.error);
      sum = estimateScale(member, factorRe, factorIm);
    }
    const growth = sign + shiftRe;
    const turn = sign + shiftIm;
    const error = ROUNDOFF + (growth === 0 && turn === 0 ? 0 : 2 * this.drift);
    return estimateMul(sum, estimateExp(growth * re, growth * reLo, turn * im, turn * imLo, error));
  }
}
