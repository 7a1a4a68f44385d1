// Rationals stay exact, so that 1/3 reaches a function as one third. All else is computed to a working precision.
import * as big from "@argand/complex-core/big";
import { BigComplex, BigFloat, type BigLike } from "@argand/complex-core/big";
import { bigToExact, bitLength, Exact, isFiniteComplex, standIn } from "@argand/complex-core/kernel";
import type { ComplexLike } from "@argand/complex-core";
import { fromParts, imaginaryPart, negate, OPERATORS } from "./double-operators.js";
import { ExpressionError } from "./error.js";
import { mapNumbers, type Arithmetic } from "./evaluate.js";
import type { LibraryFunction } from "./library.js";
import type { Operator } from "./tree.js";

export type BigNumber = Exact | BigComplex;

// Past this, exact products cost more than they are worth.
const MAX_EXACT_BITS = 40_000;

const ROUNDED = { "+": big.add, "-": big.sub, "*": big.mul, "/": big.div, "^": big.pow };

/** The bits that the value takes when written out; zero for the units, whose powers do not grow. */
function exactBits({ re, im, denominator, twos }: Exact): number {
  return bitLength((re * re + im * im) * denominator * denominator - 1n) / 2 + Math.abs(twos);
}

function exactPower(base: Exact, exponent: bigint): Exact {
  if (exponent < 0n) return Exact.from(1).div(exactPower(base, -exponent));
  const step = (power: Exact, bit: string): Exact => (bit === "1" ? power.mul(power).mul(base) : power.mul(power));
  return [...exponent.toString(2)].reduce(step, Exact.from(1));
}

function operateExactly(operator: Operator, a: Exact, b: Exact): Exact | undefined {
  if (operator === "^") {
    const isShort = b.isInteger && exactBits(a) * 2 ** b.log2Abs <= MAX_EXACT_BITS;
    return isShort && !a.isZero ? exactPower(a, b.round()) : undefined;
  }
  if (exactBits(a) + exactBits(b) > MAX_EXACT_BITS) return undefined;
  if (operator === "/") return b.isZero ? undefined : a.div(b);
  return operator === "+" ? a.add(b) : operator === "-" ? a.sub(b) : a.mul(b);
}

export function toBigComplex(z: BigNumber): BigComplex {
  if (z instanceof BigComplex) return z;
  const [up, down] = [z.twos, -z.twos].map((twos) => BigInt(Math.max(twos, 0)));
  const part = (top: bigint, side: number): string | number =>
    top ? `${top << up}/${z.denominator << down}` : side * 0;
  return new BigComplex(part(z.re, z.realSide), part(z.im, z.side));
}

/** log₁₀|z| to within a unit, at any exponent. */
export function decimalExponent(z: BigNumber): number {
  if (z instanceof Exact) return z.log2Abs * Math.log10(2);
  const exponent = (part: BigFloat): number => {
    const [mantissa, tens = 0] = part.toPrecision(1).split("e");
    return Math.log10(Math.abs(Number(mantissa))) + Number(tens);
  };
  return Math.max(exponent(z.re), exponent(z.im));
}

/** A given value, as an exact one unless its exponent is far out. */
export function asGiven(z: BigNumber): BigNumber {
  return z instanceof Exact || !z.isFinite() || (Math.abs(decimalExponent(z)) > 3000 && !z.equals(0))
    ? z
    : bigToExact("", "", z);
}

/** What a library receives. Counts and tolerances must be plain numbers, so every double goes as one. */
export function toArgument(z: BigNumber): BigLike {
  if (z instanceof BigComplex) return z.isFinite() || !z.im.isZero() ? z : z.re.toNumber();
  const near = z.toComplex();
  return isFiniteComplex(near) && z.equals(near) ? fromParts(near.re, near.im) : toBigComplex(z);
}

function roughly(z: BigNumber): ComplexLike {
  const { re, im } = z instanceof Exact ? z.toComplex() : standIn(z);
  return fromParts(re, im);
}

