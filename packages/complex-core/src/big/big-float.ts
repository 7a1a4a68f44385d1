import { checkOptions, readInteger } from "../arguments.js";
import { absolute, bitLength } from "../ball/integers.js";
import { misuse } from "../errors.js";
import { numberToText } from "../text/format.js";
import { scanComplex } from "../text/scan.js";
import { decimalToText, nearestInteger, roundToBits, roundToDigits, terminatingDecimal } from "./decimal.js";
import { compareValues, dyadic, isFiniteValue, literalToValue, LOG2_10, log2Value } from "./real-value.js";
import { negateValue, numberToValue, sideOfValue, valueToNumber, type Ratio, type RealValue } from "./real-value.js";
import { DEFAULT_DIGITS, MAX_DIGITS } from "./request.js";
import { inspectable } from "./inspectable.js";

/** A real number as `/big` takes it. A `number` is its exact binary value; text such as "0.1" or "1/3" is read exactly. */
export type BigRealLike = number | bigint | string | BigFloat | BigFloatJSON;

/** The stored form of a {@link BigFloat}. It reads back to the identical number. */
export interface BigFloatJSON {
  readonly version: 1;
  /** A decimal or a fraction. */
  readonly value: string;
  /** If present, the number is `value` rounded to a binary mantissa of this length. */
  readonly bits?: number;
  /** The number's `digits`. */
  readonly digits?: number;
}

// Integers and fixed-point text are refused past this many digits.
const MAX_WRITTEN_DIGITS = 1_000_000;

/** An immutable real number of any precision, with signed zeros, infinities and NaN. */
export class BigFloat extends /* @__PURE__ */ inspectable("BigFloat") {
  /** @internal */
  readonly value: RealValue;

  /** The significant digits that were asked for, and that `toString` prints. Undefined for an exactly converted number. */
  readonly digits: number | undefined;

  private constructor(value: RealValue, digits: number | undefined) {
    super();
    this.value = value;
    this.digits = digits;
    Object.freeze(this);
  }

  /** @internal */
  static of(value: RealValue, digits?: number): BigFloat {
    return new BigFloat(value, digits);
  }

  /** The exact value of the input or, with `digits`, that value correctly rounded to so many decimal digits. */
  static from(x: BigRealLike, options?: { digits?: number }): BigFloat {
    checkOptions("BigFloat.from", options, ["digits"]);
    const exact = readBigFloat("BigFloat.from", "x", x);
    if (options?.digits === undefined) return exact;
    const digits = readInteger("BigFloat.from", "digits", options.digits, 1, MAX_DIGITS);
    return new BigFloat(typeof exact.value === "number" ? exact.value : roundToDigits(exact.value, digits), digits);
  }

  /** −1, 1, a zero or NaN, like `Math.sign`. */
  get sign(): number {
    return typeof this.value === "number" ? Math.sign(this.value) : sideOfValue(this.value);
  }

  isZero(): boolean {
    return this.value === 0;
  }

  isNaN(): boolean {
    return Number.isNaN(this.value);
  }

  isFinite(): boolean {
    return isFiniteValue(this.value);
  }

  isInteger(): boolean {
    return this.isFinite() && this.equals(this.round());
  }

  neg(): BigFloat {
    return new BigFloat(negateValue(this.value), this.digits);
  }

  abs(): BigFloat {
    return sideOfValue(this.value) < 0 ? this.neg() : this;
  }

  /** −1, 0 or 1 as this is less than, equal to or greater than `other`, exactly; NaN if either is NaN. */
  compare(other: BigRealLike): number {
    return compareValues(this.value, readBigFloat("BigFloat#compare", "other", other).value);
  }

  equals(other: BigRealLike): boolean {
    return this.compare(other) === 0;
  }

  /** The nearest integer, ties to even. */
  round(): BigFloat {
    return this.roundToward("BigFloat#round", 0);
  }

  floor(): BigFloat {
    return this.roundToward("BigFloat#floor", -1);
  }

  ceil(): BigFloat {
    return this.roundToward("BigFloat#ceil", 1);
  }

  trunc(): BigFloat {
    return this.roundToward("BigFloat#trunc", -this.sign);
  }

  private roundToward(caller: string, direction: number): BigFloat {
    const { value } = this;
    if (typeof value === "number" || (value.denominator === 1n && value.twos >= 0 && value.tens >= 0)) return this;
    let integer = writtenInteger(caller, value, 0);
    if (direction !== 0 && compareValues(value, dyadic(integer, 0)) === direction) integer += BigInt(direction);
    return new BigFloat(integer === 0n ? sideOfValue(value) * 0 : dyadic(integer, 0), undefined);
  }

  /** The nearest double. */
  toNumber(): number {
    return valueToNumber(this.value);
  }

