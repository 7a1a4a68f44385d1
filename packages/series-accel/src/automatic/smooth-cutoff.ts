// W_N = Σ a_k φ(k/N), where φ falls smoothly from 1 to 0. The cut-off kills oscillating tails, and as N doubles it turns
// tails like N^−s logʲN into geometric sequences, which the ε algorithm removes.
import type { Complex } from "@argand/complex-core";
import { sumError, type Precision } from "@argand/complex-core/kernel";
import { largest, log2Sum, type Arithmetic } from "../arithmetic/arithmetic.js";
import { doubleArithmetic } from "../arithmetic/double.js";
import { Wide } from "../arithmetic/wide.js";
import { envelopeShrinks, LEAST_SHRINK, slowestRatio, tendsToZero } from "./divergence.js";

const SHORTEST = 16;
const REFINED_OCTAVES = 7;
const STEPS_PER_OCTAVE = 3;

// Up to here the cut-off is centred on k = 0, about which terms usually have their simplest expansion.
const FARTHEST_CENTRED = 2 ** 14;

/** φ(x); also 1 − φ(1 − x). */
function cutoff(x: number): number {
  if (x <= 0 || x >= 1) return x <= 0 ? 1 : 0;
  return 1 / (1 + Math.exp((6 * (2 * x - 1)) / Math.sqrt(x * (1 - x))));
}

/** φ(x) − φ(y) for x < y, without cancellation where both are near 1. */
function band(x: number, y: number): number {
  return y < 0.5 ? cutoff(1 - y) - cutoff(1 - x) : cutoff(x) - cutoff(y);
}

/** The range of the partial sums of every second entry from `start` on. */
function spread(parts: Float64Array, start: number): number {
  let [sum, least, most] = [0, 0, 0];
  for (let j = start; j < parts.length; j += 2) {
    sum += parts[j];
    least = Math.min(least, sum);
    most = Math.max(most, sum);
  }
  return most - least;
}

export class SmoothSums {
  /** W_N for each N so far. */
  readonly values: Wide[] = [];
  /** log₂ of the error that the rounding of the terms leaves in a sum. */
  noise = -Infinity;
  /** The terms that have been read. */
  count = 0;
  private readonly increments: Wide[] = [];
  /** log₂ of the largest term in each octave. */
  private readonly sizes: number[] = [];
  /** log₂ of the range over which the partial sums move in each octave. */
  private readonly spreads: number[] = [];
  private readonly arithmetic: Arithmetic<Wide>;
  private readonly origin: number;
  private readonly longest: number;
  private length: number;
  private parts = new Float64Array(0);

  /** `term` is counted from 0, which stands for k = `from`. At most `most` terms will be read. */
  constructor(
    private readonly precision: Precision,
    private readonly term: (index: number) => Complex,
    from: number,
    most: number,
  ) {
    this.arithmetic = doubleArithmetic(precision);
    this.origin = from >= 0 && from <= Math.min(FARTHEST_CENTRED, most / 16) ? from : 0;
    this.longest = most + (this.origin > 1 ? this.origin : 0);
    this.length =
      this.longest / 2 ** (Math.max(0, Math.floor(Math.log2(this.longest / Math.max(SHORTEST, 2 * this.origin)))) + 1);
  }

  /** Doubles N, unless that would take too many terms. */
  advance(): boolean {
    if (this.length >= this.longest) return false;
    const half = this.length;
    this.length *= 2;
    this.readUpTo(Math.ceil(this.length) - this.origin);
    const previous = this.values.at(-1);
    const sum = previous
      ? this.increment(half, this.length)
      : this.weightedSum(this.length, (k) => cutoff(k / this.length));
    if (previous) this.increments.push(sum);
    this.values.push(previous ? previous.add(sum) : sum);
    return true;
  }

