import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readFlag, readRequest } from "@argand/complex-core/kernel";
import { hyp0f1Formula, hyp1f1Formula, hypUFormula, logHyp1f1Formula } from "./ball.js";
import { whittakerMFormula, whittakerWFormula } from "./ball.js";
const nan = (): { re: number; im: number } => ({ re: NaN, im: NaN });
type O = BigOptions & { regularized?: boolean };
export function hyp0f1(b: BigLike, z: BigLike, options?: O): BigComplex {
  return evaluateBig(
    readRequest("hyp0f1", options, ["regularized"]),
    { b, z },
    hyp0f1Formula(readFlag("hyp0f1", "regularized", options?.regularized)),
    nan,
  );
}
export function hyp1f1(a: BigLike, b: BigLike, z: BigLike, options?: O): BigComplex {
  return evaluateBig(
    readRequest("hyp1f1", options, ["regularized"]),
    { a, b, z },
    hyp1f1Formula(readFlag("hyp1f1", "regularized", options?.regularized)),
    nan,
  );
}
export function logHyp1f1(a: BigLike, b: BigLike, z: BigLike, options?: O): BigComplex {
  return evaluateBig(
    readRequest("logHyp1f1", options, ["regularized"]),
    { a, b, z },
    logHyp1f1Formula(readFlag("logHyp1f1", "regularized", options?.regularized)),
    nan,
  );
}
export function hypU(a: BigLike, b: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("hypU", options), { a, b, z }, hypUFormula, nan);
}
export function whittakerM(kappa: BigLike, mu: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("whittakerM", options), { kappa, mu, z }, whittakerMFormula, nan);
}
export function whittakerW(kappa: BigLike, mu: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("whittakerW", options), { kappa, mu, z }, whittakerWFormula, nan);
}
