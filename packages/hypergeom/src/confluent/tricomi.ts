// Tricomi's function U in doubles.
import { better, cdd, cddAdd, cddExpEstimate, cddMul, cddNeg, cddScale, cddShift } from "@argand/complex-core/kernel";
import { cddSqrt, cddSub, complexMul, complexSqrt, DD_ROUNDOFF, divide, estimate } from "@argand/complex-core/kernel";
import { estimateAdd, estimateDiv, estimateMul, estimateNeg, estimateScale } from "@argand/complex-core/kernel";
import { isAccurate, isNegative, modulus, NO_ESTIMATE, ROUNDOFF, SQRT_PI, TWO_PI } from "@argand/complex-core/kernel";
import type { ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { gammaEstimateDD, reciprocalGammaEstimateDD } from "@argand/gamma/kernel";
import { halfTurns, powerTimesExp } from "../factors.js";
import { isPoleParameter } from "../parameters.js";
import { isSettled } from "../result.js";
import { ASYMPTOTIC_RADIUS, asymptoticSeries } from "./asymptotic-series.js";
import { buchholzSum } from "./buchholz.js";
import { Kummer } from "./kummer.js";
import type { SeriesForm } from "./kernel-plan.js";
import { byRecurrence, type Descent } from "./recurrence.js";
import { byTaylorSteps } from "./taylor-steps.js";

// The recurrence needs about 85/(Re √z)² levels for the slope, and five times as many for its own normalisation.
const SUM_LEVELS = 120;
const SLOPE_LEVELS = 300;
const MAX_LEVELS = 40_000;

// The connection formula cancels by about e^(4 Re √(az) + Re z). It does not come first past this exponent.
const CONNECTION_CANCELLATION = 6;

// Nor outside the parabola |z| + Re z = this, where the recurrence is short.
const CONNECTION_WIDTH = 6;

// In the left half-plane, the reflection comes before the recurrence where Re √z is under this.
const REFLECTION_DEPTH = 1.5;

// From this |a − b/2| on, the terms of Buchholz's expansion fall below a rounding error before they diverge.
const BUCHHOLZ_SHIFT = 30;

// Taylor steps start from the first of these values of Re √z that serves.
const STARTING_DEPTHS = [1, 2.5];

/** Two terms of a formula for U: the weight of ₁F₁(a; b; z), and another solution with its weight. */
interface Connection<Solution> {
  readonly regularWeight: Estimate;
  readonly other: Solution;
  readonly otherWeight: Estimate;
}

function isZero({ re, im }: Estimate): boolean {
  return re === 0 && im === 0;
}

/** Where U is a polynomial one weight vanishes, and its solution is not needed. */
function weighted(weight: Estimate, solution: Kummer, x: number, y: number): Estimate {
  return isZero(weight) ? weight : estimateMul(solution.at(x, y), weight);
}

/** z^power·e^(rate·z)·U(a, b, z) for one set of parameters. The rate is 0 or a power of two, with either sign. */
export class Tricomi {
  /** The methods work with Re b ≥ 1. U(a, b, z) = z^(1−b)·U(a − b + 1, 2 − b, z) gives the rest. */
  private readonly a: ComplexDD;
  private readonly b: ComplexDD;
  /** a − b + 1 */
  private readonly c: ComplexDD;
  /** a − b/2 */
  private readonly shift: ComplexDD;
  private readonly regular: Kummer;
  /** The powers of z beside the two solutions at the origin, and beside the series at infinity. */
  private readonly power: ComplexDD;
  private readonly singularPower: ComplexDD;
  private readonly farPower: ComplexDD;
  private atOrigin: Connection<Kummer> | undefined = undefined;
  private readonly reflections: (Connection<Tricomi> | undefined)[] = [undefined, undefined];
  private wronskian: { readonly derivative: Kummer; readonly weight: Estimate } | undefined = undefined;
  private bessel: { readonly orders: readonly Tricomi[]; readonly weight: Estimate } | undefined = undefined;

  constructor(
    a: ComplexDD,
    b: ComplexDD,
    power = cdd(0),
    private readonly rate = 0,
  ) {
    const c = cddShift(cddSub(a, b), 1);
    const mirroredPower = cddAdd(power, cddShift(cddNeg(b), 1));
    const isMirrored = b.re < 1;
    this.power = isMirrored ? mirroredPower : power;
    this.singularPower = isMirrored ? power : mirroredPower;
    this.farPower = cddSub(power, a);
    this.a = isMirrored ? c : a;
    this.b = isMirrored ? cddShift(cddNeg(b), 2) : b;
    this.c = isMirrored ? a : c;
    this.shift = cddSub(a, cddScale(b, 0.5));
    this.regular = new Kummer(this.a, this.b);
  }

  /** The solutions at the origin (DLMF 13.2.42), unless b is an integer. The other is ₁F₁(a − b + 1; 2 − b; z). */
  private get connection(): Connection<Kummer> | undefined {
    const { a, b, c } = this;
    if (this.atOrigin) return this.atOrigin;
    const oneLessB = cddShift(cddNeg(b), 1);
    if (isPoleParameter(oneLessB)) return undefined;
    return (this.atOrigin = {
      regularWeight: estimateMul(gammaEstimateDD(oneLessB), reciprocalGammaEstimateDD(c)),
      other: new Kummer(c, cddShift(oneLessB, 1)),
      otherWeight: estimateMul(gammaEstimateDD(cddNeg(oneLessB)), reciprocalGammaEstimateDD(a)),
    });
  }

  /** The connection formula, for the batch kernel. */
  get form(): SeriesForm | undefined {
    const { connection, regular, rate } = this;
    if (!connection) return undefined;
    const terms = [
      { tables: regular, weight: connection.regularWeight, power: this.power },
      { tables: connection.other, weight: connection.otherWeight, power: this.singularPower },
    ];
    return { terms, reach: Math.min(regular.reach, ASYMPTOTIC_RADIUS), width: CONNECTION_WIDTH, rate };
  }

  /** The product with z^power·e^(rate·z). */
  private times(value: Estimate, x: number, y: number, power: ComplexDD, rate = this.rate): Estimate {
    if (!(value.error < 1)) return NO_ESTIMATE;
    if (rate === 0 && power.re === 0 && power.im === 0) return value;
    return estimateMul(value, powerTimesExp(x, y, power, rate * x, rate * y));
  }

  private byConnection(x: number, y: number): Estimate {
    const { connection } = this;
    if (!connection) return NO_ESTIMATE;
    const first = this.times(weighted(connection.regularWeight, this.regular, x, y), x, y, this.power);
    const second = weighted(connection.otherWeight, connection.other, x, y);
    return estimateAdd(first, this.times(second, x, y, this.singularPower));
  }

  /** From ₁F₁(a; b; z) and e^z·U(b − a, b, −z) (DLMF 13.2.41), which brings the cut to the positive axis. */
  private byReflection(x: number, y: number): Estimate {
    const { a, b } = this;
    const side = isNegative(y) ? 1 : 0;
    const { regularWeight, other, otherWeight } = (this.reflections[side] ??= reflection(a, b, 2 * side - 1));
    if (!isAccurate(regularWeight)) return NO_ESTIMATE;
    const second = isZero(otherWeight) ? otherWeight : estimateMul(other.direct(-x, -y), otherWeight);
    if (!isAccurate(second)) return NO_ESTIMATE;
    return this.times(estimateAdd(estimateMul(this.regular.at(x, y), regularWeight), second), x, y, this.power);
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
    return this.times(estimateDiv(weight, sum), x, y, this.singularPower, this.rate + 1);
  }

  /** The value and U's slope by the recurrence, normalised by its own sum or else by the Wronskian. */
  private descend(x: number, y: number, maxLevels: number): Descent {
    const { a, c } = this;
    const whole = byRecurrence(a, c, x, y, true, Math.max(SUM_LEVELS, maxLevels / 40));
    const value = this.times(whole.value, x, y, this.farPower);
    if (value.error < 200 * ROUNDOFF) return { value, slope: whole.slope };
    const { slope } = isAccurate(whole.slope) ? whole : byRecurrence(a, c, x, y, false, maxLevels);
    return { value: better(value, this.byWronskian(x, y, slope)), slope };
  }

  /** Steps from a point farther from the cut, where U is smaller beside the other solutions. */
  private bySteps(x: number, y: number, depth: number): Estimate {
    const root = complexSqrt(x, y);
    if (root.re > 0.9 * depth) return NO_ESTIMATE;
    const start = complexMul({ re: depth, im: root.im }, { re: depth, im: root.im });
    const { value, slope } = this.descend(start.re, start.im, 4 * SLOPE_LEVELS);
    if (!isAccurate(value)) return NO_ESTIMATE;
    // Near the cut a straight path would graze the origin, so it is broken where the phase of z is about ±π/2.
    const height = Math.abs(root.im);
    const corner = height > root.re && height < depth ? [{ re: 0, im: 2 * root.im * height }] : [];
    const growth = byTaylorSteps(this.a, this.b, [start, ...corner, { re: x, im: y }], slope);
    const bare = this.times(estimateMul(value, growth), start.re, start.im, cddNeg(this.power), -this.rate);
    return this.times(bare, x, y, this.power);
  }

  /** Buchholz's expansion with Macdonald's functions of 2w = 2√(z(a − b/2)), which are again U (DLMF 13.6.10). */
  private byBuchholz(x: number, y: number): Estimate {
    const { b, shift } = this;
    const w = cddMul(cddSqrt(shift), cddSqrt(cdd(x, y)));
    // On the left the expansion omits a multiple of e^(4w − 2π|Im a|), and the same with a − b + 1.
    if (shift.re < 0 && TWO_PI * (Math.abs(shift.im) - 0.5 * Math.abs(b.im)) < 45 + 4 * Math.abs(w.re))
      return NO_ESTIMATE;
    const { orders, weight } = (this.bessel ??= {
      orders: [-0.5, 0.5].map((step) => new Tricomi(cddShift(b, step), cddScale(cddShift(b, step), 2))),
      weight: estimateMul(powerTimesExp(4, 0, b), estimateScale(reciprocalGammaEstimateDD(this.c), 0.5 * SQRT_PI, 0)),
    });
    const [first, second] = orders.map((order) => order.at(4 * w.re, 4 * w.im));
    // They see w rounded, and behave as powers of it.
    const rounding = estimate(1, 0, ROUNDOFF * (1 + 2 * modulus(b.re, b.im)));
    const sum = buchholzSum(b, { re: x, im: y }, complexMul(w, w), first, estimateScale(second, -4, 0));
    const decay = cddExpEstimate(cddScale(w, -2), 20 * DD_ROUNDOFF * modulus(w.re, w.im));
    const value = estimateMul(estimateMul(sum, rounding), estimateMul(weight, decay));
    return this.times(value, x, y, this.power, this.rate + 0.5);
  }

  /** The first method for large z or large a that applies. */
  private byExpansion(x: number, y: number): Estimate {
    const far = this.times(asymptoticSeries(this.a, this.c, x, y), x, y, this.farPower);
    const size = modulus(this.shift.re, this.shift.im);
    const radius = modulus(x, y);
    const isLarge =
      size > BUCHHOLZ_SHIFT && size > modulus(this.b.re, this.b.im) && radius * radius * radius < 1000 * size;
    return isAccurate(far) || !isLarge ? far : this.byBuchholz(x, y);
  }

  /** Whether the solutions at the origin are likely to serve. */
  private isNearOrigin(x: number, y: number): boolean {
    const { re, im } = this.shift;
    const radius = modulus(x, y);
    const loss = Math.sqrt(8 * Math.max(0, modulus(re, im) * radius + re * x - im * y)) + Math.max(x, 0);
    return loss < CONNECTION_CANCELLATION && radius + x < CONNECTION_WIDTH;
  }

  /** The methods that need no reflection. */
  private direct(x: number, y: number): Estimate {
    const far = this.byExpansion(x, y);
    if (isAccurate(far)) return far;
    const near = this.isNearOrigin(x, y) ? this.byConnection(x, y) : NO_ESTIMATE;
    return isAccurate(near) ? near : this.descend(x, y, SLOPE_LEVELS).value;
  }

  /** The value at a point other than zero. The sign of a zero y picks the side of the cut. */
  at(x: number, y: number): Estimate {
    let value = this.byExpansion(x, y);
    if (isSettled(value)) return value;
    const isNear = this.isNearOrigin(x, y);
    if (isNear && isAccurate((value = this.byConnection(x, y)))) return value;
    const isBesideCut = x < 0 && modulus(x, y) + x < 2 * REFLECTION_DEPTH * REFLECTION_DEPTH;
    if (isBesideCut && isAccurate((value = this.byReflection(x, y)))) return value;
    if (isAccurate((value = this.descend(x, y, SLOPE_LEVELS).value))) return value;
    if (!isNear && isAccurate((value = this.byConnection(x, y)))) return value;
    if (!isBesideCut && isAccurate((value = this.byReflection(x, y)))) return value;
    for (const depth of STARTING_DEPTHS) if (isAccurate((value = this.bySteps(x, y, depth)))) return value;
    return this.descend(x, y, MAX_LEVELS).value;
  }
}

/** The terms of the reflection for −z = e^(iπ·turn)·z. */
function reflection(a: ComplexDD, b: ComplexDD, turn: number): Connection<Tricomi> {
  const difference = cddSub(b, a);
  const gamma = gammaEstimateDD(difference);
  return {
    regularWeight: estimateMul(estimateMul(gamma, reciprocalGammaEstimateDD(b)), halfTurns(cddScale(a, turn))),
    other: new Tricomi(difference, b, cdd(0), -1),
    otherWeight: estimateNeg(
      estimateMul(estimateMul(gamma, reciprocalGammaEstimateDD(a)), halfTurns(cddScale(b, turn))),
    ),
  };
}
