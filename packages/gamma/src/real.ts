export { ConvergenceError } from "@argand/complex-core";
export { digamma } from "./digamma/real.js";
export { gamma, logGamma, reciprocalGamma } from "./gamma/real.js";
export { gammaLower, gammaP, gammaQ, gammaStar, gammaUpper } from "./incomplete/real.js";
export { beta, pochhammer } from "./beta/real.js";
export { boys, boysSequence } from "./boys/real.js";
export { hurwitzZeta, polygamma, zeta } from "./zeta/real.js";
export type { BoysSequenceOptions } from "./boys/sequence.js";
