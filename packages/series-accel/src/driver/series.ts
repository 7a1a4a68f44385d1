import { asTerm, log2Sum, unfolded, type Arithmetic, type Scalar, type Term } from "../arithmetic/arithmetic.js";

// A term that falls this close to the rounding of the one before it is a zero in disguise, such as sin(kπ/2) in doubles.
const ZERO_MARGIN_BITS = 8;

// So many zeros in a row, and as many as there were terms before them, end a series.
const FINAL_ZEROS = 64;

export interface Source<T> {
  readonly term: (index: number) => Term<T>;
  /** What decides whether a term counts as zero, if not the term itself. */
  readonly mark?: (index: number) => Term<T>;
  /** Whether the method sees the series without its zeros. */
  readonly skipsZeros: boolean;
}

/** The terms a₀, a₁, … that a method sees, and their partial sums. */
export class Series<T extends Scalar<T>> {
  /** How many of the source's terms have been looked at. */
  scanned = 0;
  /** The sum of the first n terms. */
  readonly sum: (n: number) => T;
  private lastSize = -Infinity;
  private zeros = 0;
  private longestGap = 0;

  /** A twin passes the `indices` of its original, so that both skip the same terms. */
  constructor(
    readonly arithmetic: Arithmetic<T>,
    private readonly source: Source<T>,
    readonly indices: number[] = [],
  ) {
    this.sum = unfolded((n, sums) => (n === 0 ? arithmetic.from(0) : sums[n - 1].add(this.term(n - 1).value)));
  }

  /** Whether the last terms are zeros, and so many that no others are expected. */
  get hasEnded(): boolean {
    return this.zeros >= Math.max(FINAL_ZEROS, this.scanned / 2);
  }

  /** The same, for a call that may read no further. */
  get seemsEnded(): boolean {
    return this.zeros > Math.max(this.longestGap, 1);
  }

  /** Reads on until there are `count` terms, the series ends or `most` are scanned. Returns how many of them there are. */
  extend(count: number, most: number, stopsAtEnd = true): number {
    const { term, mark = term, skipsZeros } = this.source;
    const isShort = (): boolean => this.indices.length < count || (stopsAtEnd && this.zeros > 8);
    while (isShort() && this.scanned < most && !(stopsAtEnd && this.hasEnded)) {
      const size = mark(this.scanned).log2Abs;
      const isZero = size <= this.lastSize - this.arithmetic.termBits + ZERO_MARGIN_BITS;
      if (!isZero || !skipsZeros) this.indices.push(this.scanned);
      if (!isZero && this.lastSize > -Infinity) this.longestGap = Math.max(this.longestGap, this.zeros);
      if (!isZero) this.lastSize = size;
      this.zeros = isZero ? this.zeros + 1 : 0;
      this.scanned++;
    }
    return Math.min(count, this.indices.length);
  }

  /** a_j. It takes in the skipped terms before it, which need not be exactly zero. */
  term(j: number): Term<T> {
    let term = this.source.term(this.indices[j]);
    for (let index = j === 0 ? 0 : this.indices[j - 1] + 1; index < this.indices[j]; index++) {
      const skipped = this.source.term(index);
      if (skipped.log2Abs > -Infinity) term = asTerm(term.value.add(skipped.value));
    }
    return term;
  }

  /** The plain sum of the source's first `count` terms. */
  total(count: number): T {
    let total = this.arithmetic.from(0);
    for (let index = 0; index < count; index++) total = total.add(this.source.term(index).value);
    return total;
  }

  /** log₂ of the error that independent roundings of the first n terms leave in their sum. */
  noise(n: number): number {
    let squares = -Infinity;
    for (let j = 0; j < n; j++) squares = log2Sum(squares, 2 * this.source.term(this.indices[j]).log2Abs);
    return squares / 2 - this.arithmetic.termBits + 1;
  }
}
