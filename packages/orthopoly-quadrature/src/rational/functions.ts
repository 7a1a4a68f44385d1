// Orthogonal rational functions from their recurrence. With w_k = 1 − z/a_k and w₀ = 1, it reads
// w_k φ_k = (E_k z + B_k w₍k−1₎)φ₍k−1₎ − (E_k/E₍k−1₎)w₍k−2₎φ₍k−2₎.
import { Ball, type Exact, type Precision } from "@argand/complex-core/kernel";
import { dot } from "../base/linear.js";
import type { BallRule } from "../base/types.js";
import { realZeros } from "../rules/real-zeros.js";

/** E₁, E₂, … and B₁, B₂, …. */
export interface Coefficients {
  readonly e: Ball[];
  readonly b: Ball[];
}

/** Throughout, `inverses` holds 1/a₁, 1/a₂, …, which is zero for a pole at infinity. This is w₀, w₁, … at z. */
export function factorsAt(precision: Precision, inverses: readonly Exact[], z: Exact | Ball): Ball[] {
  return [Ball.from(precision, 1), ...inverses.map((inverse) => Ball.from(precision, z.mul(inverse).neg().add(1)))];
}

function ratio(e: readonly Ball[], k: number): Ball {
  return k === 0 ? e[0] : e[k].div(e[k - 1]);
}

/** φ₀, φ₁, … at z, which is not a pole. */
export function rationalValues({ e, b }: Coefficients, factors: readonly Ball[], z: Exact | Ball): Ball[] {
  const values = [factors[0]];
  for (let k = 0; k + 1 < factors.length; k++) {
    const sum = e[k].mul(z).add(b[k].mul(factors[k])).mul(values[k]);
    values.push(
      (k === 0
        ? sum
        : sum.sub(
            ratio(e, k)
              .mul(factors[k - 1])
              .mul(values[k - 1]),
          )
      ).div(factors[k + 1]),
    );
  }
  return values;
}

/** The continued fraction for the Stieltjes transform. As a quotient, it needs no special case at the poles. */
export function approximant({ e, b }: Coefficients, factors: readonly Ball[], z: Exact): [top: Ball, bottom: Ball] {
  let [top, bottom] = [factors[0].mul(0), factors[0]];
  for (let k = e.length - 1; k >= 0; k--) {
    const linear = e[k].mul(z).add(b[k].mul(factors[k]));
    [top, bottom] = [ratio(e, k).mul(factors[k]).mul(bottom), linear.mul(bottom).sub(factors[k].mul(top))];
  }
  return [top, bottom];
}

/** The product of a polynomial, whose coefficients ascend, with constant + slope·z. */
function timesLinear(polynomial: readonly Ball[], constant: Ball | number, slope: Ball | Exact): Ball[] {
  const raised = [polynomial[0].mul(0), ...polynomial.map((x) => x.mul(slope))];
  return raised.map((x, i) => (i < polynomial.length ? x.add(polynomial[i].mul(constant)) : x));
}

/** The zeros of φ_n, with the weights mass/Σφ_k² over k < n. */
export function rationalRule(coefficients: Coefficients, inverses: readonly Exact[], mass: Ball): BallRule {
  const { e, b } = coefficients;
  const { precision } = mass;
  const timesFactor = (polynomial: Ball[], k: number): Ball[] =>
    k === 0 ? polynomial : timesLinear(polynomial, 1, inverses[k - 1].neg());
  // The numerators of φ_k over w₁⋯w_k.
  let [before, numerator] = [[] as Ball[], [Ball.from(precision, 1)]];
  for (let k = 0; k < e.length; k++) {
    const next = timesLinear(numerator, b[k], k === 0 ? e[0] : e[k].sub(b[k].mul(inverses[k - 1])));
    const scale = ratio(e, k);
    if (k > 0) timesFactor(timesFactor(before, k - 1), k).forEach((x, i) => (next[i] = next[i].sub(x.mul(scale))));
    [before, numerator] = [numerator, next];
  }
  const nodes = realZeros(precision, numerator);
  const weights = nodes.map((x) => {
    const values = rationalValues(coefficients, factorsAt(precision, inverses.slice(0, -1), x), x);
    return mass.div(dot(values, values));
  });
  return { nodes, weights };
}
