// How a formula on balls becomes a `/big` function.
import { Ball } from "../ball/ball.js";
import { ballPi } from "../ball/constants.js";
import { Exact } from "../ball/exact.js";
import { refine, shortfall, type Formula, type Outcome } from "../ball/ladder.js";
import type { Precision } from "../ball/precision.js";
import type { Complex } from "../complex.js";
import { BigComplex, readBigComplex } from "./big-complex.js";
import { BigFloat } from "./big-float.js";
import { checkExponent, dyadic, LOG2_10, MAX_DECIMAL_EXPONENT, numberToValue } from "./real-value.js";
import { sideOfValue, valueToBall, valueToExact } from "./real-value.js";
import { firstPrecision, type Request } from "./request.js";

// Special functions do exact arithmetic on their arguments, which writes the exponent out in full.
const MAX_EXACT_TWOS = 1e6 * LOG2_10;

/** A real ball's midpoint as a result. A ball that holds zero gives zero. */
export function ballToBigFloat({ caller, digits, bits }: Request, ball: Ball): BigFloat {
  if (ball.containsZero) return BigFloat.of(0, digits);
  checkExponent(caller, "the result", ball.log2Abs);
  // Rounding below the noise lets exactly representable results, such as 6/3, come out exact.
  const excess = Math.ceil(ball.size) - bits;
  if (excess <= 0) return BigFloat.of(dyadic(ball.re, Number(ball.twos)), digits);
  return BigFloat.of(dyadic(((ball.re >> BigInt(excess - 1)) + 1n) >> 1n, Number(ball.twos) + excess), digits);
}

/** An edge value at full precision. The limits that functions have at infinity are multiples of ½ or of π/4. */
function edgeToBigFloat(request: Request, x: number): BigFloat {
  if (!Number.isFinite(x) || Number.isInteger(2 * x)) return BigFloat.of(numberToValue(x), request.digits);
  const eighths = Math.round((4 * x) / Math.PI);
  if (eighths === 0 || Math.abs(x - (eighths * Math.PI) / 4) > 1e-15 * Math.abs(x)) {
    throw new RangeError(`${request.caller}: the arguments must be finite`);
  }
  return ballToBigFloat(request, ballPi(firstPrecision(request)).mul(eighths / 4));
}

/** A ball's midpoint, or an edge value, as a result. */
export function outcomeToBig(request: Request, outcome: Outcome): BigComplex {
  return outcome instanceof Ball
    ? new BigComplex(ballToBigFloat(request, outcome.real()), ballToBigFloat(request, outcome.imaginary()))
    : new BigComplex(edgeToBigFloat(request, outcome.re), edgeToBigFloat(request, outcome.im));
}

/** The bits that a part lacks, so that every printed digit is right. A part that is lost in the noise prints as zero. */
export function partShortfall({ caller, bits }: Request, part: Ball, whole: Ball): number {
  if (!part.containsZero) return part.accurateBits > 2 ? shortfall(part, bits) : bits;
  if (whole.log2Bound < -2 * MAX_DECIMAL_EXPONENT * LOG2_10 && !whole.isZero)
    checkExponent(caller, "the result", Infinity);
  if (part.isZero) return 0;
  return whole.containsZero ? Infinity : bits + Math.log2(part.radius) + Number(part.twos - whole.twos) - whole.size;
}

function outcomeShortfall(request: Request, outcome: Outcome): number {
  if (!(outcome instanceof Ball)) return 0;
  return Math.max(
    partShortfall(request, outcome.real(), outcome),
    partShortfall(request, outcome.imaginary(), outcome),
  );
}

/** Several values, each right to the requested digits. */
export function settleAllBig(request: Request, compute: (precision: Precision) => readonly Outcome[]): BigComplex[] {
  const worst = (outcomes: readonly Outcome[]): number =>
    outcomes.reduce((most, outcome) => Math.max(most, outcomeShortfall(request, outcome)), 0);
  return refine(firstPrecision(request), compute, worst).map((outcome) => outcomeToBig(request, outcome));
}

/** One value, right to the requested digits. */
export function settleBig(request: Request, compute: (precision: Precision) => Outcome): BigComplex {
  return settleAllBig(request, (precision) => [compute(precision)])[0];
}

/** The nearest doubles that are still finite and not zero, where the value is so. They lead to the same edge cases. */
export function standIn(z: BigComplex): Complex {
  const [re, im] = [z.re, z.im].map((part) =>
    typeof part.value === "number"
      ? part.value
      : part.sign * Math.min(Math.max(Math.abs(part.toNumber()), Number.MIN_VALUE), Number.MAX_VALUE),
  );
  return { re, im };
}

/** A function of the default entry. Whatever options it has are left out. */
export type DoubleFunction = (...args: never[]) => Complex;

export function callInDoubles(f: DoubleFunction, args: readonly BigComplex[]): Complex {
  return (f as (...args: Complex[]) => Complex)(...args.map(standIn));
}

/** A finite big number of any exponent, as a ball. */
export function bigToBall(precision: Precision, z: BigComplex): Ball {
  const ball = Ball.complex(valueToBall(precision, z.re.value), valueToBall(precision, z.im.value));
  return ball.withSide(sideOfValue(z.im.value));
}

/** A big number as an exact value. It must be finite. */
export function bigToExact(caller: string, argument: string, z: BigComplex): Exact {
  if (!z.isFinite()) throw new RangeError(`${caller}: ${argument} must be finite`);
  const [x, y] = [z.re.value, z.im.value].map((value) => {
    if (typeof value !== "number" && Math.abs(value.twos) + Math.abs(value.tens) * LOG2_10 > MAX_EXACT_TWOS) {
      throw new RangeError(`${caller}: the decimal exponent of ${argument} is past the limit of ±1e6`);
    }
    return valueToExact(value);
  });
  const { re, im, denominator, twos } = y.isZero ? x : x.isZero ? y.timesI() : x.add(y.timesI());
  return new Exact(re, im, denominator, twos, y.realSide, x.realSide);
}

/** A finite argument of a `/big` function, exactly. */
export function readExact(caller: string, argument: string, z: unknown): Exact {
  return bigToExact(caller, argument, readBigComplex(caller, argument, z));
}

/**
 * A `/big` special function. `args` maps the names of the arguments to the user's values, in the order that `formula`
 * takes them. If one is infinite or NaN, `edge` (usually the default entry's function) gives the value.
 */
export function evaluateBig(
  request: Request,
  args: Record<string, unknown>,
  formula: Formula,
  edge: DoubleFunction,
): BigComplex {
  const names = Object.keys(args);
  const values = names.map((name) => readBigComplex(request.caller, name, args[name]));
  if (!values.every((z) => z.isFinite())) return outcomeToBig(request, callInDoubles(edge, values));
  const exact = values.map((z, index) => bigToExact(request.caller, names[index], z));
  const value = settleBig(request, (precision) => formula(precision, ...exact));
  return value.im.isZero() && exact[exact.length - 1].side < 0 ? new BigComplex(value.re, value.im.abs().neg()) : value;
}
