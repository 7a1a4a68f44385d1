import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readBigFlag, type Complex, type ScaledOption } from "@argand/complex-core/kernel";
import { generalOrderFormula } from "./ball.js";
import * as double from "./general-order.js";

/** The generalised exponential integral E_ν(z). `scaled` returns e^z·E_ν(z). */
export function expIntegralE(nu: BigLike, z: BigLike, options?: BigOptions & ScaledOption): BigComplex {
  const [request, scaled] = readBigFlag("expIntegralE", options, "scaled");
  const edge = (order: Complex, point: Complex): Complex => double.expIntegralE(order, point, { scaled });
  return evaluateBig(request, { nu, z }, generalOrderFormula(scaled), edge);
}
