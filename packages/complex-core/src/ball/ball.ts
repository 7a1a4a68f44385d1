import type { Complex } from "../complex.js";
import { Exact, type ExactLike } from "./exact.js";
import { exp2, log2Modulus, ratioToNumber } from "./integers.js";
import type { Precision } from "./precision.js";

export type BallLike = Ball | ExactLike;

// Truncating both parts moves the midpoint by less than this many units.
const TRUNCATION = 1.5;

// Past this radius the low bits of the midpoint are noise, and are dropped.
const RADIUS_LIMIT = 2 ** 40;

/**
 * A disc that holds the true value: midpoint (re + i·im)·2^twos and radius `radius`·2^twos. Every operation widens the
 * disc by its own error, so cancellation is counted wherever it happens. Results take the higher precision of the operands.
 */
export class Ball {
  private constructor(
    readonly precision: Precision,
    readonly re: bigint,
    readonly im: bigint,
    /** A BigInt, so that no intermediate value overflows. */
    readonly twos: bigint,
    /** Infinite when nothing is known, which makes the ladder try a higher precision. */
    readonly radius: number,
    /** Whether the true value, and not merely the midpoint, is real. */
    readonly isReal: boolean,
    /** log₂|re + i·im|. */
    readonly size: number,
    /** The side of the real axis on which the true value is known to lie, or 0. Arithmetic forgets it. */
    readonly side: number,
  ) {}

  /** The ball (re + i·im ± radius)·2^twos, rounded to the precision. `size` is log₂|re + i·im|, if that is at hand. */
  static fromFixed(
    precision: Precision,
    re: bigint,
    im: bigint,
    twos: bigint | number,
    radius: number,
    isReal: boolean,
    size = log2Modulus(re, im),
  ): Ball {
    if (!(radius < Infinity)) return Ball.unknown(precision);
    const kept = precision.tracksError ? radius : 0;
    const noise = kept > RADIUS_LIMIT ? Math.ceil(Math.log2(kept)) - 20 : 0;
    const excess = Math.max(Math.ceil(size) - precision.bits - 2, noise);
    if (excess <= 0) return new Ball(precision, re, im, BigInt(twos), kept, isReal, size, 0);
    const shift = BigInt(excess);
    const shortRe = re >> shift;
    const shortIm = im >> shift;
    const shortRadius = precision.tracksError ? kept * exp2(-excess) + TRUNCATION : 0;
    const shortSize = size - excess > 50 ? size - excess : log2Modulus(shortRe, shortIm);
    return new Ball(precision, shortRe, shortIm, BigInt(twos) + shift, shortRadius, isReal, shortSize, 0);
  }

  /** A value at the given precision. An exact value keeps the side of the real axis that it came with. */
  static from(precision: Precision, value: BallLike): Ball {
    if (value instanceof Ball) {
      if (value.precision === precision) return value;
      return Ball.fromFixed(precision, value.re, value.im, value.twos, value.radius, value.isReal, value.size).withSide(
        value.side,
      );
    }
    if (Number.isSafeInteger(value)) {
      const integer = value as number;
      return new Ball(precision, BigInt(integer), 0n, 0n, 0, true, Math.log2(Math.abs(integer)), 0);
    }
    const { re, im, denominator, twos, side } = Exact.from(value);
    if (denominator === 1n) return Ball.fromFixed(precision, re, im, twos, 0, im === 0n).withSide(side);
    // A fraction such as 21/42 is a binary one, and so exact, if the odd part of its denominator divides out.
    const powerOfTwo = denominator & -denominator;
    const odd = denominator / powerOfTwo;
    if (re % odd === 0n && im % odd === 0n) {
      const shift = Math.round(log2Modulus(powerOfTwo, 0n));
      return Ball.fromFixed(precision, re / odd, im / odd, twos - shift, 0, im === 0n).withSide(side);
    }
    return Ball.fromFixed(precision, re, im, twos, 0, im === 0n)
      .div(denominator)
      .withSide(side);
  }

  /** re + i·im, from two real balls. */
  static complex(re: Ball, im: Ball): Ball {
    return re.add(im.timesI());
  }

  static unknown(precision: Precision): Ball {
    return new Ball(precision, 0n, 0n, 0n, Infinity, false, -Infinity, 0);
  }

  get isKnown(): boolean {
    return this.radius < Infinity;
  }

  /** Whether this is exactly zero. */
  get isZero(): boolean {
    return this.size === -Infinity && this.radius === 0;
  }

  get containsZero(): boolean {
    return this.size < 1000 && exp2(this.size) <= this.radius * 1.000001;
  }

  /** log₂ of the modulus of the midpoint. */
  get log2Abs(): number {
    return this.size + Number(this.twos);
  }

