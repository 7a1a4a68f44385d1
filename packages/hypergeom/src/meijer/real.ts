import { checkOptions, readOnAxis, realOrNaN, type NoOptions } from "@argand/complex-core/kernel";
import { meijerGFor, type MeijerParameters } from "./meijer-g.js";

/** Meijer's G-function, which is real for x > 0. */
export function meijerG(
  a: MeijerParameters<number>,
  b: MeijerParameters<number>,
  x: number,
  options?: NoOptions,
): number {
  checkOptions("meijerG", options);
  return realOrNaN(meijerGFor(a, b, readOnAxis).at(readOnAxis("meijerG", "x", x)));
}
