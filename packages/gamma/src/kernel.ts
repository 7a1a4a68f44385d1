// What the sibling packages build on. It follows their needs and is not part of the public API.
export * from "./bernoulli.js";
export { ballDigamma } from "./digamma/ball.js";
export { ballGamma, ballLogGamma, ballReciprocalGamma, ballRising } from "./gamma/ball.js";
export { RECIPROCAL_GAMMA_AT_ONE, STIRLING } from "./gamma/coefficients.generated.js";
export * from "./gamma/estimate.js";
export * from "./gamma/stirling.js";
export { ballIncompleteGamma } from "./incomplete/ball.js";
export { incompleteGammaEstimate } from "./incomplete/estimate.js";
export { REDUCED_UPPER, SCALED_UPPER } from "./incomplete/form.js";
export { incompleteKernel } from "./incomplete/kernel-plan.js";
export { dampedPower } from "./power.js";
export { logGammaDD } from "./log-gamma-dd.js";
