export { ConvergenceError } from "@argand/complex-core";
export { hyp0f1, hyp1f1, hypU, logHyp1f1, whittakerM, whittakerW } from "./confluent/real.js";
export { hyp2f1 } from "./gauss/real.js";
export { hypPfq, logHypPfq } from "./generalized/real.js";
export { ferrersP, ferrersQ, legendreP, legendreQ } from "./legendre/real.js";
export type { MeijerParameters } from "./meijer/meijer-g.js";
export { meijerG } from "./meijer/real.js";
export type { RegularizedOption } from "./options.js";
