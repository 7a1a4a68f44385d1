import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { readBigComplex, readRequest } from "@argand/complex-core/kernel";
import { evaluateOnLists } from "../generalized/lists.js";
import { meijerGFormula } from "./ball.js";
import { readPair, type MeijerParameters } from "./meijer-g.js";

/** Meijer's G-function. */
export function meijerG(
  a: MeijerParameters<BigLike>,
  b: MeijerParameters<BigLike>,
  z: BigLike,
  options?: BigOptions,
): BigComplex {
  const request = readRequest("meijerG", options);
  const [a1, a2] = readPair("a", a, readBigComplex);
  const [b1, b2] = readPair("b", b, readBigComplex);
  return evaluateOnLists(
    request,
    { a1, a2, b1, b2 },
    z,
    meijerGFormula({ m: b1.length, n: a1.length, p: a1.length + a2.length }),
  );
}
