export { ConvergenceError, type Complex, type ComplexLike } from "@argand/complex-core";
export type { ConstructionOptions, ListLike, Measure, Moment, Progress } from "./base/types.js";
export type { Recurrence, RecurrenceLike, Rule, RuleLike, Weight } from "./base/types.js";
export * from "./measures/from-measure.js";
export * from "./index.special.js";
export * from "./index.laguerre-type.js";
