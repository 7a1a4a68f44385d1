import { isNegative, type Complex, type ComplexLike } from "../complex.js";
import { exponentOf, timesPowerOfTwo } from "../double/binary.js";
import { floorQuotient, log2Modulus, nearestScaled, ratioToNumber } from "./integers.js";

export type ExactLike = Exact | ComplexLike | bigint;

/** A finite double as mantissa·2^twos, with the mantissa as short as an integer can be. */
export function splitDouble(x: number): [mantissa: bigint, twos: number] {
  if (Number.isSafeInteger(x)) return [BigInt(x), 0];
  let twos = exponentOf(x) - 52;
  let mantissa = timesPowerOfTwo(x, -twos);
  for (let low = mantissa | 0; (low & 1) === 0; low = mantissa | 0) {
    const zeros = low === 0 ? 32 : 31 - Math.clz32(low & -low);
    mantissa = timesPowerOfTwo(mantissa, -zeros);
    twos += zeros;
  }
  return [BigInt(mantissa), twos];
}

/**
 * An exact complex rational, (re + i·im)/denominator·2^twos: the user's input, and parameters such as c − a − b formed
 * from it. Only input, `neg`, `conj`, `timesI`, `scaled` and `withSide` give a zero part a negative sign.
 */
export class Exact {
  constructor(
    readonly re: bigint,
    readonly im: bigint,
    readonly denominator: bigint,
    readonly twos: number,
    /** The side of a cut along the real axis: the sign of the imaginary part, or of its zero. */
    readonly side: 1 | -1 = im < 0n ? -1 : 1,
    /** The sign of the real part, or of its zero. */
    readonly realSide: 1 | -1 = re < 0n ? -1 : 1,
  ) {}

  /** The exact value of an integer or of finite doubles. */
  static from(value: ExactLike): Exact {
    if (value instanceof Exact) return value;
    if (typeof value === "bigint") return new Exact(value, 0n, 1n, 0);
    const { re, im } = typeof value === "number" ? { re: value, im: 0 } : value;
    const [x, xTwos] = splitDouble(re);
    const [y, yTwos] = splitDouble(im);
    const twos = y === 0n ? xTwos : x === 0n ? yTwos : Math.min(xTwos, yTwos);
    const [side, realSide] = [isNegative(im) ? -1 : 1, isNegative(re) ? -1 : 1] as const;
    return new Exact(x << BigInt(xTwos - twos), y << BigInt(yTwos - twos), 1n, twos, side, realSide);
  }

  static ratio(numerator: number | bigint, denominator: number | bigint): Exact {
    return Exact.from(numerator).div(denominator);
  }

  get isZero(): boolean {
    return this.re === 0n && this.im === 0n;
  }

  get isReal(): boolean {
    return this.im === 0n;
  }

  get isInteger(): boolean {
    if (this.im !== 0n) return false;
    const [numerator, denominator] = this.realRatio();
    return numerator % denominator === 0n;
  }

  /** Whether this is one of 0, −1, −2, …: a pole of Γ. */
  get isNonPositiveInteger(): boolean {
    return this.re <= 0n && this.isInteger;
  }

  /** log₂ of the modulus, −∞ for zero. */
  get log2Abs(): number {
    return (
      log2Modulus(this.re, this.im) - (this.denominator === 1n ? 0 : log2Modulus(this.denominator, 0n)) + this.twos
    );
  }

  private realRatio(): [bigint, bigint] {
    const shift = BigInt(this.twos);
    return this.twos >= 0 ? [this.re << shift, this.denominator] : [this.re, this.denominator << -shift];
  }

  /** The floor of the real part. */
  floor(): bigint {
    return floorQuotient(...this.realRatio());
  }

  /** The integer nearest to the real part. */
  round(): bigint {
    return nearestScaled(this.re, this.denominator, this.twos);
  }

  add(other: ExactLike): Exact {
    const that = Exact.from(other);
    const twos = Math.min(this.twos, that.twos);
    const shared = this.denominator === that.denominator;
    const left = (shared ? 1n : that.denominator) << BigInt(this.twos - twos);
    const right = (shared ? 1n : this.denominator) << BigInt(that.twos - twos);
    const denominator = shared ? this.denominator : this.denominator * that.denominator;
    return new Exact(this.re * left + that.re * right, this.im * left + that.im * right, denominator, twos);
  }

  sub(other: ExactLike): Exact {
    return this.add(Exact.from(other).neg());
  }

  mul(other: ExactLike): Exact {
    const { re, im, denominator, twos } = Exact.from(other);
    return new Exact(
      this.re * re - this.im * im,
      this.re * im + this.im * re,
      this.denominator * denominator,
      this.twos + twos,
    );
  }

  /** The quotient by a value that is not zero. */
  div(other: ExactLike): Exact {
    const { re, im, denominator, twos } = Exact.from(other);
    if (im !== 0n) return this.mul(new Exact(re * denominator, -im * denominator, re * re + im * im, -twos));
    return this.mul(re < 0n ? new Exact(-denominator, 0n, -re, -twos) : new Exact(denominator, 0n, re, -twos));
  }

  neg(): Exact {
    return new Exact(
      -this.re,
      -this.im,
      this.denominator,
      this.twos,
      this.side < 0 ? 1 : -1,
      this.realSide < 0 ? 1 : -1,
    );
  }

  conj(): Exact {
    return new Exact(this.re, -this.im, this.denominator, this.twos, this.side < 0 ? 1 : -1, this.realSide);
  }

  timesI(): Exact {
    return new Exact(-this.im, this.re, this.denominator, this.twos, this.realSide, this.side < 0 ? 1 : -1);
  }

  /** The product with 2^twos. */
  scaled(twos: number): Exact {
    return new Exact(this.re, this.im, this.denominator, this.twos + twos, this.side, this.realSide);
  }

  /** The same value, placed on the given side of the real axis if it lies on it. */
  withSide(side: number): Exact {
    return this.isReal ? new Exact(this.re, 0n, this.denominator, this.twos, side < 0 ? -1 : 1, this.realSide) : this;
  }

  real(): Exact {
    return new Exact(this.re, 0n, this.denominator, this.twos, 1, this.realSide);
  }

  imaginary(): Exact {
    return new Exact(this.im, 0n, this.denominator, this.twos, 1, this.side);
  }

  equals(other: ExactLike): boolean {
    return this.sub(other).isZero;
  }

  /** The nearest doubles, for choosing methods. They overflow and underflow where the exact value does not. */
  toComplex(): Complex {
    const { re, im, denominator, twos } = this;
    return {
      re: re === 0n ? this.realSide * 0 : ratioToNumber(re, denominator, twos),
      im: im === 0n ? this.side * 0 : ratioToNumber(im, denominator, twos),
    };
  }
}

export const EXACT_ONE = /* @__PURE__ */ new Exact(1n, 0n, 1n, 0);
