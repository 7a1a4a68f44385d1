// pFq as a formula for the ladder: its poles, where it diverges, and where it is real.
import { NEGATIVE_POLE, POLE, UNDEFINED, type Exact, type Outcome, type Precision } from "@argand/complex-core/kernel";
import { ballCombination } from "./combination.js";
import { exactSum } from "./exponential-series.js";
import { ballRegularized, type PfqMethod } from "./power-series.js";
import { lastTerm, reachesPole } from "./terminating.js";

type List = readonly Exact[];

/** The lists without the parameters that they share. */
export function cancel(upper: List, lower: List): [upper: List, lower: List] {
  const below = [...lower];
  const above = upper.filter((a) => {
    const index = below.findIndex((b) => b.equals(a));
    return index < 0 || below.splice(index, 1).length === 0;
  });
  return [above, below];
}

/** The limit at z = 1 of a ₚ₊₁Fₚ that diverges there as (1 − z)^excess·ΠΓ(b)/ΠΓ(a). */
function divergenceAtOne(precision: Precision, upper: List, lower: List, excess: Exact): Outcome {
  if (excess.re === 0n && !excess.isZero) return UNDEFINED;
  const weight = ballCombination(precision, [], () => [{ gammas: lower, reciprocalGammas: upper }]);
  return weight.isReal && weight.re < 0n ? NEGATIVE_POLE : POLE;
}

/** Whether the list is its own complex conjugate. */
function isSymmetric(list: List): boolean {
  const conjugates = list.map((x) => x.conj());
  return cancel(list, conjugates)[0].length === 0;
}

/** The value by `method`, or the edge value. The arguments are the p upper parameters, the lower ones and z. */
export function pfqOutcome(
  precision: Precision,
  args: List,
  p: number,
  regularized: boolean,
  method: PfqMethod<Exact>,
): Outcome {
  const [upper, lower, z] = [args.slice(0, p), args.slice(p, -1), args[args.length - 1]];
  if (!regularized && reachesPole(upper, lower)) return POLE;
  const isEndless = lastTerm(upper) === Infinity;
  if (isEndless && !z.isZero && upper.length > lower.length + 1) {
    const name = `${upper.length}F${lower.length}`;
    throw new RangeError(`${precision.caller}: ${name} diverges unless an upper parameter is 0 or a negative integer`);
  }
  const hasCut = isEndless && upper.length === lower.length + 1;
  if (hasCut && z.equals(1)) {
    const excess = exactSum(lower).sub(exactSum(upper));
    if (excess.re <= 0n) return divergenceAtOne(precision, upper, regularized ? [] : lower, excess);
  }
  const value = regularized ? ballRegularized(precision, upper, lower, z, method) : method(precision, upper, lower, z);
  const isReal = z.isReal && !(hasCut && z.sub(1).re > 0n) && isSymmetric(upper) && isSymmetric(lower);
  return isReal ? value.real() : value;
}
