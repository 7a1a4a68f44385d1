import { checkOptions } from "../arguments.js";
import { Ball } from "../ball/ball.js";
import { ballPi } from "../ball/constants.js";
import { ballEulerGamma } from "../ball/euler-gamma.js";
import { refine } from "../ball/ladder.js";
import { ballAtan2, ballSqrt } from "../ball/logarithm.js";
import * as double from "../elementary/arithmetic.js";
import { misuse } from "../errors.js";
import { BigComplex, readBigComplex, type BigLike } from "./big-complex.js";
import { BigFloat, readBigFloat, type BigRealLike } from "./big-float.js";
import { evaluateByParts, type Parts, type Point } from "./by-parts.js";
import { ballToBigFloat, partShortfall, settleBig } from "./evaluate.js";
import { compareValues, negateValue, valueToBall, type RealValue } from "./real-value.js";
import { firstPrecision, readRequest, type BigOptions, type Request } from "./request.js";

/** The options of a function whose result is exact unless `digits` asks for rounding. */
export type RoundingOptions = Pick<BigOptions, "digits">;

function rounded(caller: string, z: BigComplex, options: RoundingOptions | undefined): BigComplex {
  checkOptions(caller, options, ["digits"]);
  return options?.digits === undefined ? z : BigComplex.from(z, { digits: readRequest(caller, options).digits });
}

/** The complex number re + i·im. */
export function complex(re: BigRealLike, im: BigRealLike = 0, options?: RoundingOptions): BigComplex {
  return rounded(
    "complex",
    new BigComplex(readBigFloat("complex", "re", re), readBigFloat("complex", "im", im)),
    options,
  );
}

/** Reads a complex number exactly, in the notations of the default entry's `parse`. */
export function parse(text: string, options?: RoundingOptions): BigComplex {
  if (typeof text !== "string") throw new TypeError(misuse("parse", "text", "a string", text));
  return rounded("parse", readBigComplex("parse", "text", text), options);
}

/** Text such as `1.5 - 2i`. */
export function format(z: BigLike, options?: RoundingOptions): string {
  return rounded("format", readBigComplex("format", "z", z), options).toString();
}

/** The negative −z. */
export function neg(z: BigLike, options?: RoundingOptions): BigComplex {
  const { re, im } = readBigComplex("neg", "z", z);
  return rounded("neg", new BigComplex(re.neg(), im.neg()), options);
}

/** The complex conjugate. */
export function conj(z: BigLike, options?: RoundingOptions): BigComplex {
  const { re, im } = readBigComplex("conj", "z", z);
  return rounded("conj", new BigComplex(re, im.neg()), options);
}

function addValues(request: Request, a: RealValue, b: RealValue): BigFloat {
  if (typeof a === "number" && typeof b === "number") return BigFloat.of(a + b, request.digits);
  if (typeof a === "number" && a !== 0) return BigFloat.of(a, request.digits);
  if (typeof b === "number" && b !== 0) return BigFloat.of(b, request.digits);
  const sum = refine(
    firstPrecision(request),
    (precision) => valueToBall(precision, a).add(valueToBall(precision, b)),
    // Balls cannot show that 0.1 − 0.1 is zero.
    (ball) => (ball.containsZero && compareValues(a, negateValue(b)) === 0 ? 0 : partShortfall(request, ball, ball)),
  );
  return ballToBigFloat(request, sum);
}

/** The sum a + b. */
export function add(a: BigLike, b: BigLike, options?: BigOptions): BigComplex {
  const request = readRequest("add", options);
  const left = readBigComplex("add", "a", a);
  const right = readBigComplex("add", "b", b);
  return new BigComplex(
    addValues(request, left.re.value, right.re.value),
    addValues(request, left.im.value, right.im.value),
  );
}

/** The difference a − b. */
export function sub(a: BigLike, b: BigLike, options?: BigOptions): BigComplex {
  const request = readRequest("sub", options);
  const left = readBigComplex("sub", "a", a);
  const right = readBigComplex("sub", "b", b);
  return new BigComplex(
    addValues(request, left.re.value, negateValue(right.re.value)),
    addValues(request, left.im.value, negateValue(right.im.value)),
  );
}

function productParts(a: Point, b: Point): Parts {
  return [a.x.mul(b.x).sub(a.y.mul(b.y)), a.x.mul(b.y).add(a.y.mul(b.x))];
}

function quotientParts(a: Point, b: Point): Parts | undefined {
  if (b.y.isZero) return b.x.isZero ? undefined : [a.x.div(b.x), a.y.div(b.x)];
  const norm = b.x.square().add(b.y.square());
  const [re, im] = productParts(a, { ...b, y: b.y.neg() });
  return [re.div(norm), im.div(norm)];
}

/** The product a·b. */
export function mul(a: BigLike, b: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("mul", { a, b }, options, productParts, double.mul);
}

/** The quotient a/b. */
export function div(a: BigLike, b: BigLike, options?: BigOptions): BigComplex {
  return evaluateByParts("div", { a, b }, options, quotientParts, double.div);
}

/** The modulus |z|. */
export function abs(z: BigLike, options?: BigOptions): BigFloat {
  const modulus = ({ x, y }: Point): Parts => [ballSqrt(x.square().add(y.square())), Ball.from(x.precision, 0)];
  return evaluateByParts("abs", { z }, options, modulus, (w) => ({ re: double.abs(w), im: 0 })).re;
}

/** The phase of z, from −π to π. */
export function arg(z: BigLike, options?: BigOptions): BigFloat {
  const phase = ({ x, y, ySide }: Point): Parts | undefined =>
    x.isZero && y.isZero ? undefined : [ballAtan2(y, x, ySide), Ball.from(x.precision, 0)];
  return evaluateByParts("arg", { z }, options, phase, (w) => ({ re: double.arg(w), im: 0 })).re;
}

/** The constant π. */
export function pi(options?: BigOptions): BigFloat {
  return settleBig(readRequest("pi", options), ballPi).re;
}

/** Euler's constant γ. */
export function eulerGamma(options?: BigOptions): BigFloat {
  return settleBig(readRequest("eulerGamma", options), ballEulerGamma).re;
}
