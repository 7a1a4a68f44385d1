// The two series of a connection formula where s = m + ε is near a whole number m ≥ 0, and their poles cancel.
//
// With u_n/ε the coefficient of t^(m+n) in the first series and −v_n/ε that of tⁿ in the second, the sum is
//   Σ_(n<m) α_n tⁿ + t^m·Σ [d_n − v_n·(x^ε − 1)/ε]·tⁿ,  d_n = (u_n − v_n)/ε,
// and d_n has a recurrence that is free of 1/ε. At ε = 0 this is DLMF 15.8.8–11.
import type { Complex } from "@argand/complex-core";
import { cdd, cddShift, complexAdd, complexMul, divide, ROUNDOFF, sizeOf } from "@argand/complex-core/kernel";
import { termRatioBound, type ComplexDD } from "@argand/complex-core/kernel";
import { oneMinus } from "../parameters.js";
import { CoefficientTable, type Coefficient } from "../tables/coefficient-table.js";
import { gammaStep, nearOneInverse, nearOneProduct, type NearOne } from "./gamma-slope.js";

/** The parameters of a connection formula: its series are F(p, q; 1 − s; t) and F(p + s, q + s; 1 + s; t). */
export interface Exponents {
  readonly p: ComplexDD;
  readonly q: ComplexDD;
  readonly s: ComplexDD;
  /** p + s and q + s, formed from the user's parameters directly, since they may be at or very near a pole. */
  readonly pMoved: ComplexDD;
  readonly qMoved: ComplexDD;
  /** Whether the weights hold Γ(1 − q) and Γ(1 − q − s), and not Γ(q + s) and Γ(q). Then x = −t, and not t. */
  readonly isReflected: boolean;
}

function shifted(x: ComplexDD, n: number): Complex {
  return { re: x.re + n + x.reLo, im: x.im };
}

/** u₀/v₀ */
function leadingRatio({ p, q, s, pMoved, qMoved, isReflected }: Exponents, m: number, epsilon: ComplexDD): NearOne {
  const step = (x: ComplexDD, moved: ComplexDD): NearOne => gammaStep(x, moved, epsilon);
  const second = isReflected ? step(oneMinus(qMoved), oneMinus(cddShift(q, m))) : step(cddShift(q, m), qMoved);
  const below = nearOneProduct(step(cdd(m + 1), cddShift(s, 1)), step(oneMinus(epsilon), cdd(1)));
  return nearOneProduct(nearOneProduct(step(cddShift(p, m), pMoved), second), nearOneInverse(below));
}

/** The tables of the α_n followed by the d_n, and of t^m·v_n. The first coefficient is 1, or u₀ = 1 if m = 0. */
export function logarithmicTables(exponents: Exponents, m: number): [CoefficientTable, CoefficientTable] {
  const { p, q, s } = exponents;
  const epsilon = cddShift(s, -m);
  const [pMoved, qMoved] = [cddShift(exponents.pMoved, -m), cddShift(exponents.qMoved, -m)];
  const first: Coefficient[] = [];
  const second: Coefficient[] = [];
  let d: Complex = { re: 1, im: 0 };
  let v: Complex = { re: 0, im: 0 };
  // The sum of the moduli of all that went into d.
  let reach = 1;
  let hasEnded = false;

  /** From index k − 1 to index k. */
  const advance = (k: number): void => {
    const top = shifted(p, k - 1);
    const bottom = shifted(q, k - 1);
    const n = k - m;
    // The factor −ε that would come at k = m is the one that u₀ leaves out.
    const below = n === 0 ? { re: -k, im: 0 } : { re: (n - epsilon.re) * k, im: -epsilon.im * k };
    const ratio = divide(complexMul(top, bottom), below);
    d = complexMul(d, ratio);
    reach *= sizeOf(ratio);
    if (n <= 0) return;
    const weight = divide(v, { re: (k + epsilon.re) * n, im: epsilon.im * n });
    const loss = complexAdd(complexAdd(top, bottom), epsilon);
    d = complexAdd(d, complexMul(weight, { re: ratio.re * (n + k) - loss.re, im: ratio.im * (n + k) - loss.im }));
    reach += sizeOf(weight) * (sizeOf(ratio) * (n + k) + sizeOf(loss));
    const last = shifted(qMoved, k - 1);
    hasEnded ||= sizeOf(last) === 0;
    v = complexMul(weight, complexMul(shifted(pMoved, k - 1), last));
  };

  const extend = (k: number): void => {
    if (k > 0) advance(k);
    if (k === m) {
      const ratio = leadingRatio(exponents, m, epsilon);
      v = divide(d, ratio.value);
      d = complexMul(v, ratio.slope);
      reach = sizeOf(v) * (1 + ratio.reach);
    }
    const drift = (4 + k) * ROUNDOFF;
    first.push({ value: cdd(d.re, d.im), size: Math.max(sizeOf(d), sizeOf(v)) || NaN, doubt: reach * drift });
    second.push({ value: cdd(v.re, v.im), size: k < m || hasEnded ? 0 : sizeOf(v) || NaN, doubt: sizeOf(v) * drift });
  };

  const lowers = [oneMinus(s), cdd(1), cdd(1 - m), cddShift(epsilon, 1)];
  const growth = (k: number): number =>
    k <= m
      ? Infinity
      : (1 + 1 / (k - m)) *
        Math.max(
          termRatioBound([p, q], lowers.slice(0, 2), 1, k),
          termRatioBound([pMoved, qMoved], lowers.slice(2), 1, k),
        );
  const table = (list: Coefficient[]): CoefficientTable =>
    new CoefficientTable({
      next(k) {
        if (k === list.length) extend(k);
        return list[k];
      },
      growth,
    });
  return [table(first), table(second)];
}
