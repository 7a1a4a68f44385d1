// Ferrers's and Legendre's Q in doubles, for a fixed degree and order: the map of their regions.
import { better, cdd, cddAdd, cddScale, cddShift, cddSub, estimateAdd, estimateMul } from "@argand/complex-core/kernel";
import { estimateScale, isAccurate, isNegative, NO_ESTIMATE } from "@argand/complex-core/kernel";
import type { ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { gammaRatio, halfTurns } from "../factors.js";
import { oneMinus } from "../parameters.js";
import { Equator } from "./equator.js";
import { FirstKind } from "./first-kind.js";
import { Waves } from "./large-degree.js";

// Left of this degree the series of the waves have terms that dip and grow again.
const LEAST_DEGREE = -1.5;

/** sin πx/sin πy, through Γ(x)Γ(1 − x) = π/sin πx. */
function sineRatio(x: ComplexDD, y: ComplexDD): Estimate {
  return gammaRatio([y, oneMinus(y)], [x, oneMinus(x)]);
}

/** Q of degree −ν − 1 as a sum of multiples of Q and P of degree ν (DLMF 14.9.6 and 14.9.12). */
interface Reflection {
  readonly second: SecondKind;
  readonly first: FirstKind;
  readonly ofSecond: Estimate;
  readonly ofFerrersP: Estimate;
  readonly ofLegendreP: Estimate;
}

function reflectionOf(degree: ComplexDD, mu: ComplexDD): Reflection {
  const first = new FirstKind(degree, mu);
  const { nu } = first;
  const gap = cddSub(nu, mu);
  const ofFirst = estimateScale(sineRatio(cddShift(nu, 0.5), gap), -Math.PI, 0);
  return {
    second: new SecondKind(nu, mu),
    first,
    ofSecond: sineRatio(cddAdd(nu, mu), gap),
    ofFerrersP: estimateMul(ofFirst, sineRatio(cddShift(mu, 0.5), cdd(0.5))),
    ofLegendreP: estimateMul(ofFirst, halfTurns(mu)),
  };
}

export class SecondKind {
  private keptWaves: Waves | undefined = undefined;
  private keptEquator: Equator | undefined = undefined;
  private keptReflection: Reflection | undefined = undefined;
  private keptTurns: Estimate[] | undefined = undefined;

  constructor(
    private readonly nu: ComplexDD,
    private readonly mu: ComplexDD,
  ) {}

  get waves(): Waves {
    return (this.keptWaves ??= new Waves(this.nu, this.mu));
  }

  private byWaves(x: number, y: number, isFerrers: boolean, isThorough: boolean): Estimate {
    if (isFerrers) return estimateScale(this.waves.sum(x, y, 1, isThorough), 0.5, 0);
    this.keptTurns ??= [halfTurns(cddScale(this.mu, 1.5)), halfTurns(cddScale(this.mu, 0.5))];
    return estimateMul(this.waves.sum(x, y, 0, isThorough), this.keptTurns[+isNegative(y)]);
  }

  private byReflection(x: number, y: number, isFerrers: boolean): Estimate {
    const { second, first, ofSecond, ofFerrersP, ofLegendreP } = (this.keptReflection ??= reflectionOf(
      this.nu,
      this.mu,
    ));
    return estimateAdd(
      estimateMul(ofSecond, second.at(x, y, isFerrers)),
      estimateMul(isFerrers ? ofFerrersP : ofLegendreP, first.at(x, y, isFerrers)),
    );
  }

  /** The value at a finite point. */
  at(x: number, y: number, isFerrers: boolean): Estimate {
    const quick = this.nu.re < LEAST_DEGREE ? this.byReflection(x, y, isFerrers) : this.byWaves(x, y, isFerrers, false);
    if (isAccurate(quick)) return quick;
    const thorough = this.byWaves(x, y, isFerrers, true);
    if (isAccurate(thorough)) return thorough;
    return better(
      thorough,
      isFerrers ? (this.keptEquator ??= new Equator(this.nu, this.mu, true)).at(x, y) : NO_ESTIMATE,
    );
  }
}
