// The elementary functions of `/big` work on the two parts separately, so that each is accurate by itself and their
// exponents may be any distance apart.
import { Ball } from "../ball/ball.js";
import { refine } from "../ball/ladder.js";
import { isNegative } from "../complex.js";
import { BigComplex, readBigComplex } from "./big-complex.js";
import { ballToBigFloat, callInDoubles, outcomeToBig, partShortfall, type DoubleFunction } from "./evaluate.js";
import { sideOfValue, valueToBall } from "./real-value.js";
import { firstPrecision, readRequest, type BigOptions } from "./request.js";

/** x + iy as two real balls, with the sign bits of the exact parts. */
export interface Point {
  readonly x: Ball;
  readonly y: Ball;
  readonly xSide: number;
  readonly ySide: number;
}

/** The real and the imaginary part of a result. */
export type Parts = readonly [re: Ball, im: Ball];

/**
 * An elementary function of `/big`. Its twin in doubles supplies what C99 prescribes: the values at infinities, NaN and
 * poles (where `formula` returns undefined), and the signs of zero parts.
 */
export function evaluateByParts(
  caller: string,
  args: Record<string, unknown>,
  options: BigOptions | undefined,
  formula: (...points: Point[]) => Parts | undefined,
  twin: DoubleFunction,
): BigComplex {
  const request = readRequest(caller, options);
  const values = Object.keys(args).map((name) => readBigComplex(caller, name, args[name]));
  const parts = !values.every((z) => z.isFinite())
    ? undefined
    : refine(
        firstPrecision(request),
        (precision) =>
          formula(
            ...values.map(({ re, im }) => ({
              x: valueToBall(precision, re.value),
              y: valueToBall(precision, im.value),
              xSide: sideOfValue(re.value),
              ySide: sideOfValue(im.value),
            })),
          ),
        (result) =>
          result ? Math.max(partShortfall(request, ...result), partShortfall(request, result[1], result[0])) : 0,
      );
  if (!parts) return outcomeToBig(request, callInDoubles(twin, values));

  const [re, im] = parts.map((part) => ballToBigFloat(request, part));
  if (!re.isZero() && !im.isZero()) return new BigComplex(re, im);
  const signs = callInDoubles(twin, values);
  return new BigComplex(
    re.isZero() && signs.re === 0 && isNegative(signs.re) ? re.neg() : re,
    im.isZero() && signs.im === 0 && isNegative(signs.im) ? im.neg() : im,
  );
}

export function pointToBall({ x, y, ySide }: Point): Ball {
  return Ball.complex(x, y).withSide(ySide);
}

export function ballToParts(z: Ball): Parts {
  return [z.real(), z.imaginary()];
}
