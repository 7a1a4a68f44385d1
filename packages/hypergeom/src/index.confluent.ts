export { hypU } from "./confluent/hyp-u.js";
export { hyp0f1 } from "./confluent/hyp0f1.js";
export { hyp1f1, logHyp1f1 } from "./confluent/hyp1f1.js";
export { whittakerM, whittakerW } from "./confluent/whittaker.js";
