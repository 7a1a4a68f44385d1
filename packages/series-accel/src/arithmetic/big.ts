import { Ball, ballExp, ballLog, bigToBall, bitLength, Exact, LOG2_10 } from "@argand/complex-core/kernel";
import { readBigComplex, type Precision } from "@argand/complex-core/kernel";
import { asTerm, label, type Accumulator, type Arithmetic, type Term } from "./arithmetic.js";

const SHORT_FRACTION = /^(-?\d{1,15})\/([1-9]\d{0,14})$/;

// The twin has this many bits fewer.
const TWIN_DEFICIT = 12;

/** A quotient of short integers. Its product with a long integer takes linear time. */
class Fraction implements Term<Ball> {
  readonly log2Abs: number;
  private quotient?: Ball;

  constructor(
    private readonly precision: Precision,
    readonly numerator: number,
    readonly denominator: number,
  ) {
    this.log2Abs = Math.log2(Math.abs(numerator) / denominator);
  }

  get value(): Ball {
    return (this.quotient ??= Ball.from(this.precision, Exact.ratio(this.numerator, this.denominator)));
  }
}

function readTerm(precision: Precision, value: unknown, name: string, k?: number): Term<Ball> | undefined {
  if (typeof value === "string") {
    const match = SHORT_FRACTION.exec(value);
    if (match) return new Fraction(precision, Number(match[1]), Number(match[2]));
  }
  // A long number stands for the work of the callback that made it.
  const length = typeof value === "string" ? value.length : typeof value === "bigint" ? bitLength(value) / LOG2_10 : 0;
  precision.spendUnits(length * (1 + length / 2e4));
  const subject = label(name, k);
  try {
    const z = readBigComplex(precision.caller, subject, value);
    return z.isFinite() ? asTerm(bigToBall(precision, z).midpoint()) : undefined;
  } catch (error) {
    // The parser's message does not say whose text it was reading.
    if (error instanceof RangeError && !error.message.includes(subject)) error.message += `, in ${subject}`;
    throw error;
  }
}

/** In fixed point, on raw integers. */
function accumulator(precision: Precision, log2Largest: number): Accumulator<Ball> {
  // A unit of 1 saves a shift for each fraction, and is at most a little finer than needed.
  const coarsest = log2Largest === -Infinity ? 0 : Math.ceil(log2Largest) - precision.bits - 16;
  const unit = BigInt(coarsest > 0 && coarsest < 200 ? 0 : coarsest);
  let [re, im] = [0n, 0n];
  return {
    add(weight, term) {
      if (term instanceof Fraction) {
        precision.spendLinear(8);
        const { numerator, denominator } = term;
        const product = Math.abs(numerator) === 1 ? weight : weight * BigInt(Math.abs(numerator));
        const quotient = (unit === 0n ? product : product >> unit) / BigInt(denominator);
        re = numerator < 0 ? re - quotient : re + quotient;
        return;
      }
      const { value } = term;
      precision.spend(value.isReal ? 2 : 4);
      re += (weight * value.re) << (value.twos - unit);
      if (!value.isReal) im += (weight * value.im) << (value.twos - unit);
    },
    total: () => Ball.fromFixed(precision, re, im, unit, 0, im === 0n),
  };
}

/** Balls without radii serve as plain floating point. */
export function bigArithmetic(tracked: Precision): Arithmetic<Ball> {
  const precision = tracked.untracked();
  const lower = precision.withBits(precision.bits - TWIN_DEFICIT);
  const wanted = Object.freeze({ digits: Math.ceil(precision.bits / LOG2_10) });
  return {
    precision,
    termBits: precision.bits - 4,
    raised: (extraBits) => bigArithmetic(precision.raised(extraBits)),
    from: (x) => Ball.from(precision, x),
    read: (value, name, k) => readTerm(precision, value, name, k),
    invoke(callback, k) {
      precision.spendUnits(60 + precision.bits / 8);
      return (callback as (k: number, precision: { digits: number }) => unknown)(k, wanted);
    },
    twin: () => bigArithmetic(lower),
    blur: (value) => Ball.from(lower, value),
    exp: (x) => Ball.from(precision, ballExp(x)).midpoint(),
    log: (x) => Ball.from(precision, ballLog(x)).midpoint(),
    accumulator: (log2Largest) => accumulator(precision, log2Largest),
  };
}
