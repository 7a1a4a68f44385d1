// What the sibling packages build on. It follows their needs and is not part of the public API.
export { ballHyp0f1 } from "./confluent/ball-0f1.js";
export { ballHyp1f1 } from "./confluent/ball-1f1.js";
export type { Variable } from "./confluent/ball-guard.js";
export { ballHypU, ballHypUScaled } from "./confluent/ball-u.js";
export { Kummer } from "./confluent/kummer.js";
export { byRecurrence } from "./confluent/recurrence.js";
export { Tricomi } from "./confluent/tricomi.js";
export * from "./engine/asymptotic-series.js";
export * from "./engine/combination.js";
export * from "./engine/power-series.js";
export { powerTimesExp } from "./factors.js";
