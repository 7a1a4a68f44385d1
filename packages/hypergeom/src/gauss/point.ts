// A point z together with 1 − z, each beyond double precision and each accurate by itself.
import { sumError, type ComplexDD, type WideLog } from "@argand/complex-core/kernel";
import { wideLogOf } from "../factors.js";

/** On the cut, the sign of a zero `im` picks the side. */
export interface Point extends ComplexDD {
  /** The real part of 1 − z. */
  readonly rest: number;
  readonly restLo: number;
}

export function pointAt(x: number, y: number): Point {
  const rest = 1 - x;
  return { re: x, reLo: 0, im: y, imLo: 0, rest, restLo: sumError(1, -x, rest) };
}

/** A point that is not so near 1 that the rounding of z would show in 1 − z. */
export function pointOf({ re, reLo, im, imLo }: ComplexDD): Point {
  const high = 1 - re;
  const low = sumError(1, -re, high) - reLo;
  const rest = high + low;
  return { re, reLo, im, imLo, rest, restLo: sumError(high, low, rest) };
}

/** The point 1 − z. */
export function mirror({ re, reLo, im, imLo, rest, restLo }: Point): Point {
  return { re: rest, reLo: restLo, im: -im, imLo: -imLo, rest: re, restLo: reLo };
}

/** log(1 − z) */
export function logOfRest(z: Point): WideLog {
  return wideLogOf(z.rest, z.restLo, -z.im, -z.imLo);
}

/** log(sign·z) */
export function logOfPoint(z: Point, sign: number): WideLog {
  return wideLogOf(sign * z.re, sign * z.reLo, sign * z.im, sign * z.imLo);
}

/** first − second */
export function logDifference(first: WideLog, second: WideLog): WideLog {
  return {
    re: first.re - second.re,
    reTail: first.reTail - second.reTail,
    im: first.im - second.im,
    imTail: first.imTail - second.imTail,
  };
}
