// The second rung: Thompson and Barnett's choice among the series and Steed's fractions, in double-double arithmetic.
import { cdd, cddDiv, cddShift, cddSqrt, DD_ROUNDOFF, isNegative, modulus, sizeOf } from "@argand/complex-core/kernel";
import { statistics, type ComplexDD, type EstimateDD } from "@argand/complex-core/kernel";
import { NO_WIDE_ESTIMATE, wideAdd, wideEstimate, wideMul, wideScale } from "../wide-arithmetic.js";
import { Constants } from "./constants.js";
import { firstFraction, secondFraction } from "./continued-fractions.js";
import { recur, recurrenceSteps } from "./recurrence.js";
import { directionOf, type Direction, type Pair, type Solution } from "./wave.js";
import { asymptoticSeries, NO_PAIR, regularSeries } from "./wide-series.js";

type WidePair = Pair<EstimateDD>;

// Between these sizes no product of two arguments leaves the range of the arithmetic.
const LEAST_SIZE = 1e-50;
const GREATEST_SIZE = 1e14;

// A pair this good makes no other method worth trying.
const AMPLE = 1e-19;

// Nor one this good the recurrence from above, which may take this many steps.
const ENOUGH = 1e-15;
const MAX_DESCENT = 1e5;

// Beyond this real ρ, Steed's method is quicker than a series that may cancel too much.
const STEED_RADIUS = 15;

function errorOf([value, slope]: WidePair): number {
  return Math.max(value.error, slope.error);
}

/** The first pair if it is ample, and else the better of the two. */
function orElse(first: WidePair, second: () => WidePair): WidePair {
  if (errorOf(first) < AMPLE) return first;
  const other = second();
  return errorOf(first) < errorOf(other) || Number.isNaN(errorOf(other)) ? first : other;
}

function inverse({ value, exponent, error }: EstimateDD): EstimateDD {
  // The inverse of a value that may be zero may be of any size, which a relative error cannot say.
  if (!(error < 0.01)) return NO_WIDE_ESTIMATE;
  return wideEstimate(cddDiv(cdd(1), value), error + 2 * DD_ROUNDOFF, -exponent);
}

function part({ value, exponent, error }: EstimateDD, which: "re" | "im"): EstimateDD {
  const real = { re: value[which], reLo: which === "re" ? value.reLo : value.imLo, im: 0, imLo: 0 };
  return wideEstimate(real, (error * sizeOf(value)) / Math.abs(real.re), exponent);
}

function mapPair([value, slope]: WidePair, f: (x: EstimateDD) => EstimateDD): WidePair {
  return [f(value), f(slope)];
}

/** u + weight·v */
export function combine(u: WidePair, weight: ComplexDD, v: WidePair): WidePair {
  return [wideAdd(u[0], wideScale(v[0], weight)), wideAdd(u[1], wideScale(v[1], weight))];
}

/** The solutions at one point, each found when it is first needed. */
export class WideSolutions {
  /** The H that is on its principal branch with room to spare, and usually the smaller one. */
  readonly omega: Direction;
  /** Whether l, η and ρ > 0 are real. */
  readonly isReal: boolean;
  private readonly rho: ComplexDD;
  private readonly isInRange: boolean;
  private knownRegular: WidePair | undefined = undefined;
  private knownFar: WidePair | undefined = undefined;
  private knownRatio: EstimateDD | undefined = undefined;

  constructor(
    private readonly constants: Constants,
    x: number,
    y: number,
  ) {
    statistics.doubleDoubleCalls++;
    this.isReal = constants.isReal && y === 0 && x > 0;
    this.omega = isNegative(y) && !this.isReal ? -1 : 1;
    this.rho = cdd(x, y);
    const radius = modulus(x, y);
    this.isInRange = radius > LEAST_SIZE && radius + sizeOf(constants.l) + sizeOf(constants.eta) < GREATEST_SIZE;
  }

  private get far(): WidePair {
    return (this.knownFar ??= asymptoticSeries(this.constants, this.omega, this.rho));
  }

