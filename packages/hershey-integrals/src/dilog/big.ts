import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readRequest } from "@argand/complex-core/kernel";
import { ballDilog } from "./ball.js";
import * as double from "./dilog.js";

/** The dilogarithm Li₂(z). */
export function dilog(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("dilog", options), { z }, ballDilog, double.dilog);
}
