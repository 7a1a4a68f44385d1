import {
  Ball,
  ballExp,
  ballLog,
  bigToBall,
  bitLength,
  Exact,
  LOG2_10,
  type Precision,
} from "@argand/complex-core/kernel";
import { readBigComplex } from "@argand/complex-core/kernel";
import { asTerm, label, type Arithmetic, type Term } from "./arithmetic.js";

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
function dot(precision: Precision, pairs: Iterable<readonly [bigint, Term<Ball>]>, log2Largest: number): Ball {
  if (log2Largest === -Infinity) return Ball.from(precision, 0);
  // A unit of 1 saves a shift for each fraction, and is at most a little finer than needed.
  const coarsest = Math.ceil(log2Largest) - precision.bits - 16;
  const unit = BigInt(coarsest > 0 && coarsest < 200 ? 0 : coarsest);
  let [re, im] = [0n, 0n];
  for (const [weight, term] of pairs) {
    if (term instanceof Fraction) {
      precision.spendLinear(8);
      const product = weight * BigInt(term.numerator);
      re += (unit === 0n ? product : product >> unit) / BigInt(term.denominator);
    } else {
      const { value } = term;
      precision.spend(value.isReal ? 2 : 4);
      re += (weight * value.re) << (value.twos - unit);
      if (!value.isReal) im += (weight * value.im) << (value.twos - unit);
    }
  }
  return Ball.fromFixed(precision, re, im, unit, 0, im === 0n);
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
    dot: (pairs, log2Largest) => dot(precision, pairs, log2Largest),
  };
}
