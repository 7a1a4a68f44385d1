// The map of regions for a complex order. Which pair of solutions avoids cancellation depends on the phases of both ν
// and w, so the candidates are tried in turn, and each knows its own error.
import { better, estimateAdd, estimateMul, estimateScale, modulus, NO_ESTIMATE } from "@argand/complex-core/kernel";
import type { Estimate } from "@argand/complex-core/kernel";
import { oppositeArgument, type Argument } from "./argument.js";
import { combine, isGood } from "./choice.js";
import type { Mixture, Form, Order } from "./form.js";
import { millerNeighbours } from "./miller.js";
import { decayingMember, wronskianI } from "./neighbours.js";
import { seriesI, seriesK, sumInDoubleDoubles, sumInDoubles, type SeriesSum } from "./power-series.js";

/** A way to sum the power series, and the logarithm of the cancellation up to which it is worth trying. */
interface Summation {
  readonly sum: SeriesSum;
  readonly loss: number;
}

export const IN_DOUBLES: Summation = { sum: sumInDoubles, loss: 5 };
export const IN_DOUBLE_DOUBLES: Summation = { sum: sumInDoubleDoubles, loss: 40 };

// Where I first rises with the order, by up to e^(π|Im ν|/2), the continued fraction can stop on a false plateau.
const PLATEAU_HEIGHT = 10;

/** Roughly log(Σ|terms|) of the power series: |w| for a small order, and |w²/4n| for a large one. */
function seriesGrowth(order: Order, w: Argument): number {
  const damping = 2 * modulus(Math.max(order.re, 0), order.im);
  return (w.radius * w.radius) / (damping + modulus(w.radius, damping));
}

function growingSolution(order: Order, w: Argument, { sum, loss }: Summation): Estimate {
  const growth = seriesGrowth(order, w);
  const series = growth * (1 - w.re / w.radius) <= loss && growth < 20 + loss ? seriesI(order, w, sum) : NO_ESTIMATE;
  if (isGood(series) || order.re < -0.5 || w.radius < 1) return series;
  if (order.im * w.im < 0 && Math.abs(order.im) > PLATEAU_HEIGHT) return series;
  return better(series, wronskianI(millerNeighbours(order, w), order, w));
}

/** K on the whole principal sheet, for Re n ≥ 0. */
function decayingSolution(order: Order, w: Argument, { sum, loss }: Summation): Estimate {
  const growth = seriesGrowth(order, w);
  const series = growth * (1 + w.re / w.radius) <= loss && growth < 20 + loss ? seriesK(order, w, sum) : NO_ESTIMATE;
  return isGood(series) ? series : better(series, decayingMember(millerNeighbours(order, w), w));
}

export function complexOrderEstimate(form: Form, w: Argument, summation: Summation): Estimate {
  const { direct, folded, wave } = form;
  let known: Estimate | undefined;
  const k = (): Estimate => (known ??= decayingSolution(folded.order, w, summation));
  const by = (combination: Mixture): Estimate =>
    combine(
      combination,
      combination.growing ? growingSolution(combination.order, w, summation) : NO_ESTIMATE,
      combination.decaying ? k() : NO_ESTIMATE,
    );
  const { growing } = direct;
  if (!growing) return by(direct);

  const byWaves = (): Estimate => {
    const opposite = decayingSolution(folded.order, oppositeArgument(w), summation);
    const first = estimateScale(estimateMul(growing, opposite), 0, -form.tilt / Math.PI);
    return wave ? estimateAdd(first, estimateMul(wave, k())) : first;
  };
  let best = wave ? by(direct) : byWaves();
  if (!isGood(best) && folded !== direct) best = better(best, by(folded));
  return isGood(best) ? best : better(best, wave ? byWaves() : by(direct));
}
