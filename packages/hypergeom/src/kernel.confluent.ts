export { ballHyp0f1 } from "./confluent/ball-0f1.js";
export { ballHyp1f1 } from "./confluent/ball-1f1.js";
export { ballHypU, ballHypUScaled } from "./confluent/ball-u.js";
export { hypUEstimate } from "./confluent/hyp-u.js";
export { hyp0f1Estimate } from "./confluent/hyp0f1.js";
export { hyp1f1Estimate } from "./confluent/hyp1f1.js";
export { Kummer } from "./confluent/kummer.js";
export { Tricomi } from "./confluent/tricomi.js";
export { ballExpOf, ONE, type Variable } from "./confluent/ball-guard.js";
