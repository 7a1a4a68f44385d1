// The expansion of one p_n to one order: the map of its regions, and its coefficients.
import { Ball, ballLn2, ballLog, ballPi, ballSqrt, type Exact, type Precision } from "@argand/complex-core/kernel";
import { Corrections, type CorrectionSize } from "./corrections.js";
import type { Equilibrium } from "./equilibrium.js";
import { disk, HARD, SOFT, type End } from "./jumps.js";
import { localVector, outerVector, pointAt, type Point } from "./parametrices.js";
import type { LaguerreTypeCoefficients } from "./types.js";

// R's Taylor series serve within this fraction of a disk's radius, and only where |ζ| < 1.
const LOG2_CENTRAL = -6;

/** A result with log₂ of its relative truncation error. */
export interface Truncated<T> {
  readonly value: T;
  readonly error: number;
  /** The bits that cancel in the value, as they do next to a zero. */
  readonly lost?: number;
}

/** Where a point lies. */
export interface Place {
  /** The nearer end, and the distance outwards from it. */
  readonly end: End;
  readonly w: Ball;
  readonly region: "central" | "disk" | "outer";
  /** log₂ of a rough |ζ|, counted from that end. */
  readonly log2Phase: number;
}

export class Regions {
  readonly soft: ReturnType<typeof disk>;
  readonly hard: ReturnType<typeof disk>;

  constructor(readonly equilibrium: Equilibrium) {
    [this.soft, this.hard] = [SOFT, HARD].map((end) => disk(equilibrium, end));
  }

  locate(z: Ball): Place {
    const [soft, hard] = [SOFT, HARD].map((end): Place => {
      const { radius, slope } = end === SOFT ? this.soft : this.hard;
      const w = end === SOFT ? z.sub(1) : z.neg();
      const depth = w.log2Abs - Math.log2(radius);
      const log2Phase = Math.log2(this.equilibrium.n * slope) + (end.power / 2) * w.log2Abs;
      return {
        end,
        w,
        log2Phase,
        region: depth >= 0 ? "outer" : depth < LOG2_CENTRAL && log2Phase < 0 ? "central" : "disk",
      };
    });
    return hard.region !== "outer" || (soft.region === "outer" && hard.log2Phase < soft.log2Phase) ? hard : soft;
  }
}

/** The Taylor coefficients of R that give `bits` bits wherever they are used. */
export function centralTerms(bits: number): number {
  return Math.ceil(bits / -LOG2_CENTRAL) + 1;
}

/** The bits that cancel in R's local form to this order, where |ζ| is 2^log2Phase. */
export function localLoss(order: number, log2Phase: number): number {
  return order * Math.max(0, Math.log2(order + 1) - log2Phase);
}

function total(terms: readonly (readonly Ball[])[]): Ball[] {
  return terms.reduce<Ball[]>((sum, term) => term.map((x, entry) => x.add(sum[entry] ?? 0)), []);
}

function log2Norm(entries: readonly Ball[]): number {
  return Math.max(...entries.map((x) => x.log2Abs));
}

export class Expansion {
  readonly corrections: Corrections;
  private readonly equilibrium: Equilibrium;
  private readonly precision: Precision;

  constructor(
    readonly regions: Regions,
    readonly alpha: Exact,
    size: CorrectionSize,
  ) {
    this.equilibrium = regions.equilibrium;
    this.precision = this.equilibrium.b.precision;
    this.corrections = new Corrections(this.equilibrium, Ball.from(this.precision, alpha), size);
  }

  /** The last term stands for the tail, unless it is small by chance beside the one before it. */
  private tail(terms: readonly (readonly Ball[])[]): number {
    const [before, last] = [terms.at(-2) ?? [], terms[terms.length - 1]].map(log2Norm);
    return Math.max(last, before - Math.log2(16 * this.equilibrium.n));
  }