/** A real result takes the sign of its imaginary zero from the same operation in doubles. */
function onSideOf(z: BigNumber, model: () => ComplexLike): BigNumber {
  if (!(z instanceof Exact ? z.isReal : z.im.isZero())) return z;
  const side = Object.is(imaginaryPart(model()), -0) ? -1 : 1;
  return z instanceof Exact ? z.withSide(side) : new BigComplex(z.re, side * 0);
}

/** One evaluation at a fixed working precision, which keeps track of what rounding may have cost. */
export class BigArithmetic implements Arithmetic<BigNumber> {
  /** Whether any rounded value was used in a later step. */
  usedRounded = false;
  /** The most digits that a step was seen to cancel. */
  lostDigits = 0;

  constructor(
    private readonly digits: number,
    readonly callback: Arithmetic<BigNumber>["callback"],
  ) {}

  literal(text: string): BigNumber {
    return asGiven(big.parse(text));
  }

  constant(name: "pi" | "e"): BigNumber {
    const options = { digits: this.digits };
    return name === "pi" ? new BigComplex(big.pi(options)) : big.exp(1, options);
  }

  toNumber(value: unknown): BigNumber | undefined {
    if (value instanceof Exact || value instanceof BigComplex) return value;
    if (value instanceof BigFloat) return new BigComplex(value);
    if (typeof value === "number") return Number.isFinite(value) ? Exact.from(value) : new BigComplex(value);
    const isPair = typeof value === "object" && value !== null && "re" in value && "im" in value;
    return isPair
      ? asGiven(BigComplex.from({ re: this.pass(value.re), im: this.pass(value.im) } as BigLike))
      : undefined;
  }

  part(z: BigNumber, part: "re" | "im"): BigNumber {
    if (z instanceof Exact) return part === "re" ? z.real() : z.imaginary();
    return this.noteCancellation(new BigComplex(z[part]), z);
  }

  negate(z: BigNumber): BigNumber {
    return onSideOf(z instanceof Exact ? z.neg() : big.neg(z), () => negate(roughly(z)));
  }

  operate(operator: Operator, a: BigNumber, b: BigNumber): BigNumber {
    const model = (): ComplexLike => OPERATORS[operator](roughly(a), roughly(b));
    const exact = a instanceof Exact && b instanceof Exact ? operateExactly(operator, a, b) : undefined;
    if (exact) return onSideOf(exact, model);
    const value = onSideOf(ROUNDED[operator](toBigComplex(a), toBigComplex(b), { digits: this.digits }), model);
    const rounded = [a, b].filter((z) => z instanceof BigComplex);
    this.usedRounded ||= rounded.length > 0;
    return operator === "+" || operator === "-" ? rounded.reduce(this.noteCancellation.bind(this), value) : value;
  }

  call({ name, big: precise, bigOptionsIndex }: LibraryFunction, args: unknown[]): unknown {
    if (!precise) throw new ExpressionError(`${name} works in double precision only`);
    if (args.every((z) => z instanceof Exact)) {
      // These only move parts about, and rounding would move a point off a pole or an integer.
      if (name === "conj") return args[0].conj();
      if (name === "complex" && args.every((z) => z.isReal))
        return asGiven(big.complex(...(args.map(toBigComplex) as never as [BigFloat])));
    }
    const usedBefore = this.usedRounded;
    this.usedRounded = false;
    const given = this.pass(args) as unknown[];
    given[bigOptionsIndex] = { ...(given[bigOptionsIndex] as object), digits: this.digits };
    const result = precise(...given);
    // As in log(exp(1e-99)), a zero or a pole may be the work of rounding alone.
    const number = this.usedRounded ? this.toNumber(result) : undefined;
    if (number && !Number.isFinite(decimalExponent(number))) this.lostDigits = Infinity;
    this.usedRounded ||= usedBefore;
    return result;
  }

  private pass(value: unknown): unknown {
    return mapNumbers(value, this, (z) => {
      this.usedRounded ||= z instanceof BigComplex && z.isFinite();
      return toArgument(z);
    });
  }

  private noteCancellation(result: BigNumber, operand: BigNumber): BigNumber {
    const lost = decimalExponent(operand) - decimalExponent(result);
    if (lost > this.lostDigits) this.lostDigits = lost;
    return result;
  }
}
