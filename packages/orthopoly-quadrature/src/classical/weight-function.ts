// A classical weight function, to full accuracy although its logarithm may be in the thousands: that logarithm is
// taken in double-doubles at one point, and at the points nearby only its change is needed.
import { dd, DD_LN2, ddAdd, ddLog, ddMul, ddScale, ddSub, timesPowerOfTwo } from "@argand/complex-core/kernel";
import type { DoubleDouble } from "@argand/complex-core/kernel";
import type { Equation } from "./equation.js";

// The rounding error of the change is about this many units.
const MAX_CHANGE = 12;

// Past this logarithm, a weight is zero or infinite whatever multiplies it.
const OUT_OF_RANGE = 850;

/** factor·e^exponent. */
export function timesWideExp(factor: number, exponent: DoubleDouble): number {
  const twos = Math.round(exponent.hi * Math.LOG2E);
  return timesPowerOfTwo(factor * Math.exp(ddSub(exponent, ddScale(DD_LN2, twos)).hi), twos);
}

/** The powers of the distances to the ends, times e^(−linear·t − square·t²). */
export class WeightFunction {
  private readonly lowerPower: number;
  private readonly upperPower: number;
  private readonly isOne: boolean;
  private hi = NaN;
  private lo = 0.5;
  private left = 0.5;
  private right = 0.5;
  private log = 0.5;
  private twos = 0;
  private mantissa = 0.5;

  constructor(
    private readonly equation: Equation,
    private readonly linear: number,
    private readonly square: number,
  ) {
    this.lowerPower = equation.lower?.power.hi ?? 0;
    this.upperPower = equation.upper?.power.hi ?? 0;
    this.isOne = [this.lowerPower, this.upperPower, linear, square].every((part) => part === 0);
  }

  /** The product of `factor` with the weight at hi + lo. */
  times(factor: number, hi: number, lo: number): number {
    if (this.isOne) return factor;
    const shift = hi - this.hi + (lo - this.lo);
    const near = this.lowerPower === 0 ? 0 : this.lowerPower * Math.log1p(shift / this.left);
    const far = this.upperPower === 0 ? 0 : this.upperPower * Math.log1p(-shift / this.right);
    const fall = shift * (this.linear + this.square * (hi + this.hi));
    const change = near + far - fall;
    // The argument of log1p loses its relative accuracy as it nears −1.
    const isNear = shift > -this.left / 2 && shift < this.right / 2;
    if (isNear && Math.abs(this.log + change) > OUT_OF_RANGE) return this.log + change > 0 ? Infinity : 0;
    if (isNear && Math.abs(near) + Math.abs(far) + Math.abs(fall) < MAX_CHANGE) {
      return timesPowerOfTwo(factor * this.mantissa * Math.exp(change), this.twos);
    }
    this.moveTo(dd(hi, lo));
    return timesPowerOfTwo(factor * this.mantissa, this.twos);
  }

  private moveTo(t: DoubleDouble): void {
    const { lower, upper } = this.equation;
    const left = lower && this.lowerPower !== 0 ? ddSub(t, dd(lower.at)) : undefined;
    const right = upper && this.upperPower !== 0 ? ddSub(dd(upper.at), t) : undefined;
    let log = ddMul(t, ddSub(dd(-this.linear), ddScale(t, this.square)));
    if (lower && left) log = ddAdd(log, ddMul(lower.power, ddLog(left)));
    if (upper && right) log = ddAdd(log, ddMul(upper.power, ddLog(right)));
    this.hi = t.hi;
    this.lo = t.lo;
    this.left = left?.hi ?? Infinity;
    this.right = right?.hi ?? Infinity;
    this.log = log.hi;
    this.twos = Math.round(log.hi * Math.LOG2E);
    this.mantissa = Math.exp(ddSub(log, ddScale(DD_LN2, this.twos)).hi);
  }
}
