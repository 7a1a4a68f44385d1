export { ConvergenceError } from "@argand/complex-core";
export * from "./real.hershey.js";