  /** The value of an integer. */
  toBigInt(): bigint {
    if (!this.isInteger()) throw new RangeError(`BigFloat#toBigInt: ${this.toPrecision(17)} is not an integer`);
    return typeof this.value === "number" ? 0n : writtenInteger("BigFloat#toBigInt", this.value, 0);
  }

  /** Decimal text, correctly rounded to `digits` significant digits. */
  toPrecision(digits: number): string {
    readInteger("BigFloat#toPrecision", "digits", digits, 1, MAX_WRITTEN_DIGITS);
    return typeof this.value === "number"
      ? numberToText(this.value)
      : decimalToText(roundToDigits(this.value, digits), 0);
  }

  /** Decimal text without an exponent, correctly rounded to `places` digits after the point. */
  toFixed(places: number): string {
    readInteger("BigFloat#toFixed", "places", places, 0, MAX_WRITTEN_DIGITS);
    const { value } = this;
    if (!isFiniteValue(value)) return String(value);
    const integer = typeof value === "number" ? 0n : writtenInteger("BigFloat#toFixed", value, places);
    const digits = String(absolute(integer)).padStart(places + 1, "0");
    const point = digits.length - places;
    return `${sideOfValue(value) < 0 ? "-" : ""}${digits.slice(0, point)}${places > 0 ? "." : ""}${digits.slice(point)}`;
  }

  /** Decimal text with all the digits that were asked for. An exact number is written whole, or to 30 digits if it recurs. */
  override toString(): string {
    const decimal = this.digits === undefined && typeof this.value !== "number" && terminatingDecimal(this.value);
    return decimal ? decimalToText(decimal, 20) : this.toPrecision(this.digits ?? DEFAULT_DIGITS);
  }

  /** A form that `BigFloat.from` and every `/big` function read back without loss. */
  toJSON(): BigFloatJSON {
    const { value } = this;
    const digits = this.digits === undefined ? {} : { digits: this.digits };
    if (typeof value === "number") return { version: 1, value: numberToText(value), ...digits };
    if (value.twos === 0) {
      const denominator = value.denominator === 1n ? "" : `/${value.denominator}`;
      return { version: 1, value: decimalToText(value, 20) + denominator, ...digits };
    }
    const bits = bitLength(value.numerator);
    return { version: 1, value: this.toPrecision(Math.ceil(bits / LOG2_10) + 2), bits, ...digits };
  }

  /** Makes `+x` and `x < y` use the nearest double, and `"" + x` the text. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.toNumber() : this.toString();
  }
}

function writtenInteger(caller: string, value: Ratio, places: number): bigint {
  if (log2Value(value) > MAX_WRITTEN_DIGITS * LOG2_10) {
    throw new RangeError(`${caller}: the result would have more than ${MAX_WRITTEN_DIGITS} digits`);
  }
  return nearestInteger(value, 0, places);
}

function readText(caller: string, argument: string, text: string): RealValue {
  const { re, im } = scanComplex(caller, text);
  if (literalToValue(caller, im) !== 0) throw new RangeError(misuse(caller, argument, "real", text));
  return literalToValue(caller, re);
}

function readStored(caller: string, argument: string, { version, value, bits, digits }: BigFloatJSON): BigFloat {
  if (version !== 1) throw new RangeError(misuse(caller, `${argument}.version`, "1", version));
  const written = readText(caller, argument, value);
  const isRounded = bits !== undefined && typeof written !== "number";
  return BigFloat.of(
    isRounded
      ? roundToBits(written, readInteger(caller, `${argument}.bits`, bits, 1, 4 * MAX_WRITTEN_DIGITS))
      : written,
    digits === undefined ? undefined : readInteger(caller, `${argument}.digits`, digits, 1, MAX_DIGITS),
  );
}

/** A real argument of a `/big` function, exactly. A complex value whose imaginary part is zero will do. */
export function readBigFloat(caller: string, argument: string, x: unknown): BigFloat {
  if (x instanceof BigFloat) return x;
  if (typeof x === "number") return BigFloat.of(numberToValue(x));
  if (typeof x === "bigint") return BigFloat.of(dyadic(x, 0));
  if (typeof x === "string") return BigFloat.of(readText(caller, argument, x));
  if (typeof x === "object" && x !== null) {
    if ("re" in x && "im" in x && x.re !== x && x.im !== x) {
      if (!readBigFloat(caller, argument, x.im).isZero()) throw new RangeError(`${caller}: ${argument} must be real`);
      return readBigFloat(caller, argument, x.re);
    }
    // A BigFloat from another copy of this package, such as its CommonJS build, comes in by its stored form.
    const stored: unknown = "toJSON" in x && typeof x.toJSON === "function" ? x.toJSON() : x;
    if (typeof stored === "object" && stored !== null && "version" in stored && "value" in stored) {
      return readStored(caller, argument, stored as BigFloatJSON);
    }
  }
  throw new TypeError(misuse(caller, argument, "a number, a bigint, a numeric string or a big number", x));
}
