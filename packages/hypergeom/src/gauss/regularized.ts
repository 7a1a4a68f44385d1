// ₂F₁/Γ(c), which is entire in c. At c = 1 − n its first n terms vanish, and the rest are again a ₂F₁ (DLMF 15.2.3_5).
import { cdd, cddShift, estimateMul, estimateNeg, NO_ESTIMATE } from "@argand/complex-core/kernel";
import type { ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { gammaRatio, widePower } from "../factors.js";
import { degreeOf, oneMinus } from "../parameters.js";
import { Gauss } from "./gauss.js";
import { logOfPoint, type Point } from "./point.js";

/** The rising factorial (a)_n, by reflection where Γ(a) has a pole. */
function rising(a: ComplexDD, n: number): Estimate {
  if (degreeOf([a]) === Infinity) return gammaRatio([cddShift(a, n)], [a]);
  const value = gammaRatio([oneMinus(a)], [oneMinus(cddShift(a, n))]);
  return n % 2 === 0 ? value : estimateNeg(value);
}

/** The function is weight·z^skipped·gauss. */
export class RegularizedGauss {
  readonly gauss: Gauss;
  readonly weight: Estimate;
  readonly skipped: number;

  constructor(a: ComplexDD, b: ComplexDD, c: ComplexDD) {
    const n = degreeOf([c]) + 1;
    if (n === Infinity) {
      this.gauss = Gauss.of(a, b, c);
      this.weight = gammaRatio([], [c]);
    } else {
      this.gauss = Gauss.of(cddShift(a, n), cddShift(b, n), cdd(n + 1));
      const weight = estimateMul(estimateMul(rising(a, n), rising(b, n)), gammaRatio([], [cdd(n + 1)]));
      this.weight = n < 1e15 ? weight : NO_ESTIMATE;
    }
    this.skipped = n === Infinity ? 0 : n;
  }

  /** The function over its weight, for finite z other than 0 and 1. */
  unweighted(z: Point, isThorough: boolean): Estimate {
    const value = isThorough ? this.gauss.thorough(z) : this.gauss.quick(z);
    return this.skipped === 0 ? value : estimateMul(value, widePower(logOfPoint(z, 1), cdd(this.skipped), 1));
  }
}
