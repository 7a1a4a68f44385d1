// Runs a named method: for a fixed number of terms, or with more terms and more bits until it is accurate.
import { distance, log2Sum, memoized, type Scalar } from "../arithmetic/arithmetic.js";
import type { Approximation, Call, CallResult } from "./call.js";
import { Inputs } from "./inputs.js";
import { Series, type Source } from "./series.js";

/** A method, set up in one arithmetic. */
export interface Method<T extends Scalar<T>> extends Source<T> {
  /** How many more terms give an approximant of the next order. */
  readonly step: number;
  /** Of a method that only averages, and so magnifies no rounding: the bits that it is expected to gain per term. */
  readonly bitsPerTerm?: number;
  /** A part of the sum that the method has set aside. */
  readonly offset?: T;
  /** The approximant from the first n terms, as a function of n. */
  approximants(series: Series<T>): (n: number) => T;
  /** Of such a method: an approximant from n terms with its truncation error, if that is cheaper than two approximants. */
  readonly checked?: (series: Series<T>, n: number) => Approximation<T>;
  /** Of a method that can stick at a wrong value: a second opinion, where one is needed, that the error must cover. */
  witnesses?(series: Series<T>): (n: number) => T | undefined;
}

type Setup<T extends Scalar<T>> = (inputs: Inputs<T>) => Method<T>;

interface Candidate<T> extends Approximation<T> {
  /** The part of the error that is due to rounding. */
  readonly noise: number;
  readonly count: number;
}

// An adaptive call looks this far ahead, to see whether the series simply ends.
const LOOK_AHEAD = 32;

// A value that is exactly zero never has enough bits.
const MOST_RAISES = 6;

// In doubles, a smaller gain does not justify going on.
const HEADWAY_BITS = 4;
const MOST_DOUBLE_STEPS = 400;

class Run<T extends Scalar<T>> {
  readonly method: Method<T>;
  readonly series: Series<T>;
  private readonly approximant: (n: number) => T;
  private readonly witness?: (n: number) => T | undefined;
  private twinRun?: Run<T>;

  constructor(
    private readonly setup: Setup<T>,
    readonly inputs: Inputs<T>,
    indices?: number[],
  ) {
    this.method = setup(inputs);
    this.series = new Series(inputs.arithmetic, this.method, indices);
    const approximant = this.method.approximants(this.series);
    this.witness = this.method.witnesses?.(this.series);
    this.approximant = memoized((n) =>
      (n > 0 ? approximant(n) : inputs.arithmetic.from(0)).add(this.method.offset ?? 0),
    );
  }

  private get twin(): Run<T> {
    return (this.twinRun ??= new Run(this.setup, this.inputs.twin(), this.series.indices));
  }

  raised(extraBits: number): Run<T> | undefined {
    const arithmetic = this.inputs.arithmetic.raised?.(extraBits);
    return arithmetic && new Run(this.setup, new Inputs(arithmetic));
  }

  /** The sum of a series that has ended. */
  total(): Candidate<T> {
    const { series } = this;
    const [value, blurred] = [this, this.twin].map((run) =>
      run.series.total(series.scanned).add(run.method.offset ?? 0),
    );
    const noise = log2Sum(series.noise(series.indices.length), distance(value, blurred));
    return { value, error: noise, noise, count: series.scanned };
  }

  estimate(n: number): Candidate<T> {
    const { approximant, method, series } = this;
    const value = approximant(n);
    const noise = log2Sum(series.noise(n), distance(value, this.twin.approximant(n)));
    const [last, second, third] = [0, 1, 2].map((back) => {
      const order = n - back * method.step;
      return order > 0 ? distance(approximant(order), approximant(order - method.step)) : Infinity;
    });
    // The changes go on like a geometric series of the slower of the last two ratios, or else like a power of n.
    const ratio = Math.min(0, Math.max(last - second, second - third) || 0);
    const change = n > method.step ? Math.max(last, second + ratio) : last;
    const tail = change > noise + 2 ? -Math.log2(Math.max(1 - 2 ** ratio, method.step / n)) : 0;
    const witness = this.witness?.(n);
    const truncation = Math.max(change + tail, witness ? distance(value, witness) : -Infinity);
    return { value, error: log2Sum(truncation, noise), noise, count: series.indices[n - 1] + 1 };
  }

  /** For a method that only averages, at many digits: two approximants cannot agree by chance. */
  quickEstimate(n: number): Candidate<T> {
    const checked = this.method.checked?.(this.series, n);
    const value = checked?.value ?? this.approximant(n);
    const change = checked?.error ?? distance(value, this.approximant(n - 2)) + Math.log2(n);
    const noise = this.series.noise(n) + 4;
    return { value, error: log2Sum(change, noise), noise, count: this.series.indices[n - 1] + 1 };
  }
}

function fixedEstimate<T extends Scalar<T>>(run: Run<T>, terms: number): Candidate<T> {
  const { series, method } = run;
  const n = series.extend(terms, terms, false);
  if (n === 0 || (method.skipsZeros && series.seemsEnded)) return run.total();
  const estimate = run.estimate(n);
  if (!estimate.value.isKnown) return series.term(n - 1).value.isZero ? run.total() : estimate;
  if (run.inputs.arithmetic.raised || estimate.error > estimate.noise + 8 || n < 8 * method.step) return estimate;
  // Approximants that are lost in rounding can agree with each other, so a shorter one is the judge.
  const shorter = bestHalving(run, n >> 1);
  if (!(shorter.error < estimate.error)) return estimate;
  return { ...estimate, error: log2Sum(shorter.error, distance(estimate.value, shorter.value)) };
}