  /** log₂ of a bound on the modulus. */
  get log2Bound(): number {
    return (this.size > 100 ? this.size : Math.log2(exp2(this.size) + this.radius)) + Number(this.twos);
  }

  get log2Radius(): number {
    return Math.log2(this.radius) + Number(this.twos);
  }

  /** How many leading bits are right: infinite for an exact value. */
  get accurateBits(): number {
    return this.radius === 0 ? Infinity : this.size - Math.log2(this.radius);
  }

  private operand(value: BallLike): Ball {
    return value instanceof Ball ? value : Ball.from(this.precision, value);
  }

  private jointPrecision(that: Ball): Precision {
    return that.precision.bits > this.precision.bits ? that.precision : this.precision;
  }

  add(other: BallLike): Ball {
    const that = this.operand(other);
    const precision = this.jointPrecision(that);
    precision.spendLinear(8);
    if (!this.isKnown || !that.isKnown) return Ball.unknown(precision);
    if (that.isZero || this.isZero) return Ball.from(precision, that.isZero ? this : that).withSide(0);

    const [high, low] = this.twos >= that.twos ? [this, that] : [that, this];
    const gap = Math.min(Number(high.twos - low.twos), 2 ** 30);
    // The unit of the sum, in bits below the unit of `high`: no finer than the precision or either radius can use.
    const top = Math.max(high.size, low.size - gap, 0);
    const useful = Math.min(precision.bits + 1 - Math.ceil(top), high.radius > 0 ? 2 : Infinity);
    const finer = Math.min(gap, useful);
    const highShift = BigInt(finer);
    const lowShift = BigInt(finer - gap);
    const isReal = high.isReal && low.isReal;
    const re = (high.re << highShift) + (low.re << lowShift);
    const im = isReal ? 0n : (high.im << highShift) + (low.im << lowShift);
    const inherited = (high.radius > 0 ? high.radius * exp2(finer) : 0) + low.radius * exp2(finer - gap);
    const radius = inherited + (finer < 0 ? TRUNCATION : 0) + (finer < gap ? TRUNCATION : 0);
    return Ball.fromFixed(
      precision,
      re,
      im,
      high.twos - highShift,
      radius,
      isReal,
      log2Modulus(re, im, top + finer + 2),
    );
  }

  sub(other: BallLike): Ball {
    return this.add(this.operand(other).neg());
  }

  mul(other: BallLike): Ball {
    const that = this.operand(other);
    const precision = this.jointPrecision(that);
    if (Math.min(this.size, that.size) < 200) precision.spendLinear(8);
    else precision.spend(this.isReal && that.isReal ? 2 : 5);
    if (!this.isKnown || !that.isKnown) return Ball.unknown(precision);
    if (this.isZero || that.isZero) return Ball.from(precision, 0);

    const isReal = this.isReal && that.isReal;
    const re = this.im === 0n || that.im === 0n ? this.re * that.re : this.re * that.re - this.im * that.im;
    const im = isReal ? 0n : this.re * that.im + this.im * that.re;
    const size = this.size + that.size;
    const twos = this.twos + that.twos;
    if (this.radius === 0 && that.radius === 0) return Ball.fromFixed(precision, re, im, twos, 0, isReal, size);

    // Bits below the larger of the two error terms are dropped here, which also keeps the radius in range.
    const noise = Math.max(that.radius > 0 ? this.size : 0, this.radius > 0 ? that.size : 0, 0);
    const dropped = Math.max(Math.ceil(noise) - 3, Math.ceil(size) - precision.bits - 2, 0);
    const radius =
      (that.radius > 0 ? that.radius * exp2(this.size - dropped) : 0) +
      (this.radius > 0 ? this.radius * exp2(that.size - dropped) : 0) +
      (dropped < 200 ? this.radius * that.radius * exp2(-dropped) : 0);
    const shift = BigInt(dropped);
    const shortSize = size - dropped > 50 ? size - dropped : undefined;
    return Ball.fromFixed(precision, re >> shift, im >> shift, twos + shift, radius + TRUNCATION, isReal, shortSize);
  }

