import { ConvergenceError } from "@argand/complex-core";
import { BigFloat } from "@argand/complex-core/big";
import { Ball, ballExp, ballToBigFloat, bigToBall, LOG2_10 } from "@argand/complex-core/kernel";
import { readBigComplex, readBigFloat } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import { badValue, type Ray, type Sampler } from "./ray.js";
import type { WeightSpec } from "./weight.js";

const ROUGH_BITS = 80;

// x is lengthened to show its distance from the anchor, up to this many times the precision.
const MAX_LENGTHENING = 64;

// The work that a call of the weight is taken to be, in products.
const CALL_COST = 100;

// A step function may well give plain numbers, but not so many different ones.
const MAX_DOUBLES = 100;

export function bigSampler(job: Job, weight: WeightSpec, { anchor, direction }: Ray): Sampler {
  const { caller } = job;
  const call = (distance: Ball): [x: BigFloat, value: unknown] => {
    const { precision } = distance;
    precision.spend(CALL_COST);
    const digits = Math.ceil(precision.bits / LOG2_10);
    const show = (value: Ball): BigFloat =>
      ballToBigFloat({ caller, digits, bits: value.precision.bits, work: 0 }, value);
    const offset = direction < 0 ? distance.neg() : distance;
    const hidden = Math.min(anchor.log2Abs - distance.log2Abs, MAX_LENGTHENING * precision.bits);
    const x = show(Ball.from(precision.raised(hidden), anchor).add(offset));
    const left = weight.lower ? show(offset.add(anchor.sub(weight.lower))) : BigFloat.from(Infinity);
    const right = weight.upper ? show(offset.neg().add(weight.upper.sub(anchor))) : BigFloat.from(Infinity);
    return [x, weight.callback(x, { left, right, digits })];
  };

  const doubles = new Set<number>();

  /** The weight or its logarithm, as given; a number if that is not finite. */
  const read = ({ precision }: Ball, [x, given]: [BigFloat, unknown]): Ball | number => {
    const name = `the value of ${weight.name}`;
    if (typeof given === "number" && doubles.add(given).size > MAX_DOUBLES) {
      throw new TypeError(
        `${caller}: ${weight.name} gives doubles; in /big it must give the digits that it is asked for`,
      );
    }
    const value = readBigFloat(caller, name, given);
    if (value.sign < 0 && !weight.isLog) throw badValue(caller, weight, x.toNumber(), -1);
    return value.isFinite() ? bigToBall(precision, readBigComplex(caller, name, value)) : value.toNumber();
  };

  const roughPrecision = job.precision.withBits(ROUGH_BITS);
  return {
    rough(distance) {
      const ball = Ball.from(roughPrecision, distance);
      let result: [BigFloat, unknown];
      try {
        result = call(ball);
      } catch (error) {
        // Far out, the weight may be past the exponent range of the functions that it calls.
        const isFar = distance > 1e3 || distance < 1e-3;
        if (isFar && (error instanceof RangeError || error instanceof ConvergenceError)) return NaN;
        throw error;
      }
      const value = read(ball, result);
      if (typeof value === "number") return value;
      return weight.isLog ? value.toComplex().re : value.log2Abs * Math.LN2;
    },
    sample(distance) {
      const value = read(distance, call(distance));
      if (value === -Infinity) return { value: Ball.from(distance.precision, 0), doubt: 0 };
      return typeof value === "number" ? value : { value: weight.isLog ? ballExp(value) : value, doubt: 0 };
    },
  };
}
