export { ballHyp0f1 } from "./confluent/ball-0f1.js";
export { ballHyp1f1 } from "./confluent/ball-1f1.js";
export { ballHypUAsymptotic } from "./confluent/ball-asymptotic.js";
export { ballHypU, ballHypUScaled } from "./confluent/ball-u.js";
