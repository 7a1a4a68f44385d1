export { ConvergenceError, type Complex, type ComplexLike } from "@argand/complex-core";
export type { ContourPiece, FitDomain, FitPolesOptions } from "./poles/arguments.js";
export { evaluatePoles, type PoleFit, type PoleSumLike } from "./poles/evaluate.js";
export { fitPoles } from "./poles/fit.js";
export * from "./index.hershey.js";
