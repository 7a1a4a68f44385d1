// ₀F₁, the confluent limit function, in doubles.
import { cdd, cddNeg, cddScale, cddShift, cddSqrt, estimateAdd, estimateMul } from "@argand/complex-core/kernel";
import { estimateScale, hypergeometricSeriesDD, isAccurate, modulus, NO_ESTIMATE } from "@argand/complex-core/kernel";
import { roundEstimate, SQRT_PI, statistics, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";
import { gammaEstimateDD } from "@argand/gamma/kernel";
import { better, isRealParameter, powerTimesExp, realPart } from "./parameters.js";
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
    const { re, im, exponent, error } = estimateMul(series, powerTimesExp(w.re, w.im, power, cddScale(w, 2)));
    // The power sees w rounded, and the exponential sees it to double-double precision.
    return { re, im, exponent, error: error + 1e-16 * modulus(power.re, power.im) + 1e-30 * modulus(w.re, w.im) };
  }

  /** The sum of the waves at ±√z (DLMF 10.40.5), for a z that may be a rounded product. */
  byHankel(z: ComplexDD, maxLevels = MAX_LEVELS): Estimate {
    const w = cddSqrt(z);
    const first = this.wave(w, maxLevels);
    if (!isAccurate(first)) return NO_ESTIMATE;
    const isReal = z.im === 0 && isRealParameter(this.b);
    const second = isReal && z.re < 0 ? { ...first, im: -first.im } : this.wave(cddNeg(w), maxLevels);
    this.factor ??= estimateScale(gammaEstimateDD(this.b), 0.5 / SQRT_PI, 0);
    const value = estimateMul(estimateAdd(first, second), this.factor);
    return isReal ? realPart(value) : value;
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
