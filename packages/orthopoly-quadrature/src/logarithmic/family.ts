// The logarithm L = ln x or ln((1 + x)/2) in a classical orthonormal basis q₀, q₁, …. It is the derivative of the weight
// in an exponent, so ∂q_l = −Σ G_jl q_j − ½G_ll q_l over j < l, where G_jl = ∫q_j q_l L w. The differential equation gives
// G_jl = −(q_j/q_l)(1/(l − j) + far(l + j)), with the quotient taken at the singular end.
import { Ball, ballSqrt, Exact, type Precision } from "@argand/complex-core/kernel";
import { ballDigamma } from "@argand/gamma/kernel";
import type { BallRecurrence } from "../base/types.js";
import { ballJacobiRecurrence, ballLaguerreRecurrence } from "../classical/recurrences.js";

/** What differs between Laguerre's weight and Jacobi's. */
export interface Family {
  readonly isLaguerre: boolean;
  /** The bits lost where an exponent near −1 gathers the mass at an end. */
  readonly lostBits: number;
  recurrence(precision: Precision, n: number): BallRecurrence;
  /** p₍j+1₎/p_j at the singular end, for the monic polynomials. */
  endRatio(j: number): Exact;
  far(m: number): Exact;
  /** G₀₀. */
  meanLog(precision: Precision): Ball;
  /** G_ll − G₍l−1,l−1₎, the derivative of ln β_l. */
  rise(l: number): Exact;
  /** At a zero x of q_n: √β_n·q₍n−1₎/q_n′, and that times the derivative in x of ln(reach/q₍n−1₎²). */
  atNode(n: number, x: Ball): [reach: Ball, tilt: Ball];
}

function reciprocal(x: Exact): Exact {
  return Exact.from(1).div(x);
}

function endLoss(exponent: Exact): number {
  return 2 * Math.max(-exponent.add(1).log2Abs, 0);
}

export function laguerreFamily(a: Exact): Family {
  return {
    isLaguerre: true,
    lostBits: endLoss(a),
    recurrence: (precision, n) => ballLaguerreRecurrence(precision, n, a),
    endRatio: (j) => a.add(j + 1).neg(),
    far: () => Exact.from(0),
    meanLog: (precision) => ballDigamma(precision, a.add(1)),
    rise: (l) => reciprocal(a.add(l)),
    atNode: (n, x) => [x, x.sub(a.add(n)).mul(-2).add(1)],
  };
}

export function jacobiFamily(a: Exact, b: Exact): Family {
  const sum = a.add(b);
  // At j = 0 and l = 1 a common factor, which vanishes for a + b = −1, is left out.
  return {
    isLaguerre: false,
    lostBits: endLoss(a) + endLoss(b),
    recurrence: (precision, n) => ballJacobiRecurrence(precision, n, a, b),
    endRatio(j) {
      const part = b
        .add(j + 1)
        .mul(-2)
        .div(sum.add(2 * j + 2));
      return j === 0 ? part : part.mul(sum.add(j + 1)).div(sum.add(2 * j + 1));
    },
    far: (m) => reciprocal(sum.add(m + 1)),
    meanLog: (precision) => ballDigamma(precision, b.add(1)).sub(ballDigamma(precision, sum.add(2))),
    rise(l) {
      const part = reciprocal(b.add(l))
        .sub(reciprocal(sum.add(2 * l)).scaled(1))
        .sub(reciprocal(sum.add(2 * l + 1)));
      return l === 1 ? part : part.add(reciprocal(sum.add(l))).sub(reciprocal(sum.add(2 * l - 1)));
    },
    atNode(n, x) {
      const slope = x.add(a.sub(b).div(sum.add(2 * n))).mul(sum.add(n));
      const scale = sum.add(2 * n + 1);
      return [x.square().neg().add(1).div(scale), x.add(slope).mul(-2).div(scale)];
    },
  };
}

/** The basis up to q_n and the matrix G, in fixed point: the loops over them take n² steps. */
export interface LogBasis {
  /** The bits after the point. */
  readonly point: bigint;
  readonly recurrence: BallRecurrence;
  /** √β_l. */
  readonly roots: Ball[];
  /** α_l and √β_l in fixed point. The first coupling is zero. */
  readonly centres: bigint[];
  readonly couplings: bigint[];
  readonly diagonal: Ball[];
  /** G_jl for j < l. */
  column(l: number): bigint[];
  toFixed(x: Ball): bigint;
  /** A product of two values in fixed point. */
  fromProduct(x: bigint): Ball;
}

// Entries as small as 1/(n·exponent) keep the whole precision.
const FIXED_GUARD_BITS = 32;

export function logBasis(precision: Precision, family: Family, n: number): LogBasis {
  const wide = precision.raised(FIXED_GUARD_BITS);
  const point = BigInt(wide.bits);
  const toFixed = (x: Ball): bigint => x.re << (x.twos + point);
  const table = (length: number, entry: (m: number) => Exact): bigint[] =>
    Array.from({ length }, (_, m) => (m === 0 ? 0n : toFixed(Ball.from(wide, entry(m)))));
  const recurrence = family.recurrence(wide, n + 1);
  const roots = recurrence.beta.map(ballSqrt);
  const ratios = roots.slice(1).map((root, j) => toFixed(root.div(family.endRatio(j))));
  const [near, far] = [table(n + 1, (m) => Exact.ratio(1, m)), table(2 * n, family.far)];
  const diagonal = [family.meanLog(wide)];
  for (let l = 1; l <= n; l++) diagonal.push(diagonal[l - 1].add(family.rise(l)));

  const column = (l: number): bigint[] => {
    wide.spend(2 * l);
    const entries = new Array<bigint>(l).fill(0n);
    for (let j = l - 1, quotient = -1n << point; j >= 0; j--) {
      quotient = (quotient * ratios[j]) >> point;
      entries[j] = (quotient * (near[l - j] + far[l + j])) >> point;
    }
    return entries;
  };
  const fromProduct = (x: bigint): Ball => Ball.fromFixed(wide, x, 0n, -2n * point, 0, true);
  const centres = recurrence.alpha.map(toFixed);
  const couplings = [0n, ...roots.slice(1).map(toFixed)];
  return { point, recurrence, roots, centres, couplings, diagonal, column, toFixed, fromProduct };
}
