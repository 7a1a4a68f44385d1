import { BigComplex, type BigLike } from "@argand/complex-core/big";
import { ballExpOf, ballPi, readBigComplex, readExact, settleBig, type Request } from "@argand/complex-core/kernel";

/**
 * On the negative axis, restores an imaginary part that a far larger real part has drowned: `sign`·π above the cut,
 * times e^z if `isScaled`.
 */
export function withJump(request: Request, z: BigLike, value: BigComplex, sign: number, isScaled = false): BigComplex {
  if (!value.im.isZero() || !readBigComplex(request.caller, "z", z).isFinite()) return value;
  const point = readExact(request.caller, "z", z);
  // Further out, e^z is past the limit of exponents.
  if (!point.isReal || point.re >= 0n || point.log2Abs > 47) return value;
  const jump = settleBig(request, (precision) => {
    const half = ballPi(precision).mul(sign * point.side);
    return isScaled ? half.mul(ballExpOf(precision, point)) : half;
  });
  return new BigComplex(value.re, jump.re);
}
