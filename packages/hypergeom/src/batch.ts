export { ConvergenceError } from "@argand/complex-core";
export type { BatchOptions } from "@argand/complex-core/kernel";
export * from "./batch.confluent.js";
export { hyp2f1 } from "./gauss/batch.js";
export { hypPfq, logHypPfq } from "./generalized/batch.js";
export { ferrersP, ferrersQ, legendreP, legendreQ } from "./legendre/batch.js";
export { meijerG } from "./meijer/batch.js";
export type { MeijerParameters } from "./meijer/meijer-g.js";
export type { RegularizedOption } from "./options.js";