  div(other: BallLike): Ball {
    const that = this.operand(other);
    const precision = this.jointPrecision(that);
    if (that.size < 200) precision.spendLinear(12);
    else precision.spend(that.isReal ? 5 : 12);
    if (!this.isKnown || that.containsZero) return Ball.unknown(precision);
    if (this.isZero) return this;

    const top = Math.max(this.size, 0);
    const bits = Math.min(
      precision.bits,
      this.radius > 0 ? top + 6 : Infinity,
      that.radius > 0 ? that.size + 6 : Infinity,
    );
    const lift = Math.ceil(bits + that.size - top);
    const shift = BigInt(lift);
    const isFlat = that.im === 0n;
    const divisor = isFlat ? that.re : that.re * that.re + that.im * that.im;
    const re = ((isFlat ? this.re : this.re * that.re + this.im * that.im) << shift) / divisor;
    const im = ((isFlat ? this.im : this.im * that.re - this.re * that.im) << shift) / divisor;
    const size = this.size + lift - that.size;
    const inherited =
      (this.radius > 0 ? this.radius * exp2(lift - that.size) : 0) +
      (that.radius > 0 ? that.radius * exp2(size - that.size) : 0);
    const radius = inherited / (1 - that.radius * exp2(-that.size)) + 2 * TRUNCATION;
    const twos = this.twos - that.twos - shift;
    return Ball.fromFixed(precision, re, im, twos, radius, this.isReal && that.isReal, size > 50 ? size : undefined);
  }

  inverse(): Ball {
    return Ball.from(this.precision, 1).div(this);
  }

  square(): Ball {
    return this.mul(this);
  }

  /** An integer power, by repeated squaring. */
  power(n: number | bigint): Ball {
    const exponent = BigInt(n);
    if (exponent < 0n) return this.power(-exponent).inverse();
    let result = Ball.from(this.precision, 1);
    let steps = 0;
    for (const bit of exponent.toString(2)) {
      result = bit === "1" ? result.square().mul(this) : result.square();
      // A product adds the sizes of its factors, so each squaring doubles the error of the size. It is measured afresh.
      const { precision, re, im, twos, radius, isReal } = result;
      if (++steps % 16 === 0) result = Ball.fromFixed(precision, re, im, twos, radius, isReal);
    }
    return result;
  }

  neg(): Ball {
    return new Ball(this.precision, -this.re, -this.im, this.twos, this.radius, this.isReal, this.size, -this.side);
  }

  conj(): Ball {
    return new Ball(this.precision, this.re, -this.im, this.twos, this.radius, this.isReal, this.size, -this.side);
  }

  timesI(): Ball {
    return new Ball(this.precision, -this.im, this.re, this.twos, this.radius, this.isZero, this.size, 0);
  }

  /** The product with 2^twos. */
  scaled(twos: number | bigint): Ball {
    const { precision, re, im, radius, isReal, size, side } = this;
    return new Ball(precision, re, im, this.twos + BigInt(twos), radius, isReal, size, side);
  }

  /** The same ball, for a caller who knows on which side of the real axis the true value lies. */
  withSide(side: number): Ball {
    if (side === this.side) return this;
    return new Ball(this.precision, this.re, this.im, this.twos, this.radius, this.isReal, this.size, side);
  }

  /** The real part. It is also how a value that is real by symmetry is declared so. */
  real(): Ball {
    return this.isReal ? this : Ball.fromFixed(this.precision, this.re, 0n, this.twos, this.radius, true);
  }

  /** The imaginary part, as a real ball. */
  imaginary(): Ball {
    return this.isReal
      ? Ball.from(this.precision, 0)
      : Ball.fromFixed(this.precision, this.im, 0n, this.twos, this.radius, true);
  }

  /** The midpoint, as an exact value. */
  midpoint(): Ball {
    return new Ball(this.precision, this.re, this.im, this.twos, 0, this.im === 0n, this.size, 0);
  }

  /** Widened by the modulus of a ball, or by 2^error: for a truncated tail. A real ball stays real. */
  widened(error: Ball | number): Ball {
    const { precision, isReal } = this;
    if (!precision.tracksError || error === -Infinity) return this;
    if (typeof error === "number") {
      if (!Number.isFinite(error)) return Ball.unknown(precision);
      return this.add(new Ball(precision, 0n, 0n, BigInt(Math.ceil(error)), 1, isReal, -Infinity, 0));
    }
    if (error.isZero) return this;
    if (!error.isKnown) return Ball.unknown(precision);
    const twos = error.twos + BigInt(Math.ceil(Math.max(error.size, Math.log2(error.radius))) + 1);
    return this.add(new Ball(precision, 0n, 0n, twos, 1, isReal, -Infinity, 0));
  }

  /** The midpoint in doubles. */
  toComplex(): Complex {
    const twos = Math.max(-1e9, Math.min(1e9, Number(this.twos)));
    return { re: ratioToNumber(this.re, 1n, twos), im: ratioToNumber(this.im, 1n, twos) };
  }

  /** The midpoint, for a ball whose exponent is a safe integer. */
  toExact(): Exact {
    return new Exact(this.re, this.im, 1n, Number(this.twos));
  }
}
