// pFq in doubles and double-doubles, for fixed parameters: the map of its regions.
import { better, cdd, cddDiv, cddSub, hypergeometricSeriesDD, NO_ESTIMATE } from "@argand/complex-core/kernel";
import { roundEstimate, sizeOf, statistics, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";
import { gammaRatio, widePower } from "../factors.js";
import { Gauss, GOOD_ENOUGH } from "../gauss/gauss.js";
import { logOfPoint, logOfRest, pointOf } from "../gauss/point.js";
import { degreeOf, oneMinus } from "../parameters.js";
import type { CoefficientTable } from "../tables/coefficient-table.js";
import { hypergeometricTable } from "../tables/hypergeometric.js";
import { sumResidues, type Residue } from "./residues.js";

type List = readonly ComplexDD[];

// The series of ₚ₊₁Fₚ is summed up to this modulus, and that in 1/z from its reciprocal on.
const DISC_RADIUS = 0.97;

export class Pfq {
  /** Whether it is a ₚ₊₁Fₚ that does not end. */
  readonly hasCut: boolean;
  private readonly gauss: Gauss | undefined;
  private keptPlain: CoefficientTable | undefined = undefined;
  private keptPrecise: CoefficientTable | undefined = undefined;
  private keptResidues: Residue[] | undefined = undefined;

  /** Nothing if the series meets a pole or diverges everywhere. */
  static of(upper: List, lower: List): Pfq | undefined {
    const degree = degreeOf(upper);
    const diverges = degree === Infinity && upper.length > lower.length + 1;
    return diverges || degreeOf(lower) < degree ? undefined : new Pfq(upper, lower);
  }

  private constructor(
    readonly upper: List,
    readonly lower: List,
  ) {
    this.hasCut = upper.length === lower.length + 1 && degreeOf(upper) === Infinity;
    this.gauss = this.hasCut && lower.length === 1 ? Gauss.of(upper[0], upper[1], lower[0]) : undefined;
  }

  get precise(): CoefficientTable {
    return (this.keptPrecise ??= hypergeometricTable(this.upper, this.lower, true));
  }

  private bySeries(z: ComplexDD): Estimate {
    const { upper, lower } = this;
    const plain = (this.keptPlain ??= hypergeometricTable(upper, lower)).at(z.re, z.im);
    if (plain.error < GOOD_ENOUGH) return plain;
    const compensated = better(plain, plain === NO_ESTIMATE ? plain : roundEstimate(this.precise.compensated(z)));
    if (compensated.error < GOOD_ENOUGH) return compensated;
    // This sum keeps no table, so its terms are not limited in range.
    statistics.doubleDoubleCalls++;
    return better(compensated, roundEstimate(hypergeometricSeriesDD(upper, [...lower, cdd(1)], z)));
  }

  /** DLMF 16.8.8. */
  private residues(): Residue[] {
    const { upper, lower } = this;
    return upper.map((a, index) => {
      const gaps = upper.filter((_, j) => j !== index).map((x) => cddSub(x, a));
      const rises = lower.map((b) => cddSub(b, a));
      return {
        weight: gammaRatio([...lower, ...gaps], [...upper.filter((_, j) => j !== index), ...rises]),
        exponent: a,
        series: Pfq.of([a, ...rises.map(oneMinus)], gaps.map(oneMinus)),
      };
    });
  }

  /** The value at a finite point. */
  at(z: ComplexDD): Estimate {
    const radius = sizeOf(z);
    if (!this.hasCut || (radius < DISC_RADIUS && !this.gauss && this.lower.length > 0)) return this.bySeries(z);
    const point = pointOf(z);
    // The low parts of z must not matter to 1 − z.
    if (Math.abs(point.rest) + Math.abs(z.im) < 1e-16) return NO_ESTIMATE;
    if (this.gauss) return this.gauss.thorough(point);
    if (this.lower.length === 0) return widePower(logOfRest(point), this.upper[0], -1);
    if (!(radius * DISC_RADIUS > 1 && radius < 1e100)) return NO_ESTIMATE;
    return sumResidues((this.keptResidues ??= this.residues()), cddDiv(cdd(1), z), logOfPoint(point, -1), -1);
  }
}
