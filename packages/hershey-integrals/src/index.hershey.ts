export { hersheyL } from "./hershey/logarithmic.js";
export {
  doubleExpIntegral,
  doubleFresnelIntegral,
  expExpIntegral,
  expFresnelIntegral,
  hersheyEi,
  hersheyFresnel,
} from "./hershey/one-argument.js";
export { atanFresnelIntegral, logExpIntegral } from "./hershey/two-arguments.js";
