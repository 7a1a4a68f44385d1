// Tricomi's function U in doubles.
import { cdd, cddNeg, cddShift, cddSub, complexSqrt, divide, estimateAdd } from "@argand/complex-core/kernel";
import { estimate, estimateDiv, estimateMul, isAccurate, modulus, NO_ESTIMATE } from "@argand/complex-core/kernel";
import { ROUNDOFF, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";
import { gammaEstimateDD, reciprocalGammaEstimateDD } from "@argand/gamma/kernel";
import { asymptoticSeries } from "./asymptotic-series.js";
import { Kummer } from "./kummer.js";
import { better, isPoleParameter, powerTimesExp, product } from "./parameters.js";
import { byRecurrence } from "./recurrence.js";
import { byTaylorSteps } from "./taylor-steps.js";

// The recurrence needs about 85/(Re √z)² levels for the slope, and four times as many for its own normalisation.
const SUM_LEVELS = 160;
const SLOPE_LEVELS = 250;
const MAX_LEVELS = 40_000;

// The connection formula cancels by about e^(4 Re √(az) + Re z). It is not tried past this exponent.
const CONNECTION_CANCELLATION = 7;

// Taylor steps start from the first of these values of Re √z that serves.
const STARTING_DEPTHS = [1, 2.5];

/** The solutions at the origin, ₁F₁(a; b; z) and z^(1−b)·₁F₁(a − b + 1; 2 − b; z), and their weights in U. */
interface Connection {
  readonly singular: Kummer;
  readonly regularWeight: Estimate;
  readonly singularWeight: Estimate;
}

/** U(a, b, z) for one pair of parameters. */
export class Tricomi {
  /** The methods work with Re b ≥ 1. U(a, b, z) = z^(1−b)·U(a − b + 1, 2 − b, z) gives the rest. */
  private readonly power: ComplexDD | undefined;
  private readonly a: ComplexDD;
  private readonly b: ComplexDD;
  /** a − b + 1 */
  private readonly c: ComplexDD;
  private readonly oneLessB: ComplexDD;
  private readonly regular: Kummer;
  private connection: Connection | undefined;
  private wronskian: { readonly derivative: Kummer; readonly weight: Estimate } | undefined;

  constructor(a: ComplexDD, b: ComplexDD) {
    const power = cddShift(cddNeg(b), 1);
    const c = cddShift(cddSub(a, b), 1);
    const isMirrored = b.re < 1;
    this.power = isMirrored ? power : undefined;
    this.a = isMirrored ? c : a;
    this.b = isMirrored ? cddShift(power, 1) : b;
    this.c = isMirrored ? a : c;
    this.oneLessB = isMirrored ? cddNeg(power) : power;
    this.regular = new Kummer(this.a, this.b);
  }

  /** DLMF 13.2.42. */
  private byConnection(x: number, y: number): Estimate {
    const { a, c, oneLessB } = this;
    if (isPoleParameter(oneLessB)) return NO_ESTIMATE;
    const { singular, regularWeight, singularWeight } = (this.connection ??= {
      singular: new Kummer(c, cddShift(oneLessB, 1)),
      regularWeight: estimateMul(gammaEstimateDD(oneLessB), reciprocalGammaEstimateDD(c)),
      singularWeight: estimateMul(gammaEstimateDD(cddNeg(oneLessB)), reciprocalGammaEstimateDD(a)),
    });
    const second = estimateMul(estimateMul(singular.at(x, y), singularWeight), powerTimesExp(x, y, oneLessB));
    return estimateAdd(estimateMul(this.regular.at(x, y), regularWeight), second);
  }

  /** U = Γ(b)z^(1−b)e^z/(Γ(a)(zM′ − M·zU′/U)), with M = ₁F₁(a; b; z) (DLMF 13.2.34). */
  private byWronskian(x: number, y: number, slope: Estimate): Estimate {
    const { a, b } = this;
    if (!isAccurate(slope) || isPoleParameter(a)) return NO_ESTIMATE;
    const { derivative, weight } = (this.wronskian ??= {
      derivative: new Kummer(cddShift(a, 1), cddShift(b, 1)),
      weight: estimateMul(gammaEstimateDD(b), reciprocalGammaEstimateDD(a)),
    });
    const ratio = divide(a, b);
    const factor = estimateMul(estimate(ratio.re, ratio.im, 3 * ROUNDOFF), estimate(x, y, 0));
    const sum = estimateAdd(estimateMul(derivative.at(x, y), factor), estimateMul(this.regular.at(x, y), slope));
    return estimateDiv(estimateMul(weight, powerTimesExp(x, y, this.oneLessB, cdd(x, y))), sum);
  }

  private unscaled(x: number, y: number, scaled: Estimate): Estimate {
    return isAccurate(scaled) ? estimateMul(scaled, powerTimesExp(x, y, cddNeg(this.a))) : NO_ESTIMATE;
  }

  /** U and its slope by the recurrence, normalised by its own sum or else by the Wronskian. */
  private descend(x: number, y: number, maxLevels: number): { value: Estimate; slope: Estimate } {
    const { a, c } = this;
    const whole = byRecurrence(a, c, x, y, true, SUM_LEVELS);
    const value = this.unscaled(x, y, whole.scaled);
    if (value.error < 200 * ROUNDOFF) return { value, slope: whole.slope };
    const { slope } = isAccurate(whole.slope) ? whole : byRecurrence(a, c, x, y, false, maxLevels);
    return { value: better(value, this.byWronskian(x, y, slope)), slope };
  }

  /** Steps from a point farther from the cut, where U is smaller beside the other solutions. */
  private bySteps(x: number, y: number, depth: number): Estimate {
    const root = complexSqrt(x, y);
    if (root.re > 0.9 * depth) return NO_ESTIMATE;
    const start = product({ re: depth, im: root.im }, { re: depth, im: root.im });
    const { value, slope } = this.descend(start.re, start.im, 4 * SLOPE_LEVELS);
    if (!isAccurate(value)) return NO_ESTIMATE;
    // Near the cut a straight path would graze the origin, so it is broken where the phase of z is about ±π/2.
    const corner =
      Math.abs(root.im) > root.re && Math.abs(root.im) < depth ? [{ re: 0, im: 2 * root.im * Math.abs(root.im) }] : [];
    return estimateMul(value, byTaylorSteps(this.a, this.b, [start, ...corner, { re: x, im: y }], slope));
  }

  private *methods(x: number, y: number): Generator<Estimate> {
    const { a, b } = this;
    yield this.unscaled(x, y, asymptoticSeries(a, this.c, x, y));
    const shifted = product({ re: a.re - 0.5 * b.re, im: a.im - 0.5 * b.im }, { re: x, im: y });
    const loss = Math.sqrt(8 * Math.max(0, modulus(shifted.re, shifted.im) + shifted.re)) + Math.max(x, 0);
    const isNear = loss < CONNECTION_CANCELLATION && modulus(x, y) + x < 6;
    if (isNear) yield this.byConnection(x, y);
    yield this.descend(x, y, SLOPE_LEVELS).value;
    if (!isNear) yield this.byConnection(x, y);
    for (const depth of STARTING_DEPTHS) yield this.bySteps(x, y, depth);
    yield this.descend(x, y, MAX_LEVELS).value;
  }

  /** U at a point other than zero, times `factor`. The sign of a zero y picks the side of the cut. */
  at(x: number, y: number, factor?: Estimate): Estimate {
    const mirror = this.power && powerTimesExp(x, y, this.power);
    const outer = mirror && factor ? estimateMul(mirror, factor) : (mirror ?? factor);
    for (const inner of this.methods(x, y)) {
      if (!isAccurate(inner)) continue;
      const value = outer ? estimateMul(inner, outer) : inner;
      if (isAccurate(value)) return value;
    }
    return NO_ESTIMATE;
  }
}
