// ₂F₁ in doubles for fixed parameters: the map of its regions. Each table is built when a point first needs it.
import { better, cdd, cddDiv, cddMul, cddNeg, cddShift, cddSqrt, cddSub, divide } from "@argand/complex-core/kernel";
import { estimate, estimateMul, hypergeometricSeriesDD, isAccurate, modulus } from "@argand/complex-core/kernel";
import { NO_ESTIMATE, roundEstimate, sizeOf, TOLERANCE } from "@argand/complex-core/kernel";
import type { ComplexDD, Estimate, EstimateDD } from "@argand/complex-core/kernel";
import { logMissedPart } from "../engine/large-lower.js";
import { widePower } from "../factors.js";
import { degreeOf, oneMinus } from "../parameters.js";
import { CoefficientTable } from "../tables/coefficient-table.js";
import { hypergeometricSource, hypergeometricTable } from "../tables/hypergeometric.js";
import { conformalTable } from "./conformal.js";
import { Connection } from "./connection.js";
import { logDifference, logOfPoint, logOfRest, mirror, type Point } from "./point.js";

// The Maclaurin series has the cheapest coefficients, and up to here not many more of them.
const MACLAURIN_RADIUS = 0.4;

/** Up to this |w|, the conformal series is quicker than the powers and two series of a connection formula. */
export const CONFORMAL_RADIUS = 0.45;

/** The series of a connection formula cancel by about e^|ct|. Past this |ct| a slow conformal series is the better. */
export const CONNECTION_REACH = 5;

// Below this Re(c − a − b), the coefficients in w grow enough to cancel on the left of the plane.
const EULER_EXCESS = -0.75;

// No series is tried at a variable larger than this.
const SLOWEST_RATIO = 0.93;

// The expansion for large c has a least term of about e^−|c/z|.
const LARGE_C_REACH = 42;

/** A search for a better method stops here, which leaves a margin for the factors that the value will meet. */
export const GOOD_ENOUGH = 0.6 * TOLERANCE;

export class Gauss {
  /** The degree of the polynomial, or ∞. */
  readonly degree: number;
  /** Whether it is a polynomial times (1 − z)^(c − a − b). */
  readonly isEulerPolynomial: boolean;
  /** c − a − b */
  readonly excess: ComplexDD;
  readonly sizeOfC: number;
  /** Whether the singularity at 1 is so strong that the conformal series is better without it. */
  readonly prefersEuler: boolean;
  private readonly hasLargeC: boolean;
  private keptMaclaurin: CoefficientTable | undefined = undefined;
  private keptConformal: CoefficientTable | undefined = undefined;
  private keptLargeC: CoefficientTable | undefined = undefined;
  private keptEuler: Gauss | undefined = undefined;
  private readonly connections: (Connection | undefined)[] = [undefined, undefined, undefined, undefined];

  /** The series must not meet a pole. The parameters are swapped if need be, so that Re a ≤ Re b. */
  static of(a: ComplexDD, b: ComplexDD, c: ComplexDD): Gauss {
    return a.re <= b.re ? new Gauss(a, b, c) : new Gauss(b, a, c);
  }

  private constructor(
    readonly a: ComplexDD,
    readonly b: ComplexDD,
    readonly c: ComplexDD,
  ) {
    this.degree = degreeOf([a, b]);
    this.isEulerPolynomial = this.degree === Infinity && degreeOf([cddSub(c, a), cddSub(c, b)]) < Infinity;
    this.excess = cddSub(cddSub(c, a), b);
    this.sizeOfC = modulus(c.re, c.im);
    this.prefersEuler = this.excess.re < EULER_EXCESS;
    this.hasLargeC = c.re > 0 && this.sizeOfC > 4 * Math.max(modulus(a.re, a.im), modulus(b.re, b.im));
  }

  get maclaurin(): CoefficientTable {
    return (this.keptMaclaurin ??= hypergeometricTable([this.a, this.b], [this.c]));
  }

  get conformal(): CoefficientTable {
    return (this.keptConformal ??= conformalTable(this.a, this.b, this.c));
  }

