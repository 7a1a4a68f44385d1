// Ferrers's and Legendre's P in doubles, for a fixed degree and order: the map of their regions.
import { better, cdd, cddNeg, cddScale, cddShift, estimateMul, estimateNeg } from "@argand/complex-core/kernel";
import { estimateScale, flipSign, isAccurate, isNegative, modulus, NO_ESTIMATE } from "@argand/complex-core/kernel";
import { sizeOf, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";
import { halfTurns, widePower } from "../factors.js";
import { logDifference, logOfPoint, logOfRest, type Point } from "../gauss/point.js";
import { RegularizedGauss } from "../gauss/regularized.js";
import { isWhole, oneMinus } from "../parameters.js";
import { Equator } from "./equator.js";
import { Waves } from "./large-degree.js";

/** The series about x = 1 cancels by about e^|λθ|, so it serves up to this |λ·sin(θ/2)|. */
const ANTIPODE_REACH = 2;

export class FirstKind {
  /** The degree, reflected if need be so that Re ν ≥ −½ (DLMF 14.9.5). */
  readonly nu: ComplexDD;
  /** The square of the largest |sin(θ/2)| at which the series about x = 1 is tried first. */
  readonly antipodeRadius: number;
  private readonly halfOrder: ComplexDD;
  /** (−1)^(ν+μ) if Ferrers's P is even or odd, else 0. */
  private readonly parity: number;
  private keptSeries: RegularizedGauss | undefined = undefined;
  private keptWaves: Waves | undefined = undefined;
  private keptEquator: Equator | undefined = undefined;
  private keptTurns: Estimate[] | undefined = undefined;

  constructor(
    degree: ComplexDD,
    private readonly mu: ComplexDD,
  ) {
    const nu = (this.nu = degree.re < -0.5 ? cddShift(cddNeg(degree), -1) : degree);
    this.antipodeRadius = (ANTIPODE_REACH * ANTIPODE_REACH + sizeOf(mu)) / sizeOf(cddShift(nu, 0.5)) ** 2;
    this.halfOrder = cddScale(mu, 0.5);
    const hasParity = isWhole(nu) && isWhole(mu) && nu.re >= -mu.re && nu.re + Math.abs(mu.re) < 1e15;
    this.parity = hasParity ? 1 - 2 * Math.abs((nu.re + mu.re) % 2) : 0;
  }

  get waves(): Waves {
    return (this.keptWaves ??= new Waves(this.nu, this.mu));
  }

  /**
   * DLMF 14.3.1 and 14.3.6. Near x = 1 this is the antipode series of Jones and Joyce (their equation 9), and near x = −1
   * the connection formula of ₂F₁ makes it their source series (10–15).
   */
  private byDefinition(x: number, y: number, isFerrers: boolean, isThorough: boolean): Estimate {
    const { nu, mu, parity } = this;
    if (x < 0 && parity !== 0) {
      const value = this.byDefinition(-x, -y, isFerrers, isThorough);
      return (isFerrers ? parity < 0 : nu.re % 2 !== 0) ? estimateNeg(value) : value;
    }
    const series = (this.keptSeries ??= new RegularizedGauss(cddShift(nu, 1), cddNeg(nu), oneMinus(mu)));
    const [t, rest] = [cddShift(cdd(-0.5 * x), 0.5), cddShift(cdd(0.5 * x), 0.5)];
    const point: Point = { re: t.re, reLo: t.reLo, im: -0.5 * y, imLo: 0, rest: rest.re, restLo: rest.reLo };
    const value = estimateMul(series.unweighted(point, isThorough), series.weight);
    if (mu.re === 0 && mu.im === 0) return value;
    const log = logDifference(logOfRest(point), logOfPoint(point, isFerrers ? 1 : -1));
    return estimateMul(value, widePower(log, this.halfOrder, 1));
  }

  /** Legendre's P is e^(∓iπμ/2) times Ferrers's (DLMF 14.23.1). */
  private converted(value: Estimate, y: number, isFerrers: boolean): Estimate {
    if (isFerrers) return value;
    this.keptTurns ??= [halfTurns(cddNeg(this.halfOrder)), halfTurns(this.halfOrder)];
    return estimateMul(value, this.keptTurns[+isNegative(y)]);
  }

  private byWaves(x: number, y: number, isFerrers: boolean, isThorough: boolean): Estimate {
    const value = estimateScale(this.waves.sum(x, y, -1, isThorough), 0, flipSign(1 / Math.PI, y));
    return this.converted(value, y, isFerrers);
  }

  /** The value at a finite point. */
  at(x: number, y: number, isFerrers: boolean): Estimate {
    // Halving would round a subnormal distance from ±1.
    if (Math.abs(x) === 1 && Math.abs(y) < 1e-300) return NO_ESTIMATE;
    const isNear = 0.5 * modulus(1 - (this.parity === 0 ? x : Math.abs(x)), y) < this.antipodeRadius;
    let best = NO_ESTIMATE;
    // Both methods by their quick rungs, then both by all that they have.
    for (let attempt = 0; attempt < 4; attempt++) {
      const isThorough = attempt >= 2;
      const value =
        (attempt % 2 === 0) === isNear
          ? this.byDefinition(x, y, isFerrers, isThorough)
          : this.byWaves(x, y, isFerrers, isThorough);
      if (isAccurate(value)) return value;
      best = better(best, value);
    }
    return better(
      best,
      this.converted((this.keptEquator ??= new Equator(this.nu, this.mu, false)).at(x, y), y, isFerrers),
    );
  }
}