  /** The last few octaves of `values` in finer steps, for terms that settle into their asymptotic form late. */
  refined(): Wide[] {
    const octaves = Math.min(REFINED_OCTAVES, this.increments.length);
    const values = [this.values[this.values.length - 1]];
    const lengthAt = (step: number): number => this.length * 2 ** (-step / STEPS_PER_OCTAVE);
    for (let step = 0; step < octaves * STEPS_PER_OCTAVE; step++) {
      values.push(values[step].sub(this.increment(lengthAt(step + 1), lengthAt(step))));
    }
    return values.reverse();
  }

  /** The plain sum, if the last octave adds nothing to it. */
  get plainSum(): Wide | undefined {
    const [before, last] = this.sizes.slice(-2);
    const tail = (last === -Infinity ? before : last) + Math.log2(this.count);
    return tail < this.noise - 2 && !(last > before - 2) ? this.weightedSum(Infinity, () => 1) : undefined;
  }

  private increment(shorter: number, longer: number): Wide {
    return this.weightedSum(longer, (k) => band(k / longer, k / shorter));
  }

  private readUpTo(count: number): void {
    const parts = new Float64Array(2 * count);
    parts.set(this.parts);
    let top = 0;
    for (let index = this.count; index < count; index++) {
      const { re, im } = this.term(index);
      parts[2 * index] = re;
      parts[2 * index + 1] = im;
      top = Math.max(top, im === 0 ? Math.abs(re) : Math.hypot(re, im));
    }
    let squares = 0;
    for (let j = 2 * this.count; j < 2 * count && top > 0; j++) squares += (parts[j] / top) ** 2;
    this.sizes.push(Math.log2(top));
    this.spreads.push(Math.log2(spread(parts, 2 * this.count) + spread(parts, 2 * this.count + 1)));
    this.noise = log2Sum(2 * this.noise, 2 * (Math.log2(top) - 52) + Math.log2(squares)) / 2;
    this.parts = parts;
    this.count = count;
  }

  private weightedSum(length: number, weightAt: (k: number) => number): Wide {
    const { parts, origin } = this;
    let [re, reLo, im, imLo] = [0, 0, 0, 0];
    for (let index = 0, end = Math.min(this.count, length - origin); index < end; index++) {
      const weight = weightAt(index + origin);
      const x = weight * parts[2 * index];
      const y = weight * parts[2 * index + 1];
      reLo += sumError(re, x, re + x);
      imLo += sumError(im, y, im + y);
      re += x;
      im += y;
    }
    const part = (x: number, y: number): Wide => Wide.of(this.precision, { re: x, reLo: 0, im: y, imLo: 0 });
    return part(re, im).add(part(reLo, imLo));
  }

  /** Whether the terms are falling as fast as they did an octave ago, so that nothing new is on its way. */
  get isSteady(): boolean {
    const [a, b, c] = this.sizes.slice(-3);
    return c === -Infinity || c - b <= 0.98 * (b - a);
  }

  /** Why the series seems to diverge, if it does. Terms below 2^`floor` are rounding. */
  objection(floor = -Infinity): string | undefined {
    const { sizes, increments } = this;
    const last = sizes[sizes.length - 1];
    if (increments.length < 3) return "there are too few terms to tell whether it converges";
    if (last <= floor) return undefined;
    const changes = increments.map((increment) => increment.log2Abs);
    // Terms of one sign would move the sum by about their number times their size.
    const oscillates = largest(changes.slice(-2)) < last + Math.log2(this.count) - 8;
    if (!(oscillates ? tendsToZero(sizes) : envelopeShrinks(sizes))) return "the terms do not tend to zero";
    const [wider, narrower] = this.spreads.slice(-2);
    if (oscillates && narrower > wider - LEAST_SHRINK) return "the partial sums keep swinging";
    // Arguments such as kθ are rounded too, so the noise of oscillating terms grows with k.
    const noise = Math.max(this.noise + 2, floor, oscillates ? last + 1.5 * Math.log2(this.count) - 50 : -Infinity);
    if (largest(changes.slice(-2)) <= noise) return undefined;
    const ratio = slowestRatio(this.arithmetic, increments);
    return (ratio === undefined ? envelopeShrinks(changes) : ratio < -LEAST_SHRINK)
      ? undefined
      : "the sums do not settle";
  }
}
