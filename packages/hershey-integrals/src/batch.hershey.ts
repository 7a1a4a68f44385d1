export {
  doubleExpIntegral,
  doubleFresnelIntegral,
  expExpIntegral,
  expFresnelIntegral,
  hersheyEi,
  hersheyFresnel,
  hersheyL,
} from "./hershey/batch.js";
export { atanFresnelIntegral, logExpIntegral } from "./hershey/batch.js";
