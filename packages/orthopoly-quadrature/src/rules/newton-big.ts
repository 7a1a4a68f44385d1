// The nodes by Newton's method on raw BigInts, kept to the right root by Sturm's count. The weights are 1/Σq_k(x)²,
// which keeps the tiniest relatively accurate.
import { absolute, Ball, bitLength, type Precision } from "@argand/complex-core/kernel";
import type { JacobiMatrix } from "./jacobi-matrix.js";

/** The monic recurrence in fixed point, with `bits` bits after the point. */
interface FixedRecurrence {
  readonly precision: Precision;
  readonly bits: number;
  readonly alpha: bigint[];
  /** β_k/s₍k−1₎, where step k is divided by s_k, a power of two next to √β₍k+1₎. */
  readonly beta: bigint[];
  /** The shift after the products of step k. */
  readonly shifts: bigint[];
}

/** p_n and p₍n−1₎ with their derivatives, all to be multiplied by 2^twos. */
interface Values {
  readonly last: bigint;
  readonly lastSlope: bigint;
  readonly before: bigint;
  readonly beforeSlope: bigint;
  readonly twos: number;
  /** The number of nodes below x. */
  readonly below: number;
}

// Values are kept within this many bits above the working length.
const HEADROOM = 64;

// Nodes in a cluster are parted by about a bit a step.
const MAX_STEPS = 1200;

function evaluate({ precision, bits, alpha, beta, shifts }: FixedRecurrence, x: bigint): Values {
  const n = alpha.length;
  precision.spend(4 * n);
  const ceiling = 1n << BigInt(bits + HEADROOM);
  const floor = -ceiling;
  const point = BigInt(bits);
  let [last, lastSlope, before, beforeSlope] = [1n << point, 0n, 0n, 0n];
  let twos = -bits;
  let below = n;
  let isNegative = false;
  for (let k = 0; k < n; k++) {
    const offset = x - alpha[k];
    const value = (offset * last - beta[k] * before) >> shifts[k];
    const slope = (offset * lastSlope - beta[k] * beforeSlope + (last << point)) >> shifts[k];
    before = last;
    beforeSlope = lastSlope;
    last = value;
    lastSlope = slope;
    if (value < 0n !== isNegative) {
      isNegative = !isNegative;
      below--;
    }
    if (before > ceiling || before < floor) {
      const excess = bitLength(before) - bits;
      const shift = BigInt(excess);
      last >>= shift;
      lastSlope >>= shift;
      before >>= shift;
      beforeSlope >>= shift;
      twos += excess;
    }
  }
  return { last, lastSlope, before, beforeSlope, twos, below };
}

/** The middle of a bracket, or of its exponents if those differ: a graded matrix has nodes of every size. */
function between(low: bigint, high: bigint): bigint {
  if (low < 0n) return high > 0n ? 0n : -between(-high, -low);
  const [short, long] = [bitLength(low), bitLength(high)];
  return long - short > 3 ? 1n << BigInt((short + long) >> 1) : (low + high) >> 1n;
}

/** Node i, and the values there. The eigenvalues lie within ±3. */
function findNode(recurrence: FixedRecurrence, i: number, guess: bigint): [bigint, Values] {
  const point = BigInt(recurrence.bits);
  let [low, high] = [-4n << point, 4n << point];
  let lastMove = high - low;
  // While the guess is on the wrong side of a neighbour, the search widens from its likely error.
  let reach = 1n << (point - 50n);
  for (let x = guess, steps = 0; steps < MAX_STEPS; steps++) {
    const values = evaluate(recurrence, x);
    const isLeft = values.below <= i;
    if (isLeft) low = x;
    else high = x;
    const step = values.lastSlope === 0n ? high - low : (-values.last << point) / values.lastSlope;
    const isAdjacent = values.below === (isLeft ? i : i + 1);
    // Sturm's count and the sign of the slope tell which root a vanishing step has found.
    const isOurs = isAdjacent && values.lastSlope < 0n === ((recurrence.alpha.length - i) % 2 === 0);
    if ((isOurs && absolute(step) < 4096n) || high - low < 4096n) return [x, values];
    let next = x + step;
    if (!(isOurs && next > low && next < high && 4n * absolute(step) < lastMove)) {
      next = high - low > 2n * reach ? x + (isLeft ? reach : -reach) : between(low, high);
      reach <<= 4n;
      lastMove = high - low;
    } else lastMove = absolute(step);
    x = next;
  }
  return recurrence.precision.giveUp("two nodes are too close together to be told apart");
}

/** A function from i to the i-th eigenvalue and its weight, for a total mass of 1. */
export function bigEigenpairs({ diagonal, coupling, guesses }: JacobiMatrix): (i: number) => [Ball, Ball] {
  const { precision } = coupling[0];
  const n = diagonal.length;
  // Each rounding is carried to the next, or over a long run of similar couplings the values would shrink and lose bits.
  let carried = 0;
  const sizes = diagonal.map((_, k) => {
    if (k + 1 === n) return 0;
    const wanted = coupling[k + 1].log2Abs + carried;
    carried = wanted - Math.round(wanted);
    return Math.round(wanted);
  });
  // In a graded matrix the smallest entries need the full precision too.
  const bits = precision.bits + 12 - sizes.reduce((least, size) => Math.min(least, size), 0);
  const fixed = (x: Ball): bigint => x.re << (x.twos + BigInt(bits));
  const recurrence: FixedRecurrence = {
    precision: precision.withBits(bits),
    bits,
    alpha: diagonal.map(fixed),
    beta: coupling.map((root, k) => (k === 0 ? 0n : fixed(root.square().scaled(-sizes[k - 1])))),
    shifts: sizes.map((size) => BigInt(bits + size)),
  };
  const norm = coupling.reduce(
    (product, root, k) => (k === 0 ? product : product.mul(root.scaled(-sizes[k - 1]).square())),
    Ball.from(precision, 1),
  );
  const ball = (x: bigint, twos: number): Ball => Ball.fromFixed(precision, x, 0n, twos, 0, true);
  return (i) => {
    const [x, values] = findNode(recurrence, i, fixed(Ball.from(precision, guesses[i])));
    const { last, lastSlope, before, beforeSlope, twos } = values;
    // The last step is taken in floating point, so that noise about a node at zero falls with the precision.
    const step = lastSlope === 0n ? 0 : ball(last, 0).div(ball(lastSlope, 0));
    // Christoffel and Darboux's formula for Σq_k².
    return [ball(x, -bits).sub(step), norm.div(ball(lastSlope * before - last * beforeSlope, 2 * twos))];
  };
}
