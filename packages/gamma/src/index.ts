export { ConvergenceError, type Complex, type ComplexLike } from "@argand/complex-core";
export { digamma } from "./digamma/digamma.js";
export { gamma, reciprocalGamma } from "./gamma/gamma.js";
export { logGamma } from "./gamma/log-gamma.js";
export { gammaLower, gammaP, gammaQ, gammaStar, gammaUpper } from "./incomplete/incomplete-gamma.js";
export { beta, pochhammer } from "./beta/beta.js";
export { boys, boysSequence } from "./boys/boys.js";
export { hurwitzZeta, polygamma, zeta } from "./zeta/zeta.js";
export type { BoysSequenceOptions } from "./boys/sequence.js";
