export { ConvergenceError, type Complex, type ComplexLike } from "@argand/complex-core";
export * from "./index.hershey.js";