  /** Whether the wave from the other side of the support counts: between the Stokes lines from the ends, and not far up. */
  private isInLens({ tau }: Point): boolean {
    const { equilibrium, precision } = this;
    const { re: rho, im: psi } = tau.scaled(1).toComplex();
    const phase = equilibrium.phase(rho, psi);
    const isBetween = phase.im < 0 && phase.im > -Math.PI && phase.re * equilibrium.n > -precision.bits;
    return isBetween && (rho < 1e-9 || equilibrium.fallsUpTo(rho, psi));
  }

  /**
   * p_n(bz) over `normalisation` and, if R has two rows, a multiple of p_(n−1), as `entries`·e^exponent. It needs
   * Im z ≥ 0. The error is that of the first entry.
   */
  at(z: Ball): Truncated<{ entries: Ball[]; exponent: Ball; halfField: Ball }> {
    const { equilibrium, corrections, precision, alpha } = this;
    const { end, w, region } = this.regions.locate(z);
    // The local forms are 0/0 at the ends, where a step too short to matter avoids that.
    const least = -precision.bits - 2 * Math.log2(equilibrium.n);
    const offset =
      region === "outer" ? z.sub(1) : w.log2Abs > least ? w : Ball.from(precision, 1).scaled(Math.floor(least));
    const wide = precision.raised(-1.5 * offset.log2Abs);
    const point = pointAt(equilibrium, region === "outer" ? SOFT : end, Ball.from(wide, offset));
    const { entries, exponent } =
      region === "outer" ? outerVector(point, alpha, this.isInLens(point)) : localVector(point, alpha, equilibrium.n);
    const terms =
      region === "outer"
        ? corrections.outer(end, w)
        : region === "disk"
          ? corrections.local(end, w, point.tau, point.zeta)
          : corrections.central(end, w);
    const r = total(terms);
    const values = [0, 2].slice(0, r.length / 2).map((row) => r[row].mul(entries[0]).add(r[row + 1].mul(entries[1])));
    const lost = log2Norm(entries) - values[0].log2Abs;
    return { value: { entries: values, exponent, halfField: point.halfField }, error: this.tail(terms) + lost, lost };
  }

  /** b^(−(α+1)/2)·√(2/(π(1 + 4U₁₂))), where U is R's coefficient of 1/z (4.5). Its logarithm. */
  logNormalisation(): Truncated<Ball> {
    const terms = this.corrections.atInfinity(1);
    const divisor = total(terms)[1].scaled(2).add(1);
    const root = ballSqrt(divisor.mul(ballPi(this.precision)).scaled(-1).withSide(1));
    const value = ballLog(root)
      .add(ballLog(this.equilibrium.b).mul(this.alpha.add(1)).scaled(-1))
      .neg();
    return { value, error: this.tail(terms) + 2 - divisor.log2Abs };
  }

  /** (4.5) and §4.6. R must have both rows. */
  coefficients(): Truncated<LaguerreTypeCoefficients<Ball>> {
    const { equilibrium, alpha, precision } = this;
    const { b, c, n } = equilibrium;
    const [first, second] = [this.corrections.atInfinity(1), this.corrections.atInfinity(2)];
    const [[u11, u12, u21], [, v12]] = [total(first), total(second)];
    const [upper, lower] = [u12, u21].map((u) => u.scaled(2).add(1));
    const drift = v12.scaled(2).add(u11).add(u12.mul(alpha)).add(alpha.add(2).scaled(-2)).div(upper);
    const normalisation = this.logNormalisation();
    const logLeading = normalisation.value
      .add(c[0].scaled(-1))
      .add(ballLn2(precision).mul(alpha.add(2 * n)))
      .sub(ballLog(b).mul(n));
    const value = {
      alpha: drift.add(u11).sub(alpha.scaled(-2)).mul(b),
      beta: upper.mul(lower).mul(b.square()).scaled(-4),
      logLeading,
    };
    const error =
      Math.max(this.tail(first), this.tail(second)) +
      3 +
      Math.max(alpha.log2Abs, 0) -
      Math.min(upper.log2Abs, lower.log2Abs, 0);
    return { value, error: Math.max(error, normalisation.error - logLeading.log2Abs) };
  }
}