  /** F(c − a, c − b; c; z), which is F over (1 − z)^(c − a − b). */
  get euler(): Gauss {
    return (this.keptEuler ??= Gauss.of(cddSub(this.c, this.a), cddSub(this.c, this.b), this.c));
  }

  /** The formula in 1 − z or, if reflected, in 1 − 1/z. It needs Re(c − a − b) ≥ 0. */
  aroundOne(isReflected: boolean): Connection {
    return (this.connections[+isReflected] ??= this.connect(true, isReflected));
  }

  /** The formula in 1/(1 − z) or, if reflected, in 1/z. */
  aroundInfinity(isReflected: boolean): Connection {
    return (this.connections[2 + +isReflected] ??= this.connect(false, isReflected));
  }

  private connect(isAroundOne: boolean, isReflected: boolean): Connection {
    const { a, b, c } = this;
    // Pfaff's transformation exchanges 1 and ∞, and b and c − b.
    const [partner, pMoved] = isAroundOne ? [b, cddSub(c, b)] : [cddSub(c, b), b];
    const [q, qMoved] = isReflected ? [oneMinus(cddSub(c, a)), oneMinus(partner)] : [partner, cddSub(c, a)];
    return new Connection({ p: a, q, s: cddSub(pMoved, a), pMoved, qMoved, isReflected }, c);
  }

  /** The product with (1 − z)^(c − a − b). */
  private timesEuler(value: Estimate, z: Point): Estimate {
    return estimateMul(value, widePower(logOfRest(z), this.excess, 1));
  }

  private nearOne(z: Point, isReflected: boolean): Estimate {
    const log = logOfRest(z);
    const plan = this.excess.re < 0 ? this.euler : this;
    const connection = plan.aroundOne(isReflected);
    let value: Estimate;
    if (isReflected) {
      const t = divide({ re: -z.rest, im: z.im }, z);
      const logZ = logOfPoint(z, 1);
      value = estimateMul(connection.at(t.re, t.im, logDifference(log, logZ), 1), widePower(logZ, plan.a, -1));
    } else {
      value = connection.at(z.rest, -z.im, log, 1);
    }
    return plan === this ? value : this.timesEuler(value, z);
  }

  private nearInfinity(z: Point, isReflected: boolean): Estimate {
    const log = isReflected ? logOfPoint(z, -1) : logOfRest(z);
    const x = isReflected ? z.re : z.rest;
    const y = isReflected ? z.im : -z.im;
    const norm = x * x + y * y;
    // Where the norm overflows, t = 0 is right to double precision.
    const value = this.aroundInfinity(isReflected).at(x / norm, -y / norm, log, -1);
    return estimateMul(value, widePower(log, this.a, -1));
  }

  private byLargeC(z: Point): Estimate {
    const { a, b, c } = this;
    this.keptLargeC ??= new CoefficientTable({
      ...hypergeometricSource([a, b], [c], false),
      growth: (n) => (modulus(a.re + n, a.im) * modulus(b.re + n, b.im)) / ((n + 1) * modulus(c.re + n, c.im)),
    });
    const { re, im, error } = this.keptLargeC.sum(z.re, z.im);
    return estimate(
      re,
      im,
      (2 * error + Math.exp(logMissedPart(sizeOf(a) + sizeOf(b), c, z.re, z.im))) / modulus(re, im),
    );
  }

