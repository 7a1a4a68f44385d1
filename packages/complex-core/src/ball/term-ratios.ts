// The ratios of the terms of a hypergeometric series, exactly and in doubles.
import type { Complex } from "../complex.js";
import type { Exact } from "./exact.js";

/** A parameter as (re + i·im)/step, so that adding `step` to `re` adds 1. */
interface RisingFactor {
  re: bigint;
  readonly im: bigint;
  readonly step: bigint;
}

function risingFactor({ re, im, denominator, twos }: Exact): RisingFactor {
  const shift = BigInt(twos);
  return twos >= 0 ? { re: re << shift, im: im << shift, step: denominator } : { re, im, step: denominator << -shift };
}

/** Successive values of a polynomial in k, by differences once it has been given one more than its degree. */
class Progression {
  private readonly differences: bigint[] = [];

  constructor(private readonly degree: number) {}

  /** Takes the next value. */
  learn(value: bigint): void {
    const { differences } = this;
    let carried = value;
    for (let j = 0; j < differences.length; j++) {
      const older = differences[j];
      differences[j] = carried;
      carried -= older;
    }
    if (differences.length <= this.degree) differences.push(carried);
  }

  next(): bigint {
    const { differences } = this;
    for (let j = this.degree; j > 0; j--) differences[j - 1] += differences[j];
    return differences[0];
  }
}

/** The ratios of successive terms, as (re + i·im)/divisor·2^twos with integers that are polynomials in k. */
export class Ratios {
  re = 0n;
  im = 0n;
  divisor = 1n;
  readonly twos: number;
  private readonly above: RisingFactor[];
  private readonly below: RisingFactor[];
  private readonly aboveStart: bigint;
  private readonly belowStart: bigint;
  private readonly progressions: readonly Progression[];
  private lessons: number;

  constructor(
    upper: readonly Exact[],
    lower: readonly Exact[],
    private readonly z: Exact,
  ) {
    this.above = upper.map(risingFactor);
    this.below = lower.map(risingFactor);
    this.aboveStart = lower.reduce((product, b) => product * b.denominator, 1n);
    this.belowStart = upper.reduce((product, a) => product * a.denominator, z.denominator);
    const twosOf = (list: readonly Exact[]): number => list.reduce((sum, x) => sum + Math.min(x.twos, 0), 0);
    this.twos = z.twos + twosOf(upper) - twosOf(lower);
    // A complex denominator is made real by its conjugate.
    const conjugates = lower.filter((b) => !b.isReal).length;
    const degrees = [upper.length + conjugates, upper.length + conjugates, lower.length + conjugates];
    this.progressions = degrees.map((degree) => new Progression(degree));
    this.lessons = Math.max(...degrees) + 1;
  }

  /** Moves on to the next k. */
  advance(isReal: boolean): void {
    const { progressions, z } = this;
    if (this.lessons === 0) {
      this.re = progressions[0].next();
      if (!isReal) this.im = progressions[1].next();
      this.divisor = progressions[2].next();
      return;
    }
    this.lessons--;
    let re = z.re * this.aboveStart;
    let im = z.im * this.aboveStart;
    let divisor = this.belowStart;
    for (const a of this.above) {
      [re, im] = a.im === 0n ? [re * a.re, im * a.re] : [re * a.re - im * a.im, re * a.im + im * a.re];
      a.re += a.step;
    }
    for (const b of this.below) {
      if (b.im !== 0n) [re, im] = [re * b.re + im * b.im, im * b.re - re * b.im];
      divisor *= b.im === 0n ? b.re : b.re * b.re + b.im * b.im;
      b.re += b.step;
    }
    progressions[0].learn((this.re = re));
    progressions[1].learn((this.im = im));
    progressions[2].learn((this.divisor = divisor));
  }
}

/** Π|a + k|² in doubles. It is NaN where a factor has lost digits, or may leave the range. */
export function squaredProduct(parameters: readonly Complex[], k: number): number {
  let product = 1;
  for (let j = 0; j < parameters.length; j++) {
    const { re, im } = parameters[j];
    const norm = (re + k) * (re + k) + im * im;
    product *= norm > 1e-8 * (1 + k * k) && norm < 1e100 && product > 1e-100 && product < 1e100 ? norm : NaN;
  }
  return product;
}
