// The values where an argument is NaN or infinite.
import type { Complex } from "@argand/complex-core/kernel";
import { gammaSign, isGammaPole } from "@argand/gamma/kernel";
import { edgeValue } from "../result.js";

/** Whether every part is finite. */
export function areFinite(a: Complex, b: Complex, z: Complex): boolean {
  return 0 * a.re + 0 * a.im + 0 * b.re + 0 * b.im + 0 * z.re + 0 * z.im === 0;
}

function hyp0f1Limit(b: Complex, z: Complex, regularized: boolean): number | undefined {
  if (b.im !== 0 || z.im !== 0) return undefined;
  if (z.re < 0) return b.re > 0.5 ? 0 : undefined;
  return regularized || isGammaPole(b.re, 0) ? Infinity : gammaSign(b.re) * Infinity;
}

/** The limits along the real axis, for real parameters (DLMF 13.7.2). */
function hyp1f1Limit(a: Complex, b: Complex, z: Complex, regularized: boolean): number | undefined {
  if (a.im !== 0 || b.im !== 0 || z.im !== 0 || isGammaPole(b.re, 0)) return undefined;
  if (a.re === 0) return regularized ? undefined : 1;
  if (z.re < 0) return a.re > 0 ? 0 : b.re > a.re ? (regularized ? 1 : gammaSign(b.re)) * Infinity : undefined;
  // A polynomial has the sign of its leading coefficient, (−1)^a·Γ(b)/Γ(b − a).
  const leading = gammaSign(a.re) * (isGammaPole(a.re, 0) ? gammaSign(b.re - a.re) : 1);
  return (regularized ? 1 : gammaSign(b.re)) * leading * Infinity;
}

export function hyp0f1Edge(b: Complex, z: Complex, regularized: boolean): Complex {
  return edgeValue("hyp0f1", [b], z, hyp0f1Limit(b, z, regularized));
}

export function hyp1f1Edge(a: Complex, b: Complex, z: Complex, regularized: boolean): Complex {
  return edgeValue("hyp1f1", [a, b], z, hyp1f1Limit(a, b, z, regularized));
}

export function logHyp1f1Edge(a: Complex, b: Complex, z: Complex, regularized: boolean): Complex {
  const limit = hyp1f1Limit(a, b, z, regularized);
  // A value that tends to zero may do so from below, where its logarithm is not real.
  const isPositive = limit !== undefined && (limit > 0 || (limit === 0 && b.re >= a.re));
  return edgeValue("logHyp1f1", [a, b], z, isPositive ? Math.log(limit) : undefined);
}

/** U behaves as z^−a. */
export function hypUEdge(a: Complex, b: Complex, z: Complex): Complex {
  const level = a.re === 0 ? 1 : z.re > 0 && z.im === 0 ? Infinity : undefined;
  return edgeValue("hypU", [a, b], z, a.re > 0 ? 0 : a.im === 0 ? level : undefined);
}

export function whittakerMEdge(kappa: Complex, mu: Complex, z: Complex): Complex {
  const isGrowing = kappa.im === 0 && mu.im === 0 && z.im === 0 && z.re > 0 && mu.re + 0.5 > Math.max(kappa.re, 0);
  return edgeValue("whittakerM", [kappa, mu], z, isGrowing ? Infinity : undefined);
}

export function whittakerWEdge(kappa: Complex, mu: Complex, z: Complex): Complex {
  return edgeValue("whittakerW", [kappa, mu], z, z.re === Infinity && Number.isFinite(z.im) ? 0 : undefined);
}