  private get irregularRatio(): EstimateDD {
    return (this.knownRatio ??= secondFraction(this.constants, this.omega, this.rho));
  }

  private regularFromFar(): WidePair {
    const { constants, far, omega, rho } = this;
    if (this.isReal) return mapPair(far, (h) => part(h, "im"));
    if (rho.re < 0 || !(errorOf(far) < 1)) return NO_PAIR;
    const difference = combine(far, cdd(-1), asymptoticSeries(constants, omega > 0 ? -1 : 1, rho));
    return mapPair(difference, (h) => wideScale(h, cdd(0, -0.5 * omega)));
  }

  /** With f = F′/F and p + iq = H⁺′/H⁺, the Wronskian gives F² = q/|f − p − iq|². */
  private regularBySteed(): WidePair {
    if (!this.isReal || !(this.constants.l.re > -1) || !(this.irregularRatio.error < 1)) return NO_PAIR;
    const { ratio, sign } = firstFraction(this.constants, this.rho.re);
    const gap = wideAdd(ratio, wideScale(this.irregularRatio, cdd(-1)));
    const { value, exponent, error } = part(inverse(gap), "im");
    if (exponent !== 0 || !(value.re > 0)) return NO_PAIR;
    // The error of the gap is nearly all in f, and so hardly touches q.
    const size = wideEstimate(cddSqrt(value), Math.min(error, 2 * gap.error + part(this.irregularRatio, "im").error));
    const f = wideScale(size, cdd(sign));
    return [f, wideMul(f, ratio)];
  }

  /** The series at an order so high that it hardly cancels, and the recurrence down from there. */
  private regularFromAbove(): WidePair {
    const { constants, rho } = this;
    const { l, eta } = constants;
    // The series loses about e^((ρ² + 4|ηρ|)/2l), or under repulsion e^(ρ²/2l), and its terms reach e^(ηρ/l).
    const radius = sizeOf(rho);
    const order = radius * (radius / 50 + sizeOf(eta) / (this.isReal && eta.re > 0 ? 300 : 12));
    const count = Math.ceil(Math.max(order, sizeOf(l)) - l.re);
    if (!(count > 0 && count <= MAX_DESCENT)) return NO_PAIR;
    const start = regularSeries(new Constants(cddShift(l, count), eta), rho);
    return errorOf(start) < 1 ? recur(start, recurrenceSteps(constants, rho, count), -1)[0] : NO_PAIR;
  }

  private get regular(): WidePair {
    if (this.knownRegular) return this.knownRegular;
    const methods = [(): WidePair => regularSeries(this.constants, this.rho), (): WidePair => this.regularBySteed()];
    if (this.rho.re > STEED_RADIUS) methods.reverse();
    const quick = methods.reduce(orElse, this.regularFromFar());
    return (this.knownRegular = errorOf(quick) < ENOUGH ? quick : orElse(quick, () => this.regularFromAbove()));
  }

  /** H^ω = 1/(F′ − F·H′/H), by the Wronskian. */
  private irregularByWronskian(): WidePair {
    const [f, slope] = this.regular;
    if (!(f.error < 1)) return NO_PAIR;
    const h = inverse(wideAdd(slope, wideScale(wideMul(f, this.irregularRatio), cdd(-1))));
    return [h, wideMul(h, this.irregularRatio)];
  }

  pair(solution: Solution): WidePair {
    if (!this.isInRange) return NO_PAIR;
    if (solution === "F") return this.isReal ? mapPair(this.regular, (f) => part(f, "re")) : this.regular;
    const wanted = directionOf(solution);
    const h = orElse(this.far, () => this.irregularByWronskian());
    if (wanted === this.omega) return h;
    if (wanted === 0 && this.isReal) return mapPair(h, (value) => part(value, "re"));
    const other = wanted !== 0 && this.rho.re >= 0 ? asymptoticSeries(this.constants, wanted, this.rho) : NO_PAIR;
    return orElse(other, () => combine(h, cdd(0, wanted - this.omega), this.regular));
  }
}
