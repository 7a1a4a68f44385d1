import type { Complex, ComplexLike } from "@argand/complex-core";
import { cdd, cddScale, cddShift, cddSub, checkOptions, estimateMul, NO_ESTIMATE } from "@argand/complex-core/kernel";
import { readComplex } from "@argand/complex-core/kernel";
import type { ComplexDD, NoOptions } from "@argand/complex-core/kernel";
import { powerTimesExp } from "../factors.js";
import { isPoleParameter, keepingLast } from "../parameters.js";
import { acceptOrClimb, declaredReal } from "../result.js";
import { whittakerMFormula, whittakerWFormula } from "./ball.js";
import { areFinite, whittakerMEdge, whittakerWEdge } from "./edges.js";
import { Kummer } from "./kummer.js";
import { Tricomi } from "./tricomi.js";

/** The power μ + ½ and the parameters of Kummer's equation, if double-double arithmetic holds them exactly. */
function kummerParameters(kappa: Complex, mu: Complex): [power: ComplexDD, a: ComplexDD, b: ComplexDD] | undefined {
  const sizes = [1, kappa.re, mu.re].filter((x) => x !== 0).map(Math.abs);
  if (Math.max(...sizes) > 1e14 * Math.min(...sizes)) return undefined;
  const power = cddShift(cdd(mu.re, mu.im), 0.5);
  return [power, cddSub(power, cdd(kappa.re, kappa.im)), cddScale(power, 2)];
}

export const regularFor = /* @__PURE__ */ keepingLast((kappa, mu) => {
  const [power, a, b] = kummerParameters(kappa, mu) ?? [];
  return power && a && b && !isPoleParameter(b) ? { kummer: new Kummer(a, b), power } : undefined;
});

export const recessiveFor = /* @__PURE__ */ keepingLast((kappa, mu) => {
  const [power, a, b] = kummerParameters(kappa, mu) ?? [];
  return power && a && b ? new Tricomi(a, b, power, -0.5) : undefined;
});

export function isRealWhittakerM(kappa: Complex, mu: Complex, z: Complex): boolean {
  return kappa.im === 0 && mu.im === 0 && z.im === 0 && (z.re >= 0 || Math.abs(mu.re % 1) === 0.5);
}

export function isRealWhittakerW(kappa: Complex, mu: Complex, z: Complex): boolean {
  // W is even in μ, so an imaginary μ leaves it real. It is e^(−z/2)·z^κ times a polynomial in 1/z if κ − |μ| = ½, 3/2, ….
  const isRational =
    Number.isInteger(kappa.re) && Math.abs(mu.re % 1) === 0.5 && mu.im === 0 && kappa.re > -Math.abs(mu.re);
  return kappa.im === 0 && (mu.im === 0 || mu.re === 0) && z.im === 0 && (z.re >= 0 || isRational);
}

export function complexWhittakerM(kappa: Complex, mu: Complex, z: Complex): Complex {
  if (!areFinite(kappa, mu, z)) return whittakerMEdge(kappa, mu, z);
  const { re: x, im: y } = z;
  const regular = x === 0 && y === 0 ? undefined : regularFor(kappa, mu);
  const value = regular
    ? estimateMul(regular.kummer.at(x, y), powerTimesExp(x, y, regular.power, -0.5 * x, -0.5 * y))
    : NO_ESTIMATE;
  const isReal = isRealWhittakerM(kappa, mu, z);
  return acceptOrClimb("whittakerM", isReal ? declaredReal(value) : value, whittakerMFormula, kappa, mu, z);
}

export function complexWhittakerW(kappa: Complex, mu: Complex, z: Complex): Complex {
  if (!areFinite(kappa, mu, z)) return whittakerWEdge(kappa, mu, z);
  const value = (z.re === 0 && z.im === 0 ? undefined : recessiveFor(kappa, mu))?.at(z.re, z.im) ?? NO_ESTIMATE;
  const isReal = isRealWhittakerW(kappa, mu, z);
  return acceptOrClimb("whittakerW", isReal ? declaredReal(value) : value, whittakerWFormula, kappa, mu, z);
}

/**
 * Whittaker's function M_(κ,μ)(z) = e^(−z/2)·z^(μ+½)·₁F₁(½ + μ − κ; 1 + 2μ; z)
 * ({@link https://dlmf.nist.gov/13.14.E2 | DLMF 13.14.2}).
 *
 * Cut: the negative real axis. The sign of a zero imaginary part picks the side; a plain number lies above.
 *
 * @example
 * whittakerM(0, 0.5, 2); // ≈ 2.3504023872876
 */
export function whittakerM(kappa: ComplexLike, mu: ComplexLike, z: ComplexLike, options?: NoOptions): Complex {
  const caller = "whittakerM";
  checkOptions(caller, options);
  return complexWhittakerM(
    readComplex(caller, "kappa", kappa),
    readComplex(caller, "mu", mu),
    readComplex(caller, "z", z),
  );
}

/**
 * Whittaker's function W_(κ,μ)(z) = e^(−z/2)·z^(μ+½)·U(½ + μ − κ, 1 + 2μ, z)
 * ({@link https://dlmf.nist.gov/13.14.E3 | DLMF 13.14.3}).
 *
 * Cut: the negative real axis. The sign of a zero imaginary part picks the side; a plain number lies above.
 *
 * @example
 * whittakerW(0, 0.5, 2); // ≈ 0.367879441171442
 */
export function whittakerW(kappa: ComplexLike, mu: ComplexLike, z: ComplexLike, options?: NoOptions): Complex {
  const caller = "whittakerW";
  checkOptions(caller, options);
  return complexWhittakerW(
    readComplex(caller, "kappa", kappa),
    readComplex(caller, "mu", mu),
    readComplex(caller, "z", z),
  );
}
