// Away from the ends, the k-th zero is a smooth function t(k), the inverse of the equation's phase function. It solves
// Kummer's equation (N/σ²)t′² + ½{t, k} = π², and the Gauss weight is w(t)|t′| (Bremer). One power series of t(k)
// gives a whole block of nodes and weights.
import { dd, DD_PI, ddAdd, ddDiv, ddMul, ddScale, ddSqrt, type DoubleDouble } from "@argand/complex-core/kernel";
import { localAt, steepnessOf, type Equation } from "./equation.js";

/** With j = length·s nodes from the start, t = start + j·spacing + length·Σ offsets[i]·s^(i+1), for i from 1. */
export interface Block {
  readonly length: number;
  readonly terms: number;
  readonly spacing: DoubleDouble;
  /** The series of t′ in s. Like `offsets`, it ends in a zero and is overwritten by the next block. */
  readonly rates: Float64Array;
  readonly offsets: Float64Array;
}

/** The series holds from this many nodes off either end. */
export const BULK = 40;

// A block spans this part of the way to the nearer end, where t(k) is singular.
const BLOCK_PART = 6;
const MAX_BLOCK = 512;

const MAX_TERMS = 32;

// −log of what is neglected. The error of the passes is the smaller, since it has one sign all along a block.
const PASS_ACCURACY = 40;
const TERM_ACCURACY = 37;
const STEEP_ACCURACY = 6;

const row = (): Float64Array => new Float64Array(MAX_TERMS);
const rates = /* @__PURE__ */ row();
const offsets = /* @__PURE__ */ row();
const normals = /* @__PURE__ */ row();
const sigmas = /* @__PURE__ */ row();
const squares = /* @__PURE__ */ row();
const roots = /* @__PURE__ */ row();
const bends = /* @__PURE__ */ row();
/** −{t, k}/2π². */
const corrections = /* @__PURE__ */ row();

/** Σ a_i a_(j−i) for i from `from` to j − `from`. */
function selfProduct(a: Float64Array, from: number, j: number): number {
  let sum = 0;
  let i = from;
  for (; 2 * i < j; i++) sum += a[i] * a[j - i];
  return 2 * i === j ? 2 * sum + a[i] * a[i] : 2 * sum;
}

/** Σ a_i b_(j−i) for i from 1 to j. The newest terms come last, so that the sum need not wait for them. */
function product(a: Float64Array, b: Float64Array, j: number): number {
  let sum = 0;
  for (let i = j; i > 0; i--) sum += a[i] * b[j - i];
  return sum;
}

/** N/N₀ = 1 + n1·u + n2·u², and σ/σ₀ likewise, where u is the offset from the start over length·spacing. */
interface Shape {
  readonly n1: number;
  readonly n2: number;
  readonly s1: number;
  readonly s2: number;
}

function shapeAt({ low, high, lower, upper }: Equation, { hi, lo }: DoubleDouble, span: number): Shape {
  const toLow = span / (hi - low.hi + (lo - low.lo));
  const toHigh = span / (hi - high.hi + (lo - high.lo));
  const toLower = lower ? span / (hi - lower.at + lo) : 0;
  const toUpper = upper ? span / (hi - upper.at + lo) : 0;
  return { n1: toLow + toHigh, n2: toLow * toHigh, s1: toLower + toUpper, s2: toLower * toUpper };
}

/** t′/spacing = (σ/σ₀)√((1 + correction)N₀/N), term by term. */
function solveRates({ n1, n2, s1, s2 }: Shape, terms: number): void {
  const hasEnds = s1 !== 0 || s2 !== 0;
  squares[0] = 1 + corrections[0];
  offsets[0] = rates[0] = roots[0] = Math.sqrt(squares[0]);
  const half = 0.5 / roots[0];
  for (let j = 1; j < terms; j++) {
    const offsetSquare = j > 1 ? selfProduct(offsets, 0, j - 2) : 0;
    normals[j] = n1 * offsets[j - 1] + n2 * offsetSquare;
    sigmas[j] = s1 * offsets[j - 1] + s2 * offsetSquare;
    squares[j] = corrections[j] - product(normals, squares, j);
    roots[j] = (squares[j] - selfProduct(roots, 1, j)) * half;
    rates[j] = hasEnds ? roots[j] + product(sigmas, roots, j) : roots[j];
    offsets[j] = rates[j] / (j + 1);
  }
}

/** The Schwarzian derivative is P′ − P²/2, for P = t″/t′. */
function solveCorrections(length: number, terms: number): void {
  const factor = -0.5 / (Math.PI * Math.PI * length * length);
  const inverse = 1 / rates[0];
  for (let j = 0; j + 1 < terms; j++) bends[j] = ((j + 1) * rates[j + 1] - product(rates, bends, j)) * inverse;
  for (let j = 0; j + 2 < terms; j++) corrections[j] = factor * ((j + 1) * bends[j + 1] - selfProduct(bends, 0, j) / 2);
}

/** The block that starts at the zero t, which is `depth` nodes from the nearer end. */
export function blockAt(equation: Equation, t: DoubleDouble, direction: number, depth: number): Block {
  const local = localAt(equation, t);
  const steepness = steepnessOf(equation);
  // The rounding errors of the blocks add up to a multiple of length^(3/2).
  const part = steepness > 1 ? BLOCK_PART * Math.cbrt(steepness * steepness) : BLOCK_PART;
  const length = Math.max(1, Math.min(Math.floor(depth / part), MAX_BLOCK));
  const extra = steepness > 1 ? STEEP_ACCURACY : 0;
  const gainPerTerm = Math.log(depth / length);
  const leading = ddScale(ddDiv(ddMul(DD_PI, local.sigma), ddSqrt(local.normal)), direction);
  const shape = shapeAt(equation, t, length * leading.hi);
  // The p-th pass leaves an error of about (2p)!/(5·depth)^2p, and needs only the terms that are larger.
  corrections.fill(0);
  let terms: number;
  for (let pass = 1, error = 0.2; ; pass++) {
    error *= (2 * pass * (2 * pass - 1)) / (25 * depth * depth);
    const accuracy = -Math.log(error);
    terms = Math.ceil(Math.min(accuracy / gainPerTerm + 2, (TERM_ACCURACY + extra) / gainPerTerm));
    solveRates(shape, terms);
    if (accuracy > PASS_ACCURACY + extra) break;
    solveCorrections(length, terms);
  }
  const spacing = ddAdd(leading, dd((leading.hi * corrections[0]) / (1 + rates[0])));
  for (let j = 0; j < terms; j++) {
    rates[j] *= leading.hi;
    offsets[j] *= leading.hi;
  }
  rates[terms] = offsets[terms] = 0;
  return { length, terms, spacing, rates, offsets };
}
