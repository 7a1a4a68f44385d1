// ₀F₁, the confluent limit function, in doubles.
import { better, cdd, cddExpEstimate, cddIm, cddNeg, cddRe, cddScale, cddShift } from "@argand/complex-core/kernel";
import { cddSqrt, DD_PI, DD_ROUNDOFF, ddAdd, ddDiv, ddNeg, ddScale, estimate } from "@argand/complex-core/kernel";
import { estimateAdd, estimateMul, estimateScale, hypergeometricSeriesDD } from "@argand/complex-core/kernel";
import { isAccurate, modulus, NO_ESTIMATE, roundEstimate, ROUNDOFF, sinCosPi } from "@argand/complex-core/kernel";
import { SQRT_PI, statistics, type ComplexDD, type DoubleDouble, type Estimate } from "@argand/complex-core/kernel";
import { gammaEstimateDD } from "@argand/gamma/kernel";
import { powerTimesExp } from "../factors.js";
import { isRealParameter } from "../parameters.js";
import { declaredReal } from "../result.js";
import { asymptoticSeries } from "./asymptotic-series.js";
import { PowerSeries } from "./power-series.js";
import { scaledTricomi } from "./recurrence.js";

// Past this |z| Hankel's expansions converge for small b, and are shorter than the power series.
const HANKEL_RADIUS = 150;

const CHEAP_LEVELS = 50;
const MAX_LEVELS = 600;

/** ₀F₁(; b; z) for one b, which is not a pole. */
export class LimitFunction {
  readonly series: PowerSeries;
  private factor: Estimate | undefined;

  constructor(private readonly b: ComplexDD) {
    this.series = new PowerSeries(undefined, b);
  }

  /** w^(½ − b)·e^2w times Hankel's series at w. */
  private wave(w: ComplexDD, maxLevels: number): Estimate {
    const power = cddShift(cddNeg(this.b), 0.5);
    const series = scaledTricomi(cddNeg(power), cddShift(power, 1), -4 * w.re, -4 * w.im, maxLevels);
    if (!isAccurate(series)) return NO_ESTIMATE;
    // The power sees w rounded, and the exponential sees it to double-double precision.
    const rounding = ROUNDOFF * modulus(power.re, power.im) + 20 * DD_ROUNDOFF * modulus(w.re, w.im);
    const growth = cddExpEstimate(cddScale(w, 2), rounding);
    return estimateMul(estimateMul(series, growth), powerTimesExp(w.re, w.im, power));
  }

  /** The two waves at −w² for real b, as a cosine and a sine. The phase is reduced exactly, which keeps zeros sharp. */
  private standingWave(w: DoubleDouble, maxLevels: number): Estimate {
    const power = cddShift(cddNeg(this.b), 0.5);
    const [a, c] = [cddNeg(power), cddShift(power, 1)];
    const far = asymptoticSeries(a, c, 0, -4 * w.hi);
    const isFar = far.error < 40 * ROUNDOFF;
    const series = isFar ? far : scaledTricomi(a, c, 0, -4 * w.hi, maxLevels);
    const phase = ddAdd(ddDiv(ddScale(w, 2), DD_PI), ddScale(cddRe(power), 0.5));
    if (!isAccurate(series) || !(phase.hi < 1e15)) return NO_ESTIMATE;
    const quarters = Math.round(2 * phase.hi);
    const { sin, cos } = sinCosPi(phase.hi - 0.5 * quarters + phase.lo);
    const turned = estimateScale(series, cos, sin);
    const value = (quarters % 2 === 0 ? turned.re : turned.im) * ([0, 3].includes(((quarters % 4) + 4) % 4) ? 2 : -2);
    // The leading 1 of the asymptotic series is exact, and its rounding vanishes with the cosine.
    const size = modulus(series.re, series.im);
    const lost = series.error * size - (isFar && series.exponent === 0 ? 1.5 * ROUNDOFF : 0);
    const spread = 3 * ROUNDOFF * (Math.abs(series.im) + Math.abs(sin) * size) + 20 * DD_ROUNDOFF * w.hi * size;
    const error = (2 * (lost + spread)) / Math.abs(value) + ROUNDOFF * (4 + Math.abs(power.re));
    return estimateMul(estimate(value, 0, error, turned.exponent), powerTimesExp(w.hi, 0, power));
  }

  /** The sum of the waves at ±√z (DLMF 10.40.5), for a z that may be a rounded product. */
  byHankel(z: ComplexDD, maxLevels = MAX_LEVELS): Estimate {
    const w = cddSqrt(z);
    const isReal = z.im === 0 && isRealParameter(this.b);
    this.factor ??= estimateScale(gammaEstimateDD(this.b), 0.5 / SQRT_PI, 0);
    if (isReal && z.re < 0) {
      return declaredReal(
        estimateMul(this.standingWave(w.im < 0 ? ddNeg(cddIm(w)) : cddIm(w), maxLevels), this.factor),
      );
    }
    const first = this.wave(w, maxLevels);
    if (!isAccurate(first)) return NO_ESTIMATE;
    const value = estimateMul(estimateAdd(first, this.wave(cddNeg(w), maxLevels)), this.factor);
    return isReal ? declaredReal(value) : value;
  }

  /** The series in double-double arithmetic, which has no limit on z but its length. */
  byLongSeries(z: ComplexDD): Estimate {
    statistics.doubleDoubleCalls++;
    return roundEstimate(hypergeometricSeriesDD([], [this.b, cdd(1)], z));
  }

  at(x: number, y: number): Estimate {
    if (x * x + y * y > HANKEL_RADIUS * HANKEL_RADIUS) {
      const far = this.byHankel(cdd(x, y), CHEAP_LEVELS);
      if (isAccurate(far)) return far;
    }
    const sum = this.series.at(x, y);
    if (isAccurate(sum)) return sum;
    const far = this.byHankel(cdd(x, y));
    return isAccurate(far) || sum !== NO_ESTIMATE ? far : better(far, this.byLongSeries(cdd(x, y)));
  }
}
