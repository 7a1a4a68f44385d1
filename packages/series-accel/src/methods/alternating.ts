// The methods that end in an alternating series.
import { misuse, readChoice } from "@argand/complex-core/kernel";
import { asTerm, distance, memoized, unfolded, type Scalar } from "../arithmetic/arithmetic.js";
import { accelerate } from "../driver/accelerate.js";
import { Call, isPositive, type Start } from "../driver/call.js";
import { ALGORITHMS, BITS_PER_TERM, chebyshevAverage, checkedAverage, geometricAverage } from "./chebyshev-average.js";
import { epsilonTable } from "./epsilon.js";

export function sumAlternating<T extends Scalar<T>, R>(start: Start<T, R>, term: unknown, options: unknown): R {
  const call = new Call(start, "sumAlternating", options, ["from", "terms", "algorithm", "ratio"]);
  const algorithm = readChoice(call.caller, "algorithm", call.options.algorithm, ALGORITHMS);
  const given = call.options.ratio;
  return accelerate(call, (inputs) => {
    const ratio = given === undefined ? undefined : inputs.parameter("ratio", given);
    if (ratio && !(ratio.isReal && isPositive(ratio) && !isPositive(ratio.sub(1)))) {
      throw new RangeError(misuse(call.caller, "ratio", "above 0 and at most 1", given));
    }
    const z = 2 ** Math.min(-(ratio?.log2Abs ?? 0), 500);
    return {
      term: inputs.terms(term, call.from),
      skipsZeros: call.terms === undefined,
      step: 1,
      bitsPerTerm: Math.max(BITS_PER_TERM[algorithm], Math.log2(2 * z + 1 + 2 * Math.sqrt(z * (z + 1)))),
      approximants: (series) => (n) =>
        ratio ? geometricAverage(series, algorithm, n, ratio) : chebyshevAverage(series, algorithm, n),
      checked: ratio || algorithm !== "1" ? undefined : checkedAverage,
    };
  });
}

// Terms that are zero at so many doublings of k are taken to have ended.
const ZERO_DOUBLINGS = 10;

/** Van Wijngaarden's b_m = Σ 2^j term(2^j m). Where k would leave the doubles first, ε supplies the geometric tail. */
function condensed<T extends Scalar<T>>(call: Call<T>, term: (k: number) => T, bits: number, m: number): T {
  // A callback in doubles is likely to form k⁴, which must not overflow.
  const doublings = call.entry.arithmetic.raised ? 960 : 200;
  const sums = [term(m)];
  for (let j = 1, negligible = 0; j <= doublings; j++) {
    const piece = term(m * 2 ** j).scaled(j);
    sums.push(sums[j - 1].add(piece));
    negligible = piece.log2Abs <= sums[j].log2Abs - bits - 4 ? negligible + 1 : 0;
    if (negligible >= (sums[j].isZero ? ZERO_DOUBLINGS : 2)) return sums[j];
  }
  const window = sums.slice(-7 - 2 * Math.ceil(bits / 300));
  const table = epsilonTable((n) => window[n]);
  const [value, earlier] = [1, 3].map((back) => table(window.length - back).at(-1) as T);
  if (distance(value, earlier) <= value.log2Abs - call.entry.bits + 10) return value;
  return call.refuse(`the terms at k = ${m}·2^j do not fall like powers of k`);
}

export function sumPositive<T extends Scalar<T>, R>(start: Start<T, R>, term: unknown, options: unknown): R {
  const call = new Call(start, "sumPositive", options, ["from", "terms", "algorithm"]);
  const algorithm = readChoice(call.caller, "algorithm", call.options.algorithm ?? "2B", ALGORITHMS);
  const first = Math.max(call.from, 1);
  return accelerate(call, (inputs) => {
    const values = inputs.callback("term", term);
    const b = memoized((m) => condensed(call, (k) => values(k).value, inputs.arithmetic.termBits, m));
    let head = inputs.arithmetic.from(0);
    for (let k = call.from; k < 2 * first - 1; k++) head = head.add(k < 1 ? values(k).value : b(k));
    return {
      term: (index) => asTerm(index % 2 === 0 ? b(2 * first - 1 + index) : b(2 * first - 1 + index).neg()),
      skipsZeros: false,
      step: 1,
      bitsPerTerm: BITS_PER_TERM[algorithm],
      offset: head,
      approximants: (series) => (n) => chebyshevAverage(series, algorithm, n),
    };
  });
}

export function continuedFraction<T extends Scalar<T>, R>(start: Start<T, R>, element: unknown, options: unknown): R {
  const call = new Call(start, "continuedFraction", options, ["terms"]);
  return accelerate(call, (inputs) => {
    const elements = inputs.listCallback("element", element, 2);
    // The difference of two convergents, with the ratio d_(k−1)/d_k of their denominators.
    const steps = unfolded<{ difference: T; ratio: T }>((index, earlier) => {
      const [b, c] = elements(index + 1);
      if (index > 0 && earlier[index - 1].difference.isZero) return earlier[index - 1];
      const lag = index === 0 ? b : b.mul(earlier[index - 1].ratio);
      const ratio = inputs.arithmetic.from(1).div(index === 0 ? c : c.add(lag));
      if (!ratio.isKnown) call.refuse(`the convergent at k = ${index + 1} is infinite`);
      return { difference: lag.mul(ratio).mul(index === 0 ? 1 : earlier[index - 1].difference.neg()), ratio };
    });
    return {
      term: (index) => asTerm(steps(index).difference),
      skipsZeros: false,
      step: 1,
      bitsPerTerm: BITS_PER_TERM[1],
      approximants: (series) => (n) => chebyshevAverage(series, "1", n),
    };
  });
}
