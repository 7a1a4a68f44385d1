// Kronrod's extension is the Gauss rule of a recurrence of 2n + 1 terms whose last n rows have the eigenvalues of its
// first n (Laurie).
import { Ball } from "@argand/complex-core/kernel";
import { Refusal } from "../base/agree.js";
import type { Job } from "../base/job.js";
import type { BallRecurrence, BallRule, KronrodRule } from "../base/types.js";
import { gaussRule } from "./gauss.js";

function rows({ alpha, beta }: BallRecurrence, from: number, to?: number): BallRecurrence {
  return { alpha: alpha.slice(from, to), beta: beta.slice(from, to) };
}

/**
 * Fills in the last rows from the mixed moments σ_kl of their polynomials k with the given ones l, by diagonals k + l.
 * These vanish for k > l and for l = n.
 */
function extend(job: Job, { alpha, beta }: BallRecurrence, n: number): BallRecurrence {
  const zero = Ball.from(beta[0].precision, 0);
  const tail = { alpha: alpha.slice(n + 1, Math.floor(1.5 * n) + 1), beta: beta.slice(n + 1, Math.ceil(1.5 * n) + 1) };
  let older: Ball[] = [];
  let old = [zero.add(1)];
  for (let d = 1; d < 2 * n; d++) {
    job.progress("recurrence", d / (2 * n));
    const pull = (k: number): Ball => (k > 0 && older[k - 1] ? tail.beta[k].mul(older[k - 1]) : zero);
    const rise = (k: number): Ball => {
      const l = d - 1 - k;
      const push = k <= l ? alpha[l].sub(tail.alpha[k]).mul(old[k]) : zero;
      return (k < l ? push.add(beta[l].mul(older[k])) : push).sub(pull(k));
    };
    const top = d >> 1;
    const now: Ball[] = [];
    if (d < n) {
      for (let k = top; k >= 0; k--) now[k] = (now[k + 1] ?? zero).sub(rise(k));
    } else {
      now[d - n] = zero;
      for (let k = d - n; k < top; k++) now[k + 1] = now[k].add(rise(k));
      if (d % 2 === 1) tail.alpha[top] = alpha[top].add(now[top].sub(pull(top)).div(old[top]));
      else if (now[top].isZero) throw new Refusal("this Gauss rule has no Kronrod extension with distinct nodes");
      else tail.beta[top] = now[top].div(older[top - 1]);
    }
    [older, old] = [old, now];
  }
  return { alpha: [...alpha.slice(0, n + 1), ...tail.alpha], beta: [...beta.slice(0, n + 1), ...tail.beta] };
}

/** (x − alpha)·last − beta·before, on coefficients from the highest power down. */
function nextPolynomial(last: Ball[], before: Ball[], alpha: Ball, beta: Ball): Ball[] {
  return [...last, alpha.mul(0)].map((c, j) => c.sub(alpha.mul(last[j - 1] ?? 0)).sub(beta.mul(before[j - 2] ?? 0)));
}

/** p_n and p₍n−1₎. */
function lastPolynomials({ alpha, beta }: BallRecurrence, one: Ball): [Ball[], Ball[]] {
  return alpha.reduce<[Ball[], Ball[]]>(
    ([last, before], a, k) => [nextPolynomial(last, before, a, beta[k]), last],
    [[one], []],
  );
}

/** Sturm's sequence of a monic polynomial, as a recurrence. Its β are positive just if the zeros are real and distinct. */
function sturmRecurrence(polynomial: Ball[]): BallRecurrence {
  const degree = polynomial.length - 1;
  const recurrence: BallRecurrence = { alpha: [], beta: [polynomial[0]] };
  let [upper, lower] = [polynomial, polynomial.slice(0, -1).map((c, j) => c.mul(degree - j).div(degree))];
  for (let k = degree - 1; k >= 0; k--) {
    const alpha = (recurrence.alpha[k] = upper[1].neg().add(lower[1] ?? 0));
    const rest = nextPolynomial(lower, [], alpha, alpha)
      .map((c, j) => c.sub(upper[j]))
      .slice(2);
    if (k === 0) break;
    if (rest[0].re <= 0n) throw new Refusal("the Kronrod extension of this Gauss rule has complex nodes", rest[0]);
    recurrence.beta[k] = rest[0];
    [upper, lower] = [lower, rest.map((c) => c.div(rest[0]))];
  }
  return recurrence;
}

/** With a negative β the matrix is not symmetric. The nodes may still be real, and some weights are then negative. */
function signedRule(job: Job, whole: BallRecurrence, gauss: BallRule): KronrodRule<Ball[]> {
  const { alpha, beta } = whole;
  const n = gauss.nodes.length;
  const one = Ball.from(beta[0].precision, 1);
  const [inner] = lastPolynomials(rows(whole, n + 2), one);
  const [outer] = lastPolynomials(rows(whole, 0, n + 1), one);
  const stieltjesPolynomial = outer.map((c, j) => c.sub(beta[n + 1].mul(inner[j - 2] ?? 0)));
  const added = gaussRule(job, sturmRecurrence(stieltjesPolynomial)).nodes;
  const points = [...gauss.nodes.map((x, k) => [x, gauss.weights[k]]), ...added.map((x) => [x, one.mul(0)])];
  points.sort(([x], [y]) => Number(x.sub(y).re));
  const weights = points.map(([x]) => {
    let [before, last, norm, sum] = [one.mul(0), one, one, one.mul(0)];
    alpha.forEach((a, k) => {
      norm = norm.mul(beta[k]);
      sum = sum.add(last.square().div(norm));
      [before, last] = [last, x.sub(a).mul(last).sub(beta[k].mul(before))];
    });
    return sum.inverse();
  });
  return { nodes: points.map(([x]) => x), weights, gaussWeights: points.map(([, w]) => w) };
}

export function kronrodRule(job: Job, recurrence: BallRecurrence, n: number): KronrodRule<Ball[]> {
  const whole = extend(job, recurrence, n);
  const gauss = gaussRule(job, rows(recurrence, 0, n));
  if (whole.beta.some(({ re }) => re < 0n)) return signedRule(job, whole, gauss);
  const { nodes, weights } = gaussRule(job, whole);
  return {
    nodes: nodes.map((x, k) => (k % 2 === 1 ? gauss.nodes[k >> 1] : x)),
    weights,
    gaussWeights: nodes.map((x, k) => (k % 2 === 1 ? gauss.weights[k >> 1] : x.mul(0))),
  };
}
