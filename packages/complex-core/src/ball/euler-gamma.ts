// Brent and McMillan: γ = A/B − ln n + O(e^−4n), with B = Σ (n^k/k!)² and A the same sum weighted by the harmonic numbers.
import type { Ball } from "./ball.js";
import { constantBall, fixedLn2, remembered } from "./constants.js";
import type { Precision } from "./precision.js";

/** Over a range of k: p/q is the product of the term ratios, c/d = Σ 1/k, t/q the plain sum, v/(qd) the weighted sum. */
type Block = [p: bigint, q: bigint, c: bigint, d: bigint, t: bigint, v: bigint];

function split(nSquared: bigint, from: number, to: number): Block {
  if (to - from === 1) {
    const k = BigInt(from);
    return [nSquared, k * k, 1n, k, nSquared, nSquared];
  }
  const middle = (from + to) >> 1;
  const [p1, q1, c1, d1, t1, v1] = split(nSquared, from, middle);
  const [p2, q2, c2, d2, t2, v2] = split(nSquared, middle, to);
  const carried = p1 * t2;
  return [
    p1 * p2,
    q1 * q2,
    c1 * d2 + c2 * d1,
    d1 * d2,
    t1 * q2 + carried,
    d2 * (q2 * v1 + c1 * carried) + d1 * p1 * v2,
  ];
}

const fixedEulerGamma = /* @__PURE__ */ remembered((bits) => {
  // A power of two, so that ln n is a multiple of ln 2. The terms fall to e^−4n of the sum at k = 3.6n.
  const twos = Math.ceil(Math.log2((bits * Math.LN2) / 4 + 2));
  const [, q, , d, t, v] = split(1n << BigInt(2 * twos), 1, Math.ceil(3.6 * 2 ** twos) + 2);
  return (v << BigInt(bits)) / (d * (q + t)) - BigInt(twos) * fixedLn2(bits);
});

export function ballEulerGamma(precision: Precision): Ball {
  precision.spend(1000);
  return constantBall(precision, fixedEulerGamma);
}
