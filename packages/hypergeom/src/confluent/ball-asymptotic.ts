// z^a·U(a, b, z) ~ Σ (a)_k (a − b + 1)_k/(k! (−z)^k), with Olver's bound on the remainder (DLMF 13.7.4–10).
import { Ball, ballPartialSeries, exp2, modulus, type Complex } from "@argand/complex-core/kernel";
import type { Exact, Precision } from "@argand/complex-core/kernel";
import { guardedSeries, ONE, type Variable } from "./ball-guard.js";

/** After n terms the remainder is at most the next term times 2^(this at n). */
type RemainderFactor = (n: number) => number;

/** Undefined where z is too small beside b − 2a for the bound to hold. */
function remainderFactor(a: Complex, b: Complex, z: Variable): RemainderFactor | undefined {
  // The margin covers the roundings here and the radius of a ball.
  const radius = 0.999 * exp2(Math.min(z.log2Abs, 1000));
  const direction = z.scaled(-Math.round(z.log2Abs)).toComplex();
  const length = modulus(direction.re, direction.im);
  const distance = modulus(b.re - 2 * a.re, b.im - 2 * a.im) + 1e-15 * modulus(b.re, b.im);
  const slope = distance / radius;
  const isRight = direction.re / length > slope + 1e-3;
  const isBeside = direction.re / length > 1e-3 || Math.abs(direction.im) / length > slope + 1e-3;
  if (!(slope < (isBeside ? 0.99 : 0.5))) return undefined;

  const nu = isBeside ? 1 : 1 / Math.sqrt(0.5 + 0.5 * Math.sqrt(1 - 4 * slope * slope));
  const sigma = nu * slope;
  const alpha = 1 / (1 - sigma);
  // |2a² − 2ab + b|/2 is at most the first two terms, and √(π(n + 1)/2) is at least Olver's χ(n).
  const rho =
    modulus(a.re, a.im) * modulus(a.re - b.re, a.im - b.im) +
    0.5 * modulus(b.re, b.im) +
    sigma * (1 + sigma / 4) * alpha * alpha;
  const log2C = (n: number): number =>
    isRight ? 0 : Math.log2(Math.sqrt(1.571 * (n + 1)) + (isBeside ? 0 : sigma * nu * nu * n)) + n * Math.log2(nu);
  const constant = Math.log2(2 * alpha) + (Math.LOG2E * 2 * alpha * rho * exp2(log2C(1)) * nu) / radius;
  return (n) => constant + log2C(n);
}

/** The series as a computation to run, or undefined if it cannot reach the precision. Planning costs no BigInt work. */
export function planAsymptotic(precision: Precision, a: Exact, b: Exact, z: Variable): (() => Ball) | undefined {
  const c = a.sub(b).add(1);
  const argument = (wide: Precision): Variable => (z instanceof Ball ? Ball.from(wide, -1).div(z) : ONE.div(z).neg());
  if (a.isNonPositiveInteger || c.isNonPositiveInteger) {
    return () => guardedSeries(precision, [a, c], [ONE], argument(z instanceof Ball ? z.precision : precision));
  }
  if (z instanceof Ball && !(z.accurateBits > 24 && Math.abs(z.log2Abs) < 2 ** 24)) return undefined;
  const first = a.toComplex();
  const second = c.toComplex();
  const factor = remainderFactor(first, b.toComplex(), z);
  if (factor === undefined) return undefined;

  const sizeOfZ = z.log2Abs;
  const lastDip = Math.max(modulus(first.re, first.im), modulus(second.re, second.im));
  // A parameter that rounds to a pole must not pass for one.
  const log2Factor = (x: Complex, k: number): number => Math.log2(modulus(x.re + k, x.im) + 2e-16 * k + 1e-300);
  let size = 0;
  let peak = 0;
  let terms = 0;
  while (size > -precision.bits || size + factor(terms) > -precision.bits) {
    const step = log2Factor(first, terms) + log2Factor(second, terms) - Math.log2(terms + 1) - sizeOfZ;
    if ((step > 0 && terms > lastDip) || !(step < Infinity) || terms > 1e5 + precision.bits) return undefined;
    precision.spendUnits(1);
    size += step;
    peak = Math.max(peak, size);
    terms++;
  }
  const excess = factor(terms);
  if (!(excess < Infinity)) return undefined;
  return () => {
    // Terms that rise to e^x belong to a sum that may be as small as e^−x.
    const wide = precision.raised(2 * peak + excess);
    const { sum, next } = ballPartialSeries(wide, [a, c], [ONE], argument(wide), terms);
    const remainder = next.log2Bound + excess;
    return Ball.from(precision, (z.isReal && z.re < 0n ? offAxis(sum, remainder) : sum).widened(remainder));
  };
}

/** On the cut the terms are real, but the remainder is not. */
function offAxis(sum: Ball, remainder: number): Ball {
  return sum.add(Ball.from(sum.precision, 0).widened(remainder).timesI());
}

/** z^a·U(a, b, z) by its asymptotic series, for z other than zero; undefined if that cannot reach the precision. */
export function ballHypUAsymptotic(precision: Precision, a: Exact, b: Exact, z: Variable): Ball | undefined {
  return planAsymptotic(precision, a, b, z)?.();
}
