// π and ln 2 by binary splitting.
import { Ball } from "./ball.js";
import { integerSqrt } from "./integers.js";
import type { Precision } from "./precision.js";

/** A constant times 2^bits, to within two units. */
export type FixedConstant = (bits: number) => bigint;

/** Keeps the longest value computed so far, from which every shorter one is cut. */
export function remembered(compute: FixedConstant): FixedConstant {
  let known = 0;
  let value = 0n;
  return (bits) => {
    // The spare bits make the result independent of what was asked before.
    if (bits + 64 > known) {
      known = Math.ceil(1.1 * bits) + 256;
      value = compute(known);
    }
    return value >> BigInt(known - bits);
  };
}

/** Σ weight(k)·Π_(j ≤ k) p(j)/q(j) over from ≤ k < to, as sum/q; `p` and `q` are the whole products. */
function split(
  term: (k: bigint) => [p: bigint, q: bigint, weight: bigint],
  from: number,
  to: number,
): [p: bigint, q: bigint, sum: bigint] {
  if (to - from === 1) {
    const [p, q, weight] = term(BigInt(from));
    return [p, q, p * weight];
  }
  const middle = (from + to) >> 1;
  const [p1, q1, sum1] = split(term, from, middle);
  const [p2, q2, sum2] = split(term, middle, to);
  return [p1 * p2, q1 * q2, sum1 * q2 + p1 * sum2];
}

/** The Chudnovskys' series, which gains 47 bits a term. */
export const fixedPi = /* @__PURE__ */ remembered((bits) => {
  const [, q, sum] = split(
    (k) => [-(6n * k - 5n) * (2n * k - 1n) * (6n * k - 1n), 10939058860032000n * k ** 3n, 13591409n + 545140134n * k],
    1,
    Math.ceil(bits / 47) + 2,
  );
  return (426880n * integerSqrt(10005n << BigInt(2 * bits), 2 * bits + 14) * q) / (13591409n * q + sum);
});

/** ln 2 = ¾ Σ (−1)^k k!²/(2^k (2k + 1)!), which gains 3 bits a term. */
export const fixedLn2 = /* @__PURE__ */ remembered((bits) => {
  const [, q, sum] = split((k) => [-k, 8n * k + 4n, 1n], 1, Math.ceil(bits / 3) + 2);
  return ((3n * (q + sum)) << BigInt(bits - 2)) / q;
});

export function constantBall(precision: Precision, constant: FixedConstant): Ball {
  return Ball.fromFixed(precision, constant(precision.bits), 0n, -precision.bits, 2, true);
}

export function ballPi(precision: Precision): Ball {
  precision.spend(10);
  return constantBall(precision, fixedPi);
}

export function ballLn2(precision: Precision): Ball {
  precision.spend(10);
  return constantBall(precision, fixedLn2);
}
