// Truncated power series with real fixed-point coefficients. The correction matrices are little else than their products.
import { Ball, type Precision } from "@argand/complex-core/kernel";

export type Series = readonly bigint[];

export class FixedPointSeries {
  private readonly shift: bigint;

  constructor(
    readonly precision: Precision,
    readonly length: number,
  ) {
    this.shift = BigInt(precision.bits);
  }

  fixed(x: Ball): bigint {
    return x.re << (x.twos + this.shift);
  }

  ball(x: bigint): Ball {
    return Ball.fromFixed(this.precision, x, 0n, -this.shift, 0, true);
  }

  of(coefficients: readonly Ball[]): Series {
    return Array.from({ length: this.length }, (_, i) => (i < coefficients.length ? this.fixed(coefficients[i]) : 0n));
  }

  /** ₂F₁(a, b; c; −w). */
  hypergeometric(a: Ball, b: Ball, c: number): Series {
    const terms = [Ball.from(this.precision, 1)];
    for (let i = 0; i + 1 < this.length; i++) {
      terms.push(
        terms[i]
          .mul(a.add(i))
          .mul(b.add(i))
          .div(-(c + i) * (i + 1)),
      );
    }
    return this.of(terms);
  }

  /** x·a + y·b. */
  combine(x: Ball, a: Series, y = x.mul(0), b = a): Series {
    const [left, right] = [this.fixed(x), this.fixed(y)];
    this.precision.spend(2 * a.length);
    return a.map((term, i) => (left * term + right * b[i]) >> this.shift);
  }

  /** Adds a·b·w^offset to `total`, whose unit is the square of theirs. */
  accumulate(total: bigint[], a: Series, b: Series, offset: number): void {
    const count = total.length - offset;
    this.precision.spend((count * count) / 2);
    for (let i = 0; i < Math.min(count, a.length); i++) {
      const factor = a[i];
      if (factor !== 0n) for (let j = 0; i + j < count; j++) total[offset + i + j] += factor * b[j];
    }
  }

  rounded(total: Series): bigint[] {
    return total.map((x) => x >> this.shift);
  }

  multiply(a: Series, b: Series): Series {
    const total = a.map(() => 0n);
    this.accumulate(total, a, b, 0);
    return this.rounded(total);
  }

  inverse(a: Series): Series {
    const result = [(1n << (2n * this.shift)) / a[0]];
    for (let i = 1; i < a.length; i++) result.push(-result.reduce((total, x, j) => total + x * a[i - j], 0n) / a[0]);
    return result;
  }
}
