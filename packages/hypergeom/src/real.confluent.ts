export { hyp0f1, hyp1f1, hypU, logHyp1f1, whittakerM, whittakerW } from "./confluent/real.js";
