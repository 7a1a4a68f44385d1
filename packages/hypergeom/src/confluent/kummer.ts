// Kummer's function ₁F₁ in doubles.
import { better, cdd, cddNeg, cddShift, cddSub, estimate, estimateAdd, estimateExp } from "@argand/complex-core/kernel";
import { estimateMul, hypergeometricSeriesDD, isAccurate, modulus, NO_ESTIMATE } from "@argand/complex-core/kernel";
import { roundEstimate, ROUNDOFF, sinCos, statistics } from "@argand/complex-core/kernel";
import type { ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { gammaEstimateDD, reciprocalGammaEstimateDD } from "@argand/gamma/kernel";
import { powerTimesExp } from "../factors.js";
import { isPoleParameter, isRealParameter } from "../parameters.js";
import { declaredReal } from "../result.js";
import { ASYMPTOTIC_RADIUS } from "./asymptotic-series.js";
import { BuchholzExpansion } from "./buchholz.js";
import { byDegree } from "./polynomial.js";
import { PowerSeries } from "./power-series.js";
import { scaledTricomi } from "./recurrence.js";

// The power series cancels by about e^(|z| − |Re z|). Past this exponent two recurrences cost less than compensating.
const SERIES_CANCELLATION = 16;

// Up to here a series that hardly cancels is cheaper than two asymptotic ones with their powers.
const SERIES_RADIUS = 80;

// Buchholz's expansion takes over at this |z(a − b/2)|, where the series may cancel by e^35.
const BUCHHOLZ_PRODUCT = 300;

const CHEAP_LEVELS = 90;
const MAX_LEVELS = 800;

/** A solution at infinity: the parameters of its series, the power of z, and its weight in ₁F₁. */
interface Wave {
  readonly a: ComplexDD;
  readonly c: ComplexDD;
  readonly power: ComplexDD;
  readonly weight: Estimate;
}

function wave(a: ComplexDD, complement: ComplexDD, b: ComplexDD): Wave {
  const weight = estimateMul(gammaEstimateDD(b), reciprocalGammaEstimateDD(complement));
  return { a, c: cddShift(cddNeg(complement), 1), power: cddNeg(a), weight };
}

/** ₁F₁(a; b; z) for one pair of parameters. If b is a pole, the series must end before it. */
export class Kummer {
  readonly isReal: boolean;
  /** Left of this real part, Kummer's transformation gives the series that cancels less. */
  readonly reflectionLimit: number;
  private readonly c: ComplexDD;
  private readonly shiftSize: number;
  private directSeries: PowerSeries | undefined;
  private reflectedSeries: PowerSeries | undefined;
  private expansion: BuchholzExpansion | undefined;
  private waves: readonly [algebraic: Wave, exponential: Wave] | undefined;

  constructor(
    private readonly a: ComplexDD,
    private readonly b: ComplexDD,
  ) {
    this.c = cddSub(b, a);
    this.isReal = isRealParameter(a) && isRealParameter(b);
    this.reflectionLimit = isPoleParameter(a) ? -Infinity : isPoleParameter(this.c) ? Infinity : -1;
    this.shiftSize = modulus(a.re - 0.5 * b.re, a.im - 0.5 * b.im);
  }

  get direct(): PowerSeries {
    return (this.directSeries ??= new PowerSeries(this.a, this.b));
  }

  /** The series of ₁F₁(b − a; b; ·). */
  get reflected(): PowerSeries {
    return (this.reflectedSeries ??= new PowerSeries(this.c, this.b));
  }

  /** The radius within which the series are worth trying. */
  get reach(): number {
    return Math.min(SERIES_RADIUS, BUCHHOLZ_PRODUCT / this.shiftSize);
  }

  private bySeries(x: number, y: number): Estimate {
    if (x >= this.reflectionLimit) return this.direct.at(x, y);
    const sum = this.reflected.at(-x, -y);
    if (!(Math.abs(x) < 150 && sum.exponent === 0)) return estimateMul(sum, estimateExp(x, 0, y, 0, 0));
    const size = Math.exp(x);
    const error = sum.error + 4 * ROUNDOFF;
    if (y === 0) return estimate(size * sum.re, size * sum.im, error);
    const { sin, cos } = sinCos(y, 0);
    return estimate(size * (sum.re * cos - sum.im * sin), size * (sum.re * sin + sum.im * cos), error);
  }

  /** The series in double-double arithmetic, which has no limit on z but its length. */
  private byLongSeries(x: number, y: number): Estimate {
    statistics.doubleDoubleCalls++;
    const lower = [this.b, cdd(1)];
    if (x >= this.reflectionLimit) return roundEstimate(hypergeometricSeriesDD([this.a], lower, cdd(x, y)));
    return estimateMul(roundEstimate(hypergeometricSeriesDD([this.c], lower, cdd(-x, -y))), estimateExp(x, 0, y, 0, 0));
  }

  /** For a polynomial, or e^z times one. */
  private byRecurrenceInDegree(x: number, y: number): Estimate {
    const { a, b, c } = this;
    if (isPoleParameter(a)) return byDegree(-a.re, b, x, y);
    return isPoleParameter(c) ? estimateMul(byDegree(-c.re, b, -x, -y), estimateExp(x, 0, y, 0, 0)) : NO_ESTIMATE;
  }

  /** The two solutions at infinity (DLMF 13.2.41). */
  private byTricomi(x: number, y: number, maxLevels: number): Estimate {
    const { a, c } = this;
    const [algebraic, exponential] = (this.waves ??= [wave(a, c, this.b), wave(c, a, this.b)]);
    // The series that is summed on the left is the likelier to fail, so it comes first.
    const sign = x < 0 ? 1 : -1;
    const left = x < 0 ? algebraic : exponential;
    const right = x < 0 ? exponential : algebraic;
    const u = sign * x;
    const v = sign * y;
    const leftSum = scaledTricomi(left.a, left.c, u, v, maxLevels);
    if (!isAccurate(leftSum)) return NO_ESTIMATE;
    const rightSum = scaledTricomi(right.a, right.c, -u, -v, maxLevels);
    const leftFactor = x < 0 ? powerTimesExp(-x, -y, left.power) : powerTimesExp(x, y, left.power, x, y);
    const rightFactor = x < 0 ? powerTimesExp(x, y, right.power, x, y) : powerTimesExp(-x, -y, right.power);
    return estimateAdd(
      estimateMul(estimateMul(leftSum, leftFactor), left.weight),
      estimateMul(estimateMul(rightSum, rightFactor), right.weight),
    );
  }

  /** Every method in turn, for the points that the series alone should not or cannot take. */
  private byAnyMethod(x: number, y: number, radius: number, isFar: boolean): Estimate {
    let best = isFar ? this.byTricomi(x, y, CHEAP_LEVELS) : NO_ESTIMATE;
    if (isAccurate(best)) return best;
    if (this.shiftSize * radius > BUCHHOLZ_PRODUCT && this.shiftSize > radius) {
      best = better(best, (this.expansion ??= new BuchholzExpansion(this.a, this.b)).at(x, y));
      if (isAccurate(best)) return best;
    }
    const sum = this.bySeries(x, y);
    if (isAccurate(sum)) return sum;
    best = better(better(best, sum), this.byRecurrenceInDegree(x, y));
    if (isAccurate(best)) return best;
    best = better(best, this.byTricomi(x, y, MAX_LEVELS));
    return isAccurate(best) || sum.error < Infinity ? best : better(best, this.byLongSeries(x, y));
  }

  at(x: number, y: number): Estimate {
    const radius = modulus(x, y);
    const isFar = radius > SERIES_RADIUS || (radius > ASYMPTOTIC_RADIUS && radius - Math.abs(x) > SERIES_CANCELLATION);
    if (!isFar && this.shiftSize * radius <= BUCHHOLZ_PRODUCT) {
      const sum = this.bySeries(x, y);
      if (isAccurate(sum)) return sum;
    }
    const value = this.byAnyMethod(x, y, radius, isFar);
    return y === 0 && this.isReal ? declaredReal(value) : value;
  }
}
