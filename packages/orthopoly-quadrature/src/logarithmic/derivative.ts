// The derivative of the classical Gauss rule in an exponent: Σ ∂W f(x) + W ∂x f′(x).
import { absolute, bitLength, type Ball, type Precision } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import type { BallRule } from "../base/types.js";
import { gaussRule } from "../rules/gauss.js";
import { logBasis, type Family, type LogBasis } from "./family.js";

// The polynomials are brought down whenever they have grown by this many bits.
const HEADROOM = 64n;

/** A function from x to Σ G_jl q_j(x)/q₍n−1₎(x) over j < l, for l = n − 1 and n. */
function columnSums(
  { point, roots, centres, couplings, column, toFixed, fromProduct }: LogBasis,
  n: number,
): (x: Ball) => Ball[] {
  const scales = roots.slice(1).map((root) => toFixed(root.inverse()));
  const [inner, outer] = [column(n - 1), column(n)];
  const ceiling = 1n << (point + HEADROOM);
  return (node) => {
    node.precision.spend(5 * n);
    const x = toFixed(node);
    let [before, q, innerSum, outerSum] = [0n, 1n << point, 0n, 0n];
    for (let j = 0; j < n - 1; j++) {
      innerSum += inner[j] * q;
      outerSum += outer[j] * q;
      const next = ((((x - centres[j]) * q - couplings[j] * before) >> point) * scales[j]) >> point;
      before = q;
      q = next;
      if (j % 8 === 0 && absolute(q) > ceiling) {
        const shift = BigInt(bitLength(q)) - point;
        [before, q, innerSum, outerSum] = [before >> shift, q >> shift, innerSum >> shift, outerSum >> shift];
      }
    }
    const last = fromProduct(q << point);
    return [innerSum, outerSum + outer[n - 1] * q].map((sum) => fromProduct(sum).div(last));
  };
}

/** For the logarithm of the family plus `constant`. Run it inside `agree`. */
export function derivativeRule(
  job: Job,
  precision: Precision,
  family: Family,
  n: number,
  constant: Ball | number,
): BallRule & { derivativeWeights: Ball[] } {
  const { nodes, weights } = gaussRule(job, family.recurrence(precision, n));
  const basis = logBasis(precision, family, n);
  const sumsAt = columnSums(basis, n);
  // W = reach/(β_n q₍n−1₎²), and this is the part of ∂ ln W that all nodes share.
  const shared = basis.diagonal[n - 1]
    .sub(family.rise(n))
    .sub(family.far(2 * n))
    .add(constant);
  const derivativeWeights: Ball[] = [];
  const slopes = nodes.map((x, i) => {
    job.progress("weights", i / n);
    const [inner, outer] = sumsAt(x);
    const [reach, tilt] = family.atNode(n, x);
    const push = outer.div(basis.roots[n]);
    derivativeWeights.push(push.mul(reach).mul(weights[i]));
    return shared.add(inner.scaled(1)).add(push.mul(tilt)).mul(weights[i]);
  });
  return { nodes, weights: slopes, derivativeWeights };
}
