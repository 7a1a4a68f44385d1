// The logarithms of the classical weights' integrals, in double-doubles.
import { dd, DD_LN2, DD_PI, ddAdd, ddLog, ddMul, ddScale, ddSub, type DoubleDouble } from "@argand/complex-core/kernel";

// From here the terms of Stirling's series below give 1e-19.
const STIRLING_FROM = 24;
const HALF_LOG_TWO_PI: DoubleDouble = { hi: 0.9189385332046728, lo: -3.8782941580672414e-17 };

/** log Γ(x) for x > 0, with an absolute error that its exponential does not show. */
function wideLogGamma(x: DoubleDouble): DoubleDouble {
  let [z, product] = [x, dd(1)];
  for (; z.hi < STIRLING_FROM; z = ddAdd(z, dd(1))) product = ddMul(product, z);
  const u = 1 / (z.hi * z.hi);
  const tail = (1 / 12 - u * (1 / 360 - u * (1 / 1260 - u * (1 / 1680 - u * (1 / 1188 - (u * 691) / 360360))))) / z.hi;
  const main = ddSub(ddMul(ddSub(z, dd(0.5)), ddLog(z)), z);
  return ddSub(ddAdd(main, ddAdd(HALF_LOG_TWO_PI, dd(tail))), ddLog(product));
}

export function jacobiLogMass(alpha: DoubleDouble, beta: DoubleDouble): DoubleDouble {
  const [a, b] = [ddAdd(alpha, dd(1)), ddAdd(beta, dd(1))];
  const sum = ddAdd(a, b);
  return ddAdd(ddSub(ddAdd(wideLogGamma(a), wideLogGamma(b)), wideLogGamma(sum)), ddMul(ddSub(sum, dd(1)), DD_LN2));
}

export function laguerreLogMass(alpha: number): DoubleDouble {
  return wideLogGamma(dd(alpha, 1));
}

export function hermiteLogMass(): DoubleDouble {
  return ddScale(ddLog(DD_PI), 0.5);
}
