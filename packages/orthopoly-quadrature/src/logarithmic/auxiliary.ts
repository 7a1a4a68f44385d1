// The recurrences of the two positive auxiliary weights. Their ordinary moments would cost a digit or more a term.
import { Ball, Exact, type Precision } from "@argand/complex-core/kernel";
import { ballDigamma, ballGamma } from "@argand/gamma/kernel";
import type { Job } from "../base/job.js";
import { dot } from "../base/linear.js";
import type { BallRecurrence } from "../base/types.js";
import { ballJacobiRecurrence } from "../classical/recurrences.js";
import { chebyshevAlgorithm } from "../measures/chebyshev-algorithm.js";

/**
 * For −ln((1 + x)/2)(1 − x)^a (1 + x)^b. Its moments against the monic Jacobi polynomials are derivatives in b of
 * Euler's integral, and lose almost nothing.
 */
export function logJacobiTerms(job: Job, precision: Precision, n: number, a: Exact, b: Exact): BallRecurrence {
  const basis = ballJacobiRecurrence(precision, 2 * n - 1, a, b);
  const mass = basis.beta[0];
  const sum = a.add(b).add(1);
  // The two digammas cancel as a nears −1.
  const wide = precision.raised(sum.add(1).log2Abs - a.add(1).log2Abs);
  const moments = [
    Ball.from(precision, ballDigamma(wide, sum.add(1)).sub(ballDigamma(wide, b.add(1)))).mul(mass),
    mass.mul(
      a
        .add(1)
        .mul(-2)
        .div(sum.add(1).mul(sum.add(1))),
    ),
  ];
  for (let k = 1; k + 1 < 2 * n; k++) {
    const rise = a
      .add(k + 1)
      .mul(sum.add(k))
      .mul(-2 * k);
    moments.push(
      moments[k].mul(
        rise.div(
          sum
            .add(k + 1)
            .mul(sum.add(2 * k))
            .mul(sum.add(2 * k + 1)),
        ),
      ),
    );
  }
  return chebyshevAlgorithm(job, moments, basis);
}

/**
 * For (x − 1 − ln x) x^a e^−x, where even modified moments lose digits. But every ∫L_j L_l dμ is known: with
 * h_j = Γ(j + a + 1)/j!, it is h_j/(l − j) for j < l, less (j + a + 1)h_j if l = j + 1, and h_j(2j + a − ψ(j + a + 1))
 * for j = l. So each π_k is kept as its Laguerre coefficients, and is integrated against L_k and L₍k+1₎ directly.
 */
export function logLaguerreTerms(job: Job, precision: Precision, n: number, a: Exact): BallRecurrence {
  const zero = Ball.from(precision, 0);
  const shifted = Array.from({ length: 2 * n + 1 }, (_, j) => Ball.from(precision, a.add(j)));
  const counts = Array.from({ length: n + 2 }, (_, j) => Ball.from(precision, j));
  const reciprocals = counts.map((j) => (j.isZero ? zero : j.inverse()));
  const alpha: Ball[] = [];
  const beta: Ball[] = [];
  // current[j] is h_j times the coefficient of L_j in π_k.
  let [previous, current] = [[] as Ball[], [ballGamma(precision, a.add(1))]];
  let [digamma, lastNorm, lastRatio] = [ballDigamma(precision, a.add(1)), zero, zero];
  for (let k = 0; ; k++) {
    job.progress("recurrence", k / n);
    const against = (l: number): Ball =>
      dot(current, reciprocals.slice(0, l + 1).reverse()).sub(l > 0 ? current[l - 1].mul(shifted[l]) : zero);
    const norm = against(k).add(current[k].mul(shifted[2 * k].sub(digamma)));
    const ratio = against(k + 1)
      .mul(-k - 1)
      .div(norm);
    alpha.push(shifted[2 * k + 1].add(ratio).sub(lastRatio));
    beta.push(k === 0 ? norm : norm.mul(-k).div(lastNorm));
    if (k + 1 === n) return { alpha, beta };

    const next = Array.from({ length: k + 2 }, (_, j) => {
      let sum = j > 0 ? current[j - 1].mul(shifted[j]).neg() : zero;
      if (j <= k) sum = sum.add(current[j].mul(shifted[2 * j + 1].sub(alpha[k])));
      return j < k ? sum.sub(current[j + 1].mul(counts[j + 1]).add(previous[j].mul(beta[k]))) : sum;
    });
    [previous, current, lastNorm, lastRatio] = [current, next, norm, ratio];
    digamma = digamma.add(shifted[k + 1].inverse());
  }
}
