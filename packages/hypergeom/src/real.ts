export { ConvergenceError } from "@argand/complex-core";
export * from "./real.confluent.js";
export { hyp2f1 } from "./gauss/real.js";
export { hypPfq, logHypPfq } from "./generalized/real.js";
export { ferrersP, ferrersQ, legendreP, legendreQ } from "./legendre/real.js";
export { meijerG } from "./meijer/real.js";
export type { MeijerParameters } from "./meijer/meijer-g.js";
export type { RegularizedOption } from "./options.js";
