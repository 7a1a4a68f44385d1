// `sum` and `limit` in doubles.
import type { Complex } from "@argand/complex-core";
import { distance, largest, log2Sum, notFinite } from "../arithmetic/arithmetic.js";
import { readDouble } from "../arithmetic/double.js";
import type { Wide } from "../arithmetic/wide.js";
import { cheapExit } from "./cheap-exits.js";
import { envelopeShrinks, LEAST_SHRINK, slowestRatio } from "./divergence.js";
import { extrapolate } from "./extrapolate.js";
import type { Found, Problem } from "./problem.js";
import { SmoothSums } from "./smooth-cutoff.js";

const DIRECT_TERMS = 2048;

// The smooth sums may stop from the first count on, and must at the second. A sequence's callback often loops up to k.
const SERIES_REACH = [2 ** 16, 2 ** 20];
const SEQUENCE_REACH = [2 ** 12, 2 ** 15];

/** The terms straight from the callback, uncached: there may be a million. */
function rawTerms({ call, callback, name, isSequence }: Problem<Wide>): (index: number) => Complex {
  const value = (index: number): Complex => {
    const k = call.from + index;
    return readDouble(call.caller, (callback as (k: number) => unknown)(k), name, k) ?? notFinite(call.caller, name, k);
  };
  if (!isSequence) return value;
  let previous = { re: 0, im: 0 };
  return (index) => {
    const { re, im } = previous;
    previous = value(index);
    return { re: previous.re - re, im: previous.im - im };
  };
}

function smoothCutoff(problem: Problem<Wide>): Found<Wide> & { terms: number } {
  const { call, arithmetic, isSequence } = problem;
  const [least, most] = isSequence ? SEQUENCE_REACH : SERIES_REACH;
  const count = call.options.maxTerms === undefined ? most : call.maxTerms;
  const sums = new SmoothSums(arithmetic.precision, rawTerms(problem), call.from, count);
  const floor = (): number => (isSequence ? sums.values[sums.values.length - 1].log2Abs - 48 : -Infinity);
  while (sums.advance()) {
    if (sums.count < least - 1 || sums.values.length < 6 || !sums.isSteady || sums.noise === -Infinity) continue;
    const plain = sums.plainSum;
    if (plain) return { value: plain, error: sums.noise, method: "direct", terms: sums.count };
    const { value, error, age } = extrapolate(arithmetic, sums.values);
    if ((age > 2 || error <= Math.max(call.goal(value) + 3, sums.noise)) && !sums.objection(floor())) break;
  }
  const objection = sums.objection(floor());
  if (objection) call.refuse(`no convergence in ${sums.count} terms: ${objection}`);
  const coarse = extrapolate(arithmetic, sums.values);
  const fine =
    coarse.error > Math.max(call.goal(coarse.value) + 6, sums.noise) && coarse.age < 3
      ? extrapolate(arithmetic, sums.refined())
      : coarse;
  const { value, error } =
    fine.error < coarse.error - 2 && distance(fine.value, coarse.value) < coarse.error + 2
      ? { ...fine, error: fine.error + 2 }
      : coarse;
  return { value, error: log2Sum(error, sums.noise + 1), method: "smooth cut-off", terms: sums.count };
}

/** The limit of a sequence from its members at k = 2^j, confirmed by those at 3·2^j + 1. Undefined if it oscillates. */
function sampled(problem: Problem<Wide>): Found<Wide> | undefined {
  const { call, arithmetic } = problem;
  const chains = [(j: number) => 2 ** j, (j: number) => 3 * 2 ** j + 1].map((place) => {
    const values: Wide[] = [];
    for (let j = 1; place(j) - call.from < call.maxTerms; j++) {
      if (place(j) >= call.from) values.push(problem.value(place(j) - call.from).value);
    }
    return values;
  });
  if (chains.some((values) => values.length < 5)) return undefined;
  const [first, second] = chains.map((values) => {
    const estimate = extrapolate(arithmetic, values);
    // Where late members are spoilt by rounding, the early ones must show the convergence.
    const used = values.slice(0, Math.max(5, values.length - estimate.age));
    const increments = used.slice(1).map((value, j) => value.sub(used[j]));
    const sizes = increments.map((increment) => increment.log2Abs);
    const noise = largest(used.slice(-3).map((value) => value.log2Abs)) - 52;
    const ratio = largest(sizes.slice(-2)) <= noise + 4 ? -Infinity : slowestRatio(arithmetic, increments);
    return { ...estimate, noise, ratio, settles: ratio === undefined ? envelopeShrinks(sizes) : ratio < -LEAST_SHRINK };
  });
  const isRegular = first.ratio !== undefined && second.ratio !== undefined;
  if (!first.settles || !second.settles) return isRegular ? call.refuse("the sequence does not settle") : undefined;
  // The second chain only has to agree: in formulas such as (1 + 1/k)^k it is rounded far more than the first.
  const gap = distance(first.value, second.value);
  const error = log2Sum(
    gap <= second.error + 1 && second.error <= call.allowed(first.value) + 8 ? first.error : Math.max(first.error, gap),
    first.noise,
  );
  return error <= first.value.log2Abs - 43 || (isRegular && gap <= second.error + 4)
    ? { value: first.value, error, method: "sampled" }
    : undefined;
}

export function findInDoubles(problem: Problem<Wide>): Found<Wide> & { terms?: number } {
  return (
    cheapExit(problem, problem.isSequence ? DIRECT_TERMS / 4 : DIRECT_TERMS) ??
    (problem.isSequence ? sampled(problem) : undefined) ??
    smoothCutoff(problem)
  );
}
