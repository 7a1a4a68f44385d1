// A classical rule to any precision in O(n): the polynomial is carried from one rounded node to the next by the Taylor
// series of σy″ + τy′ + λy = 0, and the same series corrects the node.
import { Ball, type Exact } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import type { BallRule } from "../base/types.js";

/** σ = sigma[0] + sigma[1]·x + sigma[2]·x², and τ = tau[0] + tau[1]·x. */
export interface ExactEquation {
  readonly sigma: readonly [number, number, number];
  readonly tau: readonly [Exact, Exact];
}

/** The distance to the nearest zero of σ. */
function reach({ sigma }: ExactEquation, x: number): number {
  return sigma[2] !== 0 ? 1 - Math.abs(x) : sigma[1] !== 0 ? x : Infinity;
}

function sigmaAt({ sigma }: ExactEquation, x: Ball): Ball {
  return x.mul(sigma[2]).add(sigma[1]).mul(x).add(sigma[0]);
}

/** The value and the slope of a series. */
function sumSeries(series: readonly Ball[], offset: Ball): [Ball, Ball] {
  let [value, slope] = [offset.mul(0), offset.mul(0)];
  for (let k = series.length - 1; k >= 0; k--)
    [value, slope] = [value.mul(offset).add(series[k]), slope.mul(offset).add(value)];
  return [value, slope];
}

/** The rule of total weight `mass` whose nodes are near `guesses`. A symmetric rule is walked over its upper half. */
export function polishRule(job: Job, equation: ExactEquation, guesses: Float64Array, mass: Ball): BallRule {
  const { precision } = mass;
  const { sigma } = equation;
  const n = guesses.length;
  const [tau0, tau1] = equation.tau.map((part) => Ball.from(precision, part));
  const lambdas: Ball[] = [];
  const lambda = (k: number): Ball => (lambdas[k] ??= tau1.add((n + k - 1) * sigma[2]).mul(k - n));
  /** σ, and the factor τ + kσ′ in σy⁽ᵏ⁺²⁾ + (τ + kσ′)y⁽ᵏ⁺¹⁾ + λ_k y⁽ᵏ⁾ = 0. */
  const coefficientsAt = (x: Ball): [Ball, (k: number) => Ball] => {
    const [tau, sigma1] = [x.mul(tau1).add(tau0), x.mul(2 * sigma[2]).add(sigma[1])];
    return [sigmaAt(equation, x), (k) => tau.add(sigma1.mul(k))];
  };
  /** The Taylor series at x, as far as an offset of 2^twos needs. */
  const expand = (x: Ball, start: readonly Ball[], twos: number): Ball[] => {
    const [here, drag] = coefficientsAt(x);
    const series = [...start];
    const size = (k: number): number => series[k].log2Abs + k * twos;
    const negligible = Math.max(size(0), size(1)) - precision.bits;
    for (let k = 0; k + 2 <= n && Math.max(size(k), size(k + 1)) > negligible; k++) {
      const sum = drag(k)
        .mul(k + 1)
        .mul(series[k + 1])
        .add(lambda(k).mul(series[k]));
      series.push(sum.div(here.mul(-(k + 1) * (k + 2))));
    }
    return series;
  };

  const first = equation.tau[0].isZero ? n >> 1 : 0;
  let position = guesses[first];
  let state = [Ball.from(precision, 1), Ball.from(precision, 0)];
  const [here, drag] = coefficientsAt(Ball.from(precision, position));
  for (let k = n - 1; k >= 0; k--)
    state = [drag(k).mul(state[0]).add(here.mul(state[1])).neg(), lambda(k).mul(state[0])];

  const nodes: Ball[] = [];
  const shares: Ball[] = [];
  for (let i = first; i < n; i++) {
    job.progress("nodes", (i - first) / (n - first));
    while (position < guesses[i]) {
      const next = Math.min(guesses[i], position + reach(equation, position) / 3);
      const x = Ball.from(precision, position);
      const step = x.neg().add(next);
      [state, position] = [sumSeries(expand(x, state, step.log2Abs), step), next];
    }
    const x = Ball.from(precision, position);
    let [offset, slope] = [state[0].div(state[1]).neg(), state[1]];
    const series = offset.isZero ? state : expand(x, state, offset.log2Abs + 1);
    // Newton's method starts with 8 bits or more, and the last pass gives the slope.
    for (let bits = 8, isDone = offset.isZero; !isDone; bits *= 2) {
      const [value, newSlope] = sumSeries(series, offset);
      const change = value.div((slope = newSlope));
      offset = offset.sub(change);
      isDone = bits > 2 * precision.bits || change.log2Abs < offset.log2Abs + 8 - precision.bits;
    }
    nodes[i] = x.add(offset);
    shares[i] = sigmaAt(equation, nodes[i]).mul(slope.square()).inverse();
  }
  for (let i = 0; i < first; i++) [nodes[i], shares[i]] = [nodes[n - 1 - i].neg(), shares[n - 1 - i]];
  const factor = mass.div(shares.reduce((sum, share) => sum.add(share)));
  return { nodes, weights: shares.map((share) => share.mul(factor)) };
}
