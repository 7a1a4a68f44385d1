import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readBigFlag, type Complex, type ScaledOption } from "@argand/complex-core/kernel";
import { e1Formula, eiFormula } from "./ball.js";
import { complexE1, complexEi } from "./exponential-integral.js";
import { withJump } from "./jump.js";

/** The exponential integral E₁(z). `scaled` returns e^z·E₁(z). */
export function expIntegralE1(z: BigLike, options?: BigOptions & ScaledOption): BigComplex {
  const [request, isScaled] = readBigFlag("expIntegralE1", options, "scaled");
  const edge = ({ re, im }: Complex): Complex => complexE1(re, im, isScaled);
  return withJump(request, z, evaluateBig(request, { z }, e1Formula(isScaled), edge), -1, isScaled);
}

/** The exponential integral Ei(z), which is real on the negative real axis. `scaled` returns e^−z·Ei(z). */
export function expIntegralEi(z: BigLike, options?: BigOptions & ScaledOption): BigComplex {
  const [request, isScaled] = readBigFlag("expIntegralEi", options, "scaled");
  return evaluateBig(request, { z }, eiFormula(isScaled), ({ re, im }: Complex) => complexEi(re, im, isScaled));
}
