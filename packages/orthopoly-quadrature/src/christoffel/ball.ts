// The transformation of double-double.ts on balls.
// Each value enters the next pivot once, so the radii grow no faster than the errors.
import { Ball, Exact, exp2, Precision, refine, shortfall, type ExactLike } from "@argand/complex-core/kernel";
import type { Recurrence } from "../base/types.js";
import { Condition, type ChristoffelResult } from "./condition.js";

/** Enough for most inputs to need one run. */
const SPARE_BITS = 100;

/** No precision certifies a zero. This one is past every ratio of doubles. */
const ZERO_BITS = 4400;

/** The work that a term may take, in the units of `Precision`. */
const WORK_PER_TERM = 200;

/** Each coefficient right to `bits`. They pass through `keep` as they are found, so that no list of balls is held. */
export function christoffelBall<Real>(
  { caller, bits, work }: { caller: string; bits: number; work: number },
  given: Recurrence<ArrayLike<ExactLike>>,
  shift: ExactLike,
  keep: (value: Ball) => Real,
): ChristoffelResult<Real[]> {
  const n = given.alpha.length - 1;
  const run = (precision: Precision): { missing: number; result: ChristoffelResult<Real[]> } => {
    const isFinal = precision.bits > ZERO_BITS + 2 * bits;
    const s = Ball.from(precision, shift);
    // The condition has no dimension, so doubles serve in units of the coupling √β₁.
    const unit = Ball.from(precision, given.beta[1]).log2Abs / 2;
    const rough = (x: Ball): number => (x.re < 0n ? -1 : 1) * exp2(x.log2Abs - unit);
    const condition = new Condition(rough(s));
    const alpha: Real[] = [];
    const beta: Real[] = [];
    let missing = 0;
    const change = (list: ArrayLike<ExactLike>, k: number): Exact => Exact.from(list[k]).sub(list[k - 1]);
    for (let k = 0, l = Ball.from(precision, 0), delta = l; k < n && missing < Infinity; k++) {
      const diagonal = Ball.from(precision, given.alpha[k]);
      const u = diagonal.sub(s).sub(l);
      if (u.isZero || (isFinal && u.containsZero && missing <= 0)) {
        throw new RangeError(
          `${caller}: zero pivot: the shift is a zero of the orthogonal polynomial of degree ${k + 1}`,
        );
      }
      const product = u.mul(k === 0 ? given.beta[0] : l);
      const next = Ball.from(precision, given.beta[k + 1]).div(u);
      const plain = next.sub(l);
      const carried =
        k === 0
          ? plain
          : delta
              .sub(change(given.alpha, k))
              .mul(l)
              .add(change(given.beta, k + 1))
              .div(u);
      delta = carried.log2Radius < plain.log2Radius ? carried : plain;
      l = next;
      const sum = diagonal.add(delta);
      const centre = isFinal && sum.isKnown && sum.containsZero && missing <= 0 ? Ball.from(precision, 0) : sum;
      missing = Math.max(missing, shortfall(product, bits), shortfall(centre, bits));
      alpha.push(keep(centre));
      beta.push(keep(product));
      condition.step(k === 0, rough(diagonal), rough(u), rough(l), rough(centre));
    }
    return { missing, result: { alpha, beta, ...condition.bounds } };
  };
  const first = Precision.start(caller, bits + SPARE_BITS, work + n * WORK_PER_TERM * (1 + bits / 300) ** 1.6);
  return refine(first, run, ({ missing }) => missing).result;
}
