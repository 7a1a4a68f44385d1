// Between exact values and decimal text.
import { absolute, log2Modulus, nearestScaled } from "../ball/integers.js";
import { Precision } from "../ball/precision.js";
import { dyadic, LOG2_10, log2Value, valueToBall, valueToExact, type Ratio, type RealValue } from "./real-value.js";

/** value·2^twos·10^tens to the nearest integer, ties to even. */
export function nearestInteger(value: Ratio, twos: number, tens: number): bigint {
  const scaled = { ...value, twos: value.twos + twos, tens: value.tens + tens };
  const size = log2Value(scaled);
  if (size < -2) return 0n;
  // With a longer power of five there can be no tie, and 128 spare bits decide the rounding.
  const isShort = Math.abs(scaled.tens) <= size + log2Modulus(value.numerator, value.denominator) + 400;
  const exact = isShort
    ? valueToExact(scaled)
    : valueToBall(Precision.start("BigFloat", size + 128, Infinity), scaled).toExact();
  return nearestScaled(exact.re, exact.denominator, exact.twos);
}

/** The value correctly rounded to `digits` significant decimal digits, all of which are in the numerator. */
export function roundToDigits(value: Ratio, digits: number): Ratio {
  const least = 10n ** BigInt(digits - 1);
  // Starting too low and moving up finds the first exponent at which the rounded value fits.
  const size = log2Value(value) / LOG2_10;
  for (let tens = Math.floor(size - 1e-6 - 1e-15 * Math.abs(size)) - digits + 1; ; tens++) {
    const numerator = nearestInteger(value, 0, -tens);
    if (absolute(numerator) < 10n * least) return { numerator, denominator: 1n, twos: 0, tens };
  }
}

/** The value rounded to a mantissa of exactly `bits` bits. */
export function roundToBits(value: Ratio, bits: number): RealValue {
  const size = log2Value(value);
  for (let twos = Math.floor(size - 1e-6 - 1e-15 * Math.abs(size)) - bits + 1; ; twos++) {
    const numerator = nearestInteger(value, -twos, 0);
    if (absolute(numerator) >> BigInt(bits) === 0n) return dyadic(numerator, twos);
  }
}

/** The same value as an integer times a power of ten, if it has such a form of moderate length. */
export function terminatingDecimal({ numerator, denominator, twos, tens }: Ratio): Ratio | undefined {
  if (Math.abs(twos) > 1e5) return undefined;
  // The denominator divides a power of ten only if it divides this one.
  const places = Math.ceil(log2Modulus(denominator, 0n)) + Math.max(0, -twos);
  const scaled = (numerator * 10n ** BigInt(places)) << BigInt(twos);
  if (scaled % denominator !== 0n) return undefined;
  const digits = String(scaled / denominator);
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return {
    numerator: BigInt(digits.slice(0, end)),
    denominator: 1n,
    twos: 0,
    tens: tens - places + digits.length - end,
  };
}

/** numerator·10^tens with every digit of the numerator, padded with up to `padding` zeros before an exponent is used. */
export function decimalToText({ numerator, tens }: Ratio, padding: number): string {
  const sign = numerator < 0n ? "-" : "";
  const digits = String(absolute(numerator));
  const point = digits.length + tens;
  if (tens > padding || point < -5) {
    return `${sign}${digits[0]}${digits.length > 1 ? "." : ""}${digits.slice(1)}e${point > 0 ? "+" : ""}${point - 1}`;
  }
  if (tens >= 0) return sign + digits + "0".repeat(tens);
  return point > 0
    ? `${sign}${digits.slice(0, point)}.${digits.slice(point)}`
    : `${sign}0.${"0".repeat(-point)}${digits}`;
}
