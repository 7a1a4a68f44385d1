export { ConvergenceError, type Complex, type ComplexLike } from "@argand/complex-core";
export * from "./index.confluent.js";
export { hyp2f1 } from "./gauss/hyp2f1.js";
export { hypPfq, logHypPfq } from "./generalized/hyp-pfq.js";
export { ferrersP, ferrersQ, legendreP, legendreQ } from "./legendre/legendre.js";
export { meijerG } from "./meijer/meijer-g.js";
export type { MeijerParameters } from "./meijer/meijer-g.js";
export type { RegularizedOption } from "./options.js";