  /** By the one method that suits the region, for finite z other than 1. */
  quick(z: Point): Estimate {
    const { re: x, im: y, rest } = z;
    if (this.degree < Infinity) return this.maclaurin.at(x, y);
    if (this.isEulerPolynomial) return this.timesEuler(this.euler.quick(z), z);
    const radius = modulus(x, y);
    if (radius < MACLAURIN_RADIUS) return this.maclaurin.at(x, y);
    if (this.hasLargeC && this.sizeOfC > LARGE_C_REACH * radius) {
      const value = this.byLargeC(z);
      if (isAccurate(value)) return value;
    }

    // w = z/(1 + √(1 − z))², whose divisor is 2 − z + 2√(1 − z).
    const distance = modulus(rest, y);
    const major = Math.sqrt(0.5 * (distance + Math.abs(rest)));
    const minor = (0.5 * Math.abs(y)) / major;
    const divisorRe = 1 + rest + 2 * (rest < 0 ? minor : major);
    const divisorIm = -y - 2 * Math.sign(y) * (rest < 0 ? major : minor);
    const norm = divisorRe * divisorRe + divisorIm * divisorIm;
    const ratio = rest < 0 && y === 0 ? 1 : radius / Math.sqrt(norm);
    const other = Math.min(distance, 1 / radius);
    const isCancelling = other * this.sizeOfC > CONNECTION_REACH && ratio < SLOWEST_RATIO;
    if (radius < 1e9 && (ratio < CONFORMAL_RADIUS || ratio < other || isCancelling)) {
      const table = this.prefersEuler ? this.euler.conformal : this.conformal;
      const sum = table.at((x * divisorRe + y * divisorIm) / norm, (y * divisorRe - x * divisorIm) / norm);
      return this.prefersEuler ? this.timesEuler(sum, z) : sum;
    }
    return other === distance ? this.nearOne(z, false) : this.nearInfinity(z, true);
  }

  /** The conformal series in double-double. */
  precise(z: Point): EstimateDD {
    const divisor = cddShift(cddSqrt(mirror(z)), 1);
    const w = cddDiv(z, cddMul(divisor, divisor));
    const isNear = modulus(w.re, w.im) < SLOWEST_RATIO;
    return isNear ? this.conformal.compensated(w) : { value: cdd(NaN, NaN), exponent: 0, error: Infinity };
  }

  private bySeriesDD(z: ComplexDD): Estimate {
    const converges = this.degree < Infinity || modulus(z.re, z.im) < SLOWEST_RATIO;
    return converges ? roundEstimate(hypergeometricSeriesDD([this.a, this.b], [this.c, cdd(1)], z)) : NO_ESTIMATE;
  }

  /** Pfaff's transformation (DLMF 15.8.1), on parameter `a`. */
  private byPfaffDD(z: Point): Estimate {
    const { a, b, c } = this;
    const sum = Gauss.of(a, cddSub(c, b), c).bySeriesDD(cddNeg(cddDiv(z, mirror(z))));
    return estimateMul(sum, widePower(logOfRest(z), a, -1));
  }

  /** By whichever of all the methods succeeds, the cheapest first. */
  thorough(z: Point): Estimate {
    let best = this.quick(z);
    if (best.error < GOOD_ENOUGH) return best;
    const radius = modulus(z.re, z.im);
    const distance = modulus(z.rest, z.im);
    const isModerate = radius > 1e-100 && radius < 1e100 && distance > 1e-100;

    const methods: [applies: boolean, method: () => Estimate][] = [
      [this.degree < Infinity, () => this.bySeriesDD(z)],
      [this.isEulerPolynomial, () => this.timesEuler(this.euler.thorough(z), z)],
      [radius * SLOWEST_RATIO > 1, () => this.nearInfinity(z, true)],
      [distance * SLOWEST_RATIO > 1, () => this.nearInfinity(z, false)],
      [distance < SLOWEST_RATIO, () => this.nearOne(z, false)],
      [distance < SLOWEST_RATIO * radius, () => this.nearOne(z, true)],
      [isModerate, () => roundEstimate(this.precise(z))],
      [isModerate, () => this.timesEuler(roundEstimate(this.euler.precise(z)), z)],
      [this.degree === Infinity, () => this.bySeriesDD(z)],
      [isModerate, () => this.timesEuler(this.euler.bySeriesDD(z), z)],
      [isModerate, () => this.byPfaffDD(z)],
      [isModerate, () => this.timesEuler(this.euler.byPfaffDD(z), z)],
    ];
    for (const [applies, method] of methods) {
      if (applies) best = better(best, method());
      if (best.error < GOOD_ENOUGH) break;
    }
    return best;
  }
}
