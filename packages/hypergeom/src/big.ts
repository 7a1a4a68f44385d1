export { ConvergenceError } from "@argand/complex-core";
export { BigComplex, BigFloat, type BigLike, type BigOptions } from "@argand/complex-core/big";
export { hyp0f1, hyp1f1, hypU, logHyp1f1, whittakerM, whittakerW } from "./confluent/big.js";
export { hyp2f1 } from "./gauss/big.js";
export { hypPfq, logHypPfq } from "./generalized/big.js";
export { ferrersP, ferrersQ, legendreP, legendreQ } from "./legendre/big.js";
export { meijerG } from "./meijer/big.js";
export type { MeijerParameters } from "./meijer/meijer-g.js";
export type { RegularizedOption } from "./options.js";
