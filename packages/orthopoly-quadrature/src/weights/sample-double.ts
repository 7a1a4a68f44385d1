// A callback in doubles cannot be asked about the points between doubles, nor about those next to an end. There the
// logarithm of the weight is interpolated, or extrapolated, in the logarithm of the distance: exactly, for a power.
import { Ball, dd, DD_LN2, ddAdd, ddDiv, ddMul, ddSub, exponentOf, misuse } from "@argand/complex-core/kernel";
import { timesPowerOfTwo, type DoubleDouble, type Precision } from "@argand/complex-core/kernel";
import { ballToDD } from "../base/double-double.js";
import { badValue, notIntegrable, type Ray, type Sampler } from "./ray.js";
import type { WeightSpec } from "./weight.js";

/** The callback sees no distance below 2 to this power. */
const FLOOR_TWOS = -960;
const FLOOR = 2 ** -960;

/** Below 2 to this power a weight is about to underflow. */
export const FAINT_TWOS = -1000;

// A fitted exponent below this is the slope of a smooth factor.
const LEAST_EXPONENT = 1e-9;

/** An exponent, and by how much it differs a little further out. */
interface Power {
  readonly exponent: DoubleDouble;
  readonly drift: number;
}

/** The gap between doubles at x. */
export function spacingAt(x: number): number {
  return x === 0 ? 0 : timesPowerOfTwo(1, exponentOf(x) - 52);
}

function log2Of(x: number): DoubleDouble {
  if (!(x > 0 && x < Infinity)) return { hi: Math.log(x), lo: 0 };
  const twos = exponentOf(x);
  return dd(twos, Math.log2(timesPowerOfTwo(x, -twos)));
}

function exp2Of(precision: Precision, { hi, lo }: DoubleDouble): Ball {
  if (hi < -1e15) return Ball.from(precision, 0);
  const twos = Math.round(hi);
  const mantissa = Math.round(Math.exp((hi - twos + lo) * Math.LN2) * 2 ** 53);
  return Ball.fromFixed(precision, BigInt(mantissa), 0n, BigInt(twos) - 53n, 0, true);
}

/** The power that four logarithms follow, at distances that grow by 2^octaves. */
function fitPower(logAt: (factor: number) => DoubleDouble, octaves: number): Power {
  const ratio = timesPowerOfTwo(1, octaves);
  const logs = [0, 1, 2, 3].map((k) => logAt(timesPowerOfTwo(1, k * octaves)));
  const slopes = [0, 1, 2].map((k) => ddDiv(ddSub(logs[k + 1], logs[k]), dd(octaves)));
  // A smooth factor adds a slope that grows with the distance.
  const [exponent, next] = [0, 1].map((k) => ddSub(slopes[k], dd(ddSub(slopes[k + 1], slopes[k]).hi / (ratio - 1))));
  const drift = Math.abs(ddSub(next, exponent).hi);
  if (!Number.isFinite(drift)) return { exponent: dd(0), drift: 1 };
  return Math.abs(exponent.hi) < LEAST_EXPONENT ? { exponent: dd(0), drift: 0 } : { exponent, drift };
}

export function doubleSampler(caller: string, weight: WeightSpec, ray: Ray): Sampler {
  const { direction } = ray;
  const anchor = ray.anchor.toComplex().re;
  const length = ray.length?.toComplex().re ?? Infinity;
  const toLower = weight.lower ? ray.anchor.sub(weight.lower).toComplex().re : Infinity;
  const toUpper = weight.upper ? weight.upper.sub(ray.anchor).toComplex().re : Infinity;
  // The least distance that x itself can show.
  const grain = Math.min(2 * spacingAt(anchor), length);
  const pointAt = (distance: number): number => anchor + direction * Math.min(Math.max(distance, grain), length);

  const call = (x: number, distance: number): number => {
    const value = weight.callback(x, { left: toLower + direction * distance, right: toUpper - direction * distance });
    if (typeof value !== "number") throw new TypeError(misuse(caller, `${weight.name}(${x})`, "a number", value));
    if (value < 0 && !weight.isLog) throw badValue(caller, weight, x, value);
    return value;
  };
  const log2At = (x: number, distance: number): DoubleDouble => {
    const value = call(x, distance);
    if (!weight.isLog) return log2Of(value);
    return Math.abs(value) < 1e15 ? ddDiv(dd(value), DD_LN2) : { hi: value * Infinity, lo: 0 };
  };

  let powers: [inX: Power, inDistance: Power] | undefined;
  const fitPowers = (): [Power, Power] => {
    const octaves = Math.max(1, Math.min(256, Math.floor((Math.log2(length) - FLOOR_TWOS - 64) / 3)));
    const inX = fitPower((factor) => log2At(pointAt(grain * factor || FLOOR), grain || FLOOR), 4);
    const inDistance = fitPower((factor) => log2At(pointAt(FLOOR * factor), FLOOR * factor), octaves);
    const isSure = inX.drift + inDistance.drift < LEAST_EXPONENT;
    if (isSure && inX.exponent.hi + inDistance.exponent.hi < LEAST_EXPONENT - 1) throw notIntegrable(caller, ray);
    return [inX, inDistance];
  };

  const extrapolate = (distance: Ball, near: number): [DoubleDouble, doubt: number] => {
    const twos = Math.round(distance.log2Abs);
    const log2Distance = dd(twos, Math.log2(ballToDD(distance, -twos).hi));
    let log = log2At(pointAt(near), near);
    let doubt = 0;
    if (!Number.isFinite(log.hi)) return [log, doubt];
    (powers ??= fitPowers()).forEach(({ exponent, drift }, k) => {
      const reach = ddSub(log2Distance, log2Of(k === 0 ? grain : FLOOR));
      if (!(reach.hi < 0)) return;
      log = ddAdd(log, ddMul(exponent, reach));
      doubt -= drift * reach.hi;
    });
    return [log, doubt];
  };

  /** The parabola through the nearest three doubles. It matters for a narrow peak far from the origin. */
  const interpolate = (distance: DoubleDouble): DoubleDouble => {
    const x = ddAdd(dd(anchor), { hi: direction * distance.hi, lo: direction * distance.lo });
    const middle = log2At(x.hi, distance.hi);
    if (x.lo === 0 || !Number.isFinite(middle.hi)) return middle;
    const spacing = spacingAt(x.hi);
    const place = (shift: number): number => Math.log1p((direction * (shift - x.lo)) / distance.hi);
    const [before, centre, after] = [place(-spacing), place(0), place(spacing)];
    const slopeBefore = ddSub(log2At(x.hi - spacing, distance.hi), middle).hi / (before - centre);
    const slopeAfter = ddSub(log2At(x.hi + spacing, distance.hi), middle).hi / (after - centre);
    const change = -centre * (slopeAfter - (after * (slopeAfter - slopeBefore)) / (after - before));
    return Number.isFinite(change) ? ddAdd(middle, dd(change)) : middle;
  };

  return {
    rough(distance) {
      const value = call(pointAt(distance), distance);
      return weight.isLog ? value : Math.log(value);
    },
    sample(distance) {
      const rounded = ballToDD(distance);
      const [log, doubt] =
        rounded.hi < Math.max(grain, FLOOR)
          ? extrapolate(distance, Math.max(rounded.hi, FLOOR))
          : [interpolate(rounded), 0];
      if (!(log.hi < Infinity)) return log.hi;
      const isFaint = !weight.isLog && log.hi < FAINT_TWOS;
      return { value: exp2Of(distance.precision, log), doubt: isFaint ? 1 : doubt };
    },
  };
}