/** The better of the approximant from n terms and those from a half, a quarter, … of them. */
function bestHalving<T extends Scalar<T>>(run: Run<T>, n: number): Candidate<T> {
  const estimate = run.estimate(n);
  const shorter = n < 8 * run.method.step ? estimate : bestHalving(run, n >> 1);
  return shorter.error < estimate.error ? shorter : estimate;
}

/** The bits that rounding costs beyond the goal. Where no digit is left, the loss is not known and the bits double. */
function missingBits<T extends Scalar<T>>(run: Run<T>, { value, noise }: Candidate<T>, goal: number): number {
  if (!(noise > goal) || !value.isKnown) return 0;
  return noise < value.log2Abs - 24 ? noise - goal + 24 : run.inputs.arithmetic.termBits;
}

function fixed<T extends Scalar<T>>(call: Call<T>, first: Run<T>, terms: number): CallResult<T> {
  for (let run = first, raises = 0; ; raises++) {
    const estimate = fixedEstimate(run, terms);
    const missing = missingBits(run, estimate, estimate.value.log2Abs - call.entry.bits);
    const next = missing > 0 && raises < MOST_RAISES && run.raised(missing);
    if (!next) return { ...estimate, terms };
    run = next;
  }
}

/** The estimate from n terms, or from fewer if `maxTerms` says so. */
function attempt<T extends Scalar<T>>(call: Call<T>, run: Run<T>, n: number): Candidate<T> & { isLast: boolean } {
  const { series, method, inputs } = run;
  const available = Math.min(n, series.extend(Math.max(n, LOOK_AHEAD), call.maxTerms));
  const isCut = series.scanned === call.maxTerms;
  if (series.hasEnded || available === 0 || (isCut && series.seemsEnded)) return { ...run.total(), isLast: true };
  const isQuick = method.bitsPerTerm !== undefined && inputs.arithmetic.raised && available > 12;
  const estimate = isQuick ? run.quickEstimate(available) : run.estimate(available);
  return { ...estimate, isLast: isCut && available === series.indices.length };
}

/** In doubles rounding soon outweighs the gain from more terms, so every order is tried and the best is kept. */
function bestOrder<T extends Scalar<T>>(call: Call<T>, run: Run<T>): Candidate<T> {
  const { step } = run.method;
  let best: Candidate<T> | undefined;
  for (let n = 4 * step + 1, bestAt = n, record = Infinity; ; n += step * Math.ceil(n / (12 * step))) {
    const estimate = attempt(call, run, n);
    if (!best || !(best.error <= estimate.error) || run.series.hasEnded) best = estimate;
    if (best.error < record - HEADWAY_BITS) [record, bestAt] = [best.error, n];
    const patience = best.error <= call.allowed(best.value) ? bestAt / 2 + 4 * step : 2 * bestAt + 60;
    const isSettled =
      best.error <= Math.max(call.goal(best.value), run.series.noise(Math.min(n, run.series.indices.length))) + 1.5;
    if (estimate.isLast || isSettled || n > Math.min(bestAt + patience, MOST_DOUBLE_STEPS * step)) return best;
  }
}

/** With any precision to hand, the rate of convergence so far predicts the terms and the bits that are needed. */
function sufficientOrder<T extends Scalar<T>>(call: Call<T>, first: Run<T>): Candidate<T> {
  const { step, bitsPerTerm } = first.method;
  const bits = -call.goal(first.inputs.arithmetic.from(1));
  let n = bitsPerTerm ? Math.ceil((bits + Math.log2(bits + 2) + 8) / bitsPerTerm) + 3 : 4 * step + 13;
  let previous = { n: 0, error: Infinity };
  for (let run = first, raises = 0; ;) {
    const estimate = attempt(call, run, Math.max(n, 4 * step + 1));
    const goal = call.goal(estimate.value);
    if (estimate.error <= goal) return estimate;
    const missing = missingBits(run, estimate, goal - 1);
    if (missing > 0 && raises < 4 * MOST_RAISES && estimate.noise > estimate.error - 16) {
      raises += estimate.noise < estimate.value.log2Abs - 24 ? 1 : 4;
      run = run.raised(1.25 * missing) ?? run;
      continue;
    }
    if (estimate.isLast || n > 16 * call.entry.bits + 400 || (missing > 0 && raises >= 4 * MOST_RAISES))
      return estimate;
    const rate = previous.n > 0 ? (previous.error - estimate.error) / (n - previous.n) : (bitsPerTerm ?? 0);
    const needed = rate > 0 ? (1.1 * (estimate.error - goal)) / rate + 2 : n;
    previous = { n, error: estimate.error };
    const added = step * Math.ceil(Math.max(n / 16, Math.min(needed || n, n)) / step);
    // The bits that rounding costs grow in proportion to the terms.
    const lost = estimate.noise - estimate.value.log2Abs + run.inputs.arithmetic.termBits;
    const foreseen = bitsPerTerm ? 0 : estimate.noise + (lost * added) / n - goal;
    if (foreseen > 0 && foreseen < Infinity) run = run.raised(foreseen + 32) ?? run;
    n += added;
  }
}

export function accelerate<T extends Scalar<T>, R>(call: Call<T, R>, setup: Setup<T>): R {
  const run = new Run(setup, new Inputs(call.entry.arithmetic));
  if (call.terms !== undefined) return call.finish(fixed(call, run, call.terms));
  const estimate = call.entry.arithmetic.raised ? sufficientOrder(call, run) : bestOrder(call, run);
  return call.finish({ ...estimate, terms: estimate.count });
}
