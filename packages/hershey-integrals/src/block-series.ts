// A series whose parameters never change, summed by rectangular splitting (Paterson and Stockmeyer; Smith). A block of
// terms has integer coefficients over one denominator, which are kept, and the powers of z serve every block.
import { Ball, ballSeries, Exact, exp2, log2Modulus, type Precision } from "@argand/complex-core/kernel";

interface Block {
  /** Of the block's terms and then of the next block's first, in units of this block's first. */
  readonly coefficients: readonly bigint[];
  /** log₂ of the coefficient of the next block's first term, in units of the series' first. */
  readonly endSize: number;
  /** The bits that the longest coefficient takes. */
  readonly length: number;
}

const BLOCK_TERMS = 16;

// Beyond these, the long product at the end of each block costs more than summing term by term.
const MAX_BLOCKS = 110;
const MAX_BITS = 3000;

// Room for the roundings of the powers and blocks: fewer than 8 for each pair of terms.
const SPARE_BITS = 28;

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? a : greatestCommonDivisor(b, a % b);
}

/**
 * Σ z^k·Π(a)_k/Π(b)_k, as for {@link ballSeries}. The parameters are positive multiples of ¼, and no coefficient exceeds 1.
 * The ratio of coefficients must fall with k or, for |z| ≤ 0.8 only, stay under 1.
 */
export class BlockSeries {
  private readonly blocks: Block[] = [];

  constructor(
    private readonly upper: readonly number[],
    private readonly lower: readonly number[],
  ) {}

  sum(precision: Precision, z: Exact | Ball): Ball {
    const bits = precision.bits + SPARE_BITS;
    const size = z.log2Abs;
    const plan = bits < MAX_BITS && size > -bits / BLOCK_TERMS ? this.plan(size, precision.bits + 4) : undefined;
    if (!plan) return ballSeries(precision, this.upper.map(Exact.from), this.lower.map(Exact.from), z);
    const { count, peak } = plan;
    precision.spend(BLOCK_TERMS * (4 + count));

    const point = z instanceof Ball ? z : Ball.from(precision.withBits(bits), z);
    if (!(point.accurateBits > SPARE_BITS)) return Ball.unknown(precision);
    // Both parts of a power share one integer, which halves the number of operations.
    const width = Math.ceil(bits + BLOCK_TERMS * Math.max(size, 0) + this.blocks[count - 1].length + 24);
    const shift = BigInt(point.isReal ? 0 : width);
    const unit = BigInt(bits);
    const powers: bigint[] = [];
    let powerRe = 1n << unit;
    let powerIm = 0n;
    for (let j = 0; j < BLOCK_TERMS; j++) {
      powers.push(powerRe + (powerIm << shift));
      const next = (powerRe * point.re - powerIm * point.im) << point.twos;
      powerIm = (powerRe * point.im + powerIm * point.re) << point.twos;
      powerRe = next;
    }

    let re = 0n;
    let im = 0n;
    for (let b = count - 1; b >= 0; b--) {
      const { coefficients } = this.blocks[b];
      let packed = 0n;
      for (let j = 0; j < BLOCK_TERMS; j++) packed += coefficients[j] * powers[j];
      const blockRe = point.isReal ? packed : BigInt.asIntN(width, packed);
      const carry = coefficients[BLOCK_TERMS];
      const next = (blockRe + ((re * powerRe - im * powerIm) >> unit) * carry) / coefficients[0];
      im = (((packed - blockRe) >> shift) + ((re * powerIm + im * powerRe) >> unit) * carry) / coefficients[0];
      re = next;
    }
    // Term k carries k times the relative error of z, and about as many roundings.
    const terms = count * BLOCK_TERMS;
    const roundings = terms * terms * (8 + exp2(bits - point.accurateBits));
    // The tail is under 16 times its first term.
    const error = peak + Math.log2(roundings + exp2(SPARE_BITS));
    const dropped = Math.floor(error);
    const radius = exp2(error - dropped) + 2;
    return Ball.fromFixed(
      precision,
      re >> BigInt(dropped),
      im >> BigInt(dropped),
      dropped - bits,
      radius,
      point.isReal,
    );
  }

  /** The blocks that bring the terms `bits` below the largest, and log₂ of a bound on that largest term. */
  private plan(size: number, bits: number): { count: number; peak: number } | undefined {
    const peak = this.peakSize(size);
    if (!(peak < MAX_BITS)) return undefined;
    for (let count = 1; count <= MAX_BLOCKS; count++) {
      const end = this.block(count - 1).endSize + count * BLOCK_TERMS * size;
      // Terms are also far under the peak on their way up to it, where they exceed 1 and k is under |z|.
      if (end < peak - bits && (end < 0 || count * BLOCK_TERMS > exp2(size))) return { count, peak };
    }
    return undefined;
  }

  private peakSize(size: number): number {
    const radius = exp2(size);
    let peak = 0;
    for (let k = 0; k < MAX_BLOCKS * BLOCK_TERMS; k++) {
      const ratio = (radius * product(this.upper, k)) / product(this.lower, k);
      if (ratio <= 1) return peak;
      peak += Math.log2(ratio);
    }
    return Infinity;
  }

  private block(index: number): Block {
    if (index < this.blocks.length) return this.blocks[index];
    let whole = [1n];
    for (let k = index * BLOCK_TERMS; k < (index + 1) * BLOCK_TERMS; k++) {
      const [above, below] = [this.upper, this.lower].map((list) => BigInt(64 * product(list, k)));
      whole = [...whole.map((coefficient) => coefficient * below), whole[whole.length - 1] * above];
    }
    const common = whole.reduce(greatestCommonDivisor);
    const coefficients = whole.map((coefficient) => coefficient / common);
    const length = log2Modulus(coefficients[0], 0n);
    const previous = this.blocks.at(-1);
    const endSize = (previous?.endSize ?? 0) + log2Modulus(coefficients[BLOCK_TERMS], 0n) - length;
    this.blocks.push({ coefficients, endSize, length: Math.max(length, previous?.length ?? 0) });
    return this.blocks[index];
  }
}

function product(parameters: readonly number[], k: number): number {
  let result = 1;
  for (const parameter of parameters) result *= parameter + k;
  return result;
}
