// The exact value behind a BigFloat.
import { Ball } from "../ball/ball.js";
import { Exact, splitDouble } from "../ball/exact.js";
import { log2Modulus, ratioToNumber } from "../ball/integers.js";
import { refine } from "../ball/ladder.js";
import { Precision } from "../ball/precision.js";
import { isNegative } from "../complex.js";
import type { Literal } from "../text/scan.js";

/** numerator/denominator·2^twos·10^tens. The powers stay symbolic, so "1e99999999999" is both exact and small. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly twos: number;
  readonly tens: number;
}

/** A ratio that is not zero, or one of the doubles ±0, ±∞ and NaN. */
export type RealValue = Ratio | number;

export const MAX_DECIMAL_EXPONENT = 1e14;
export const LOG2_10 = 3.321928094887362;

// Powers of ten up to this are written out; larger ones are rounded.
const SHORT_TENS = 5000;

export function dyadic(numerator: bigint, twos: number): RealValue {
  return numerator === 0n ? 0 : { numerator, denominator: 1n, twos, tens: 0 };
}

export function numberToValue(x: number): RealValue {
  return x === 0 || !Number.isFinite(x) ? x : dyadic(...splitDouble(x));
}

export function log2Value(value: RealValue): number {
  if (typeof value === "number") return Math.log2(Math.abs(value));
  return log2Modulus(value.numerator, 0n) - log2Modulus(value.denominator, 0n) + value.twos + value.tens * LOG2_10;
}

export function checkExponent(caller: string, subject: string, log2Size: number): void {
  if (!(Math.abs(log2Size) <= (MAX_DECIMAL_EXPONENT + 1) * LOG2_10)) {
    throw new RangeError(`${caller}: the decimal exponent of ${subject} is past the limit of ±1e14`);
  }
}

function readDecimal(text: string): [digits: bigint, tens: number] {
  const [mantissa, exponent = "0"] = text.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = whole + fraction;
  let end = digits.length;
  while (end > 0 && digits[end - 1] === "0") end--;
  return [BigInt(digits.slice(0, end)), Number(exponent) + whole.length - end];
}

export function literalToValue(caller: string, { negative, numerator, denominator = "1" }: Literal): RealValue {
  const sign = negative ? -1 : 1;
  const [top, bottom] = [numerator, denominator].map((text) => (/^[IN]/.test(text) ? Number(text) : readDecimal(text)));
  if (typeof top === "number" || typeof bottom === "number" || top[0] === 0n || bottom[0] === 0n) {
    const standIn = (part: typeof top): number => (typeof part === "number" ? part : Number(part[0] !== 0n));
    return (sign * standIn(top)) / standIn(bottom);
  }
  const divides = top[0] % bottom[0] === 0n;
  const value = {
    numerator: BigInt(sign) * (divides ? top[0] / bottom[0] : top[0]),
    denominator: divides ? 1n : bottom[0],
    twos: 0,
    tens: top[1] - bottom[1],
  };
  checkExponent(caller, "the number", Math.max(Math.abs(log2Value(value)), Math.abs(top[1]), Math.abs(bottom[1])));
  return value;
}

/** The sign bit, as ±1. */
export function sideOfValue(value: RealValue): 1 | -1 {
  return (typeof value === "number" ? isNegative(value) : value.numerator < 0n) ? -1 : 1;
}

export function isFiniteValue(value: RealValue): boolean {
  return typeof value !== "number" || value === 0;
}

export function negateValue(value: RealValue): RealValue {
  return typeof value === "number" ? -value : { ...value, numerator: -value.numerator };
}

/** A finite value with its power of ten written out. */
export function valueToExact(value: RealValue): Exact {
  if (typeof value === "number") return Exact.from(value);
  const { numerator, denominator, twos, tens } = value;
  if (tens === 0) return new Exact(numerator, 0n, denominator, twos);
  const fives = 5n ** BigInt(Math.abs(tens));
  if (tens > 0) return new Exact(numerator * fives, 0n, denominator, twos + tens);
  return numerator % fives === 0n
    ? new Exact(numerator / fives, 0n, denominator, twos + tens)
    : new Exact(numerator, 0n, denominator * fives, twos + tens);
}

/** A finite value of any exponent, as a real ball. */
export function valueToBall(precision: Precision, value: RealValue): Ball {
  if (typeof value === "number") return Ball.from(precision, 0);
  if (value.tens === 0 && value.denominator === 1n)
    return Ball.fromFixed(precision, value.numerator, 0n, value.twos, 0, true);
  if (Math.abs(value.tens) <= SHORT_TENS) return Ball.from(precision, valueToExact(value));
  const power = Ball.from(precision.raised(64), 10).power(value.tens);
  return Ball.from(precision, power.mul(valueToExact({ ...value, tens: 0 })));
}

/** The nearest double. */
export function valueToNumber(value: RealValue): number {
  if (typeof value === "number") return value;
  const size = log2Value(value);
  if (Math.abs(size) > 1100) return sideOfValue(value) * (size > 0 ? Infinity : 0);
  const { re, denominator, twos } = valueToExact(value);
  return ratioToNumber(re, denominator, twos);
}

/** −1, 0 or 1 as a is less than, equal to or greater than b, exactly; NaN if either is NaN. */
export function compareValues(a: RealValue, b: RealValue): number {
  if (typeof a === "number" || typeof b === "number") {
    const [x, y] = [a, b].map((value) => (typeof value === "number" ? value : sideOfValue(value)));
    return x === y ? 0 : Math.sign(x - y);
  }
  const side = sideOfValue(a);
  if (side !== sideOfValue(b)) return side;
  const ratio = {
    numerator: a.numerator * b.denominator * BigInt(side),
    denominator: a.denominator * b.numerator * BigInt(side),
    twos: a.twos - b.twos,
    tens: a.tens - b.tens,
  };
  const size = log2Value(ratio);
  if (Math.abs(size) > 2) return side * Math.sign(size);
  // A power of five that is longer than both integers cannot cancel, so then the two differ and balls will show it.
  const { re } =
    Math.abs(ratio.tens) <= log2Modulus(ratio.numerator, ratio.denominator)
      ? valueToExact(ratio).sub(1)
      : refine(
          Precision.start("compare", 64, Infinity),
          (precision) => valueToBall(precision, ratio).sub(1),
          (ball) => (ball.containsZero ? Infinity : 0),
        );
  return re === 0n ? 0 : re < 0n ? -side : side;
}
