// What the sibling packages share. It follows their needs and is not part of the public API.
export * from "./arguments.js";
export * from "./complex.js";
export * from "./errors.js";
export * from "./statistics.js";

export * from "./double/binary.js";
export * from "./double/circle.js";
export * from "./double/constants.js";
export * from "./double/continued-fraction.js";
export * from "./double/estimate.js";
export * from "./double/polynomial.js";
export * from "./double/rounding-error.js";
export * from "./double/series-tail.js";
export * from "./double/series.js";
export * from "./double/wide-log.js";
export { divide } from "./elementary/arithmetic.js";
export { timesExp } from "./elementary/exponential.js";
export { complexLog1p, logModulus } from "./elementary/logarithm.js";
export { complexSqrt } from "./elementary/square-root.js";

export * from "./double-double/complex.js";
export * from "./double-double/elementary.js";
export * from "./double-double/real.js";
export * from "./double-double/series.js";

export * from "./ball/ball.js";
export * from "./ball/constants.js";
export * from "./ball/euler-gamma.js";
export * from "./ball/exact.js";
export * from "./ball/exponential.js";
export * from "./ball/integers.js";
export * from "./ball/ladder.js";
export * from "./ball/logarithm.js";
export * from "./ball/precision.js";
export * from "./ball/series.js";

export { readBigComplex } from "./big/big-complex.js";
export { readBigFloat } from "./big/big-float.js";
export * from "./big/evaluate.js";
export { LOG2_10 } from "./big/real-value.js";
export * from "./big/request.js";

export * from "./batch/driver.js";
export * from "./batch/simd-module.js";
