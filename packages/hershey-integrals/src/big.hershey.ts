export {
  doubleExpIntegral,
  doubleFresnelIntegral,
  expExpIntegral,
  expFresnelIntegral,
  hersheyEi,
  hersheyFresnel,
  hersheyL,
} from "./hershey/big.js";
export { atanFresnelIntegral, logExpIntegral } from "./hershey/big.js";
