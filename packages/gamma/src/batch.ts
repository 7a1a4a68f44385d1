export { ConvergenceError } from "@argand/complex-core";
export type { BatchOptions } from "@argand/complex-core/kernel";
export { digamma } from "./digamma/batch.js";
export { gamma, logGamma, reciprocalGamma } from "./gamma/batch.js";
export { gammaLower, gammaP, gammaQ, gammaStar, gammaUpper } from "./incomplete/batch.js";
export { beta, pochhammer } from "./beta/batch.js";
export { boys } from "./boys/batch.js";
export { hurwitzZeta, polygamma, zeta } from "./zeta/batch.js";
