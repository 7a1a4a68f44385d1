import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { bigToExact, evaluateBig, readBigComplex, readRequest, settleAllBig } from "@argand/complex-core/kernel";
import type { Complex } from "@argand/complex-core/kernel";
import { MAX_ORDER, MAX_SEQUENCE_ORDER, readBigOrder } from "../order.js";
import { ballBoysSequence, boysFormula } from "./ball.js";
import { complexBoys } from "./value.js";

/** The Boys function F_m(z). */
export function boys(m: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  const order = readBigOrder("boys", "m", m, MAX_ORDER);
  const edge = ({ re, im }: Complex): Complex => complexBoys(order, re, im);
  return evaluateBig(readRequest("boys", options), { z }, boysFormula(order), edge);
}

/** The Boys functions F_0(z), …, F_mMax(z). */
export function boysSequence(mMax: BigLike, z: BigLike, options?: BigOptions): BigComplex[] {
  const request = readRequest("boysSequence", options);
  const order = readBigOrder("boysSequence", "mMax", mMax, MAX_SEQUENCE_ORDER);
  const point = readBigComplex("boysSequence", "z", z);
  if (!point.isFinite()) return new Array<BigComplex>(order + 1).fill(boys(0, point, options));
  const exact = bigToExact("boysSequence", "z", point);
  return settleAllBig(request, (precision) => ballBoysSequence(precision, order, exact));
}
