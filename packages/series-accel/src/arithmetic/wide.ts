import type { Complex } from "@argand/complex-core";
import { cdd, cddAdd, cddDiv, cddMul, cddNeg, cddScale, type ComplexDD } from "@argand/complex-core/kernel";
import { exponentOf, modulus, timesPowerOfTwo, type Precision } from "@argand/complex-core/kernel";
import type { Scalar } from "./arithmetic.js";

// Mantissas stay within 2^±100, so that no product or quotient leaves the range of double-double arithmetic.
const MANTISSA_RANGE = 1.2e30;

function shifted({ re, reLo, im, imLo }: ComplexDD, twos: number): ComplexDD {
  return {
    re: timesPowerOfTwo(re, twos),
    reLo: timesPowerOfTwo(reLo, twos),
    im: timesPowerOfTwo(im, twos),
    imLo: timesPowerOfTwo(imLo, twos),
  };
}

/**
 * mantissa·2^twos, the number of the default entry. The transformations cancel heavily and their weights overflow, so
 * it has 32 digits and an exponent of its own: the rounding of the user's terms is then the only one that counts.
 */
export class Wide implements Scalar<Wide> {
  private constructor(
    private readonly precision: Precision,
    private readonly mantissa: ComplexDD,
    private readonly twos: number,
  ) {}

  static of(precision: Precision, mantissa: ComplexDD, twos = 0): Wide {
    precision.spendUnits(1.5);
    const size = Math.max(Math.abs(mantissa.re), Math.abs(mantissa.im));
    if (size < MANTISSA_RANGE && size > 1 / MANTISSA_RANGE) return new Wide(precision, mantissa, twos);
    if (size === 0 || !(size < Infinity)) return new Wide(precision, cdd(size === 0 ? 0 : NaN), 0);
    const excess = exponentOf(size);
    return new Wide(precision, shifted(mantissa, -excess), twos + excess);
  }

  get log2Abs(): number {
    return Math.log2(modulus(this.mantissa.re, this.mantissa.im)) + this.twos;
  }

  get isZero(): boolean {
    return this.mantissa.re === 0 && this.mantissa.im === 0;
  }

  get isReal(): boolean {
    return this.mantissa.im === 0;
  }

  get isKnown(): boolean {
    return !Number.isNaN(this.mantissa.re);
  }

  private operand(other: Wide | number): Wide {
    return typeof other === "number" ? Wide.of(this.precision, cdd(other)) : other;
  }

  add(other: Wide | number): Wide {
    const that = this.operand(other);
    if (this.isZero || that.isZero) return this.isZero ? that : this;
    const high = this.twos >= that.twos ? this : that;
    const low = high === this ? that : this;
    const aligned = low.twos === high.twos ? low.mantissa : shifted(low.mantissa, low.twos - high.twos);
    return Wide.of(this.precision, cddAdd(high.mantissa, aligned), high.twos);
  }

  sub(other: Wide | number): Wide {
    return this.add(typeof other === "number" ? -other : other.neg());
  }

  mul(other: Wide | number): Wide {
    const { mantissa, twos } = this.operand(other);
    const isShort = mantissa.im === 0 && mantissa.reLo === 0;
    const product = isShort ? cddScale(this.mantissa, mantissa.re) : cddMul(this.mantissa, mantissa);
    return Wide.of(this.precision, product, this.twos + twos);
  }

  div(other: Wide | number): Wide {
    const { mantissa, twos } = this.operand(other);
    return Wide.of(this.precision, cddDiv(this.mantissa, mantissa), this.twos - twos);
  }

  neg(): Wide {
    return new Wide(this.precision, cddNeg(this.mantissa), this.twos);
  }

  power(n: number): Wide {
    if (n <= 0) return n === 0 ? this.operand(1) : this.operand(1).div(this.power(-n));
    const root = this.power(Math.floor(n / 2));
    return n % 2 === 1 ? root.mul(root).mul(this) : root.mul(root);
  }

  scaled(twos: number): Wide {
    return new Wide(this.precision, this.mantissa, this.twos + twos);
  }

  real(): Wide {
    return Wide.of(this.precision, { re: this.mantissa.re, reLo: this.mantissa.reLo, im: 0, imLo: 0 }, this.twos);
  }

  imaginary(): Wide {
    return this.timesI().real().neg();
  }

  timesI(): Wide {
    const { re, reLo, im, imLo } = this.mantissa;
    return Wide.of(this.precision, { re: -im, reLo: -imLo, im: re, imLo: reLo }, this.twos);
  }

  toDoubleDouble(): ComplexDD {
    return shifted(this.mantissa, this.twos);
  }

  toComplex(): Complex {
    const { re, im } = this.toDoubleDouble();
    return { re: re + 0, im: im + 0 };
  }
}
