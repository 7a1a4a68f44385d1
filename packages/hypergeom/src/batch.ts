export { ConvergenceError } from "@argand/complex-core";
export type { BatchOptions } from "@argand/complex-core/kernel";
export { hyp0f1, hyp1f1, hypU, logHyp1f1, whittakerM, whittakerW } from "./confluent/batch.js";
export { hyp2f1 } from "./gauss/batch.js";
export { hypPfq, logHypPfq } from "./generalized/batch.js";
export { ferrersP, ferrersQ, legendreP, legendreQ } from "./legendre/batch.js";
export { meijerG } from "./meijer/batch.js";
export type { MeijerParameters } from "./meijer/meijer-g.js";
export type { RegularizedOption } from "./options.js";
