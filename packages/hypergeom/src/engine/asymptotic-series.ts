// z^a·U(a, b, z) ~ Σ (a)_k (a − b + 1)_k/k!·(−z)^−k for |ph z| ≤ π, with Olver's bound on the remainder (DLMF 13.7.4–10).
import { Ball, ballPartialSeries, Exact, modulus, type Precision } from "@argand/complex-core/kernel";
import { ballPfqSeries } from "./power-series.js";
import { lastTerm } from "./terminating.js";

interface Truncation {
  readonly terms: number;
  /** log₂ of the bound on the remainder over the first neglected term. */
  readonly excess: number;
  /** log₂ of the largest term. */
  readonly largest: number;
}

/** log₂ of Olver's factor as a function of the number of terms, outside the disc where there is none. */
function remainderExcess(a: Exact, b: Exact, z: Exact | Ball): ((terms: number) => number) | undefined {
  const spread = 2 ** (b.sub(a.scaled(1)).log2Abs - z.log2Abs) * (1 + 1e-9);
  const { re, im } = z.scaled(-Math.round(z.log2Abs)).toComplex();
  const cos = re / modulus(re, im);
  const isRight = cos >= spread;
  const isBesideCut = cos < 0 && Math.abs(im) / modulus(re, im) <= spread;
  if (!(spread < (isBesideCut ? 0.5 : 1))) return undefined;
  const nu = isBesideCut ? 1 / Math.sqrt(0.5 + 0.5 * Math.sqrt(1 - 4 * spread * spread)) : 1;
  const sigma = nu * spread;
  const alpha = 1 / (1 - sigma);
  const rhoOverZ =
    2 ** (a.mul(a.sub(b)).scaled(1).add(b).log2Abs - 1 - z.log2Abs) +
    sigma * (1 + sigma / 4) * alpha * alpha * 2 ** -z.log2Abs;
  // χ(n) < √(π(n + 1)/2)
  const log2C = (n: number): number =>
    isRight
      ? 0
      : Math.log2(Math.sqrt((Math.PI * (n + 1)) / 2) + (isBesideCut ? sigma * nu * nu * n : 0)) + n * Math.log2(nu);
  const constant = Math.log2(2 * alpha) + 2 * alpha * nu * rhoOverZ * 2 ** log2C(1) * Math.LOG2E;
  return (terms) => constant + log2C(terms);
}

function truncation(precision: Precision, a: Exact, b: Exact, z: Exact | Ball): Truncation | undefined {
  const pointSize = z.log2Abs;
  const excessAt = Number.isFinite(pointSize) ? remainderExcess(a, b, z) : undefined;
  if (!excessAt) return undefined;
  const first = a.toComplex();
  const second = a.sub(b).add(1).toComplex();
  // Past both parameters, terms that grow go on growing.
  const turn = Math.max(modulus(first.re, first.im), modulus(second.re, second.im));
  const limit = 8 * precision.bits + Math.min(4 * turn, 20_000);
  let size = 0;
  let largest = 0;
  for (let k = 0; k < limit; k++) {
    precision.spendUnits(2);
    const above = (modulus(first.re + k, first.im) || 1e-16) * (modulus(second.re + k, second.im) || 1e-16);
    const step = Math.log2(above / (k + 1)) - pointSize;
    if (step > 0 && k > turn) break;
    size += step;
    largest = Math.max(largest, size);
    if (size < -precision.bits) {
      const excess = excessAt(k + 1);
      if (size + excess < -precision.bits) return { terms: k + 1, excess, largest };
    }
  }
  return undefined;
}

/**
 * z^a·U(a, b, z) by its expansion in 1/z, which is ₂F₀(a, a − b + 1; ; −1/z), on either side of the cut. There is no
 * result if the expansion cannot reach the precision; finding that out is cheap.
 */
export function ballAsymptoticU(precision: Precision, a: Exact, b: Exact, z: Exact | Ball): Ball | undefined {
  const upper = [a, a.sub(b).add(1)];
  const reciprocal = (): Exact | Ball => (z instanceof Ball ? z.inverse().neg() : Exact.from(-1).div(z));
  const last = lastTerm(upper);
  const plan = last < precision.bits ? undefined : truncation(precision, a, b, z);
  if (!plan) return last < Infinity ? ballPfqSeries(precision, upper, [], reciprocal()) : undefined;
  const wide = precision.raised(plan.largest);
  const { sum, next } = ballPartialSeries(wide, upper, [Exact.from(1)], reciprocal(), plan.terms);
  const remainder = next.log2Bound + plan.excess;
  // On the cut the terms may be real, but the remainder is not.
  const disc = Ball.from(precision, 0).widened(remainder);
  return Ball.from(precision, z.re < 0n && sum.isReal ? sum.add(disc.timesI()) : sum.widened(remainder));
}
