// The first rung between the origin and the asymptotic region: F along the ray, and H^ω = 1/(F′ − F·H′/H).
import { divide, estimate, estimateAdd, estimateDiv, estimateMul, estimateScale } from "@argand/complex-core/kernel";
import { better, isAccurate, isNegative, NO_ESTIMATE, ONE_ESTIMATE } from "@argand/complex-core/kernel";
import { cddExpEstimate, cddSub, modulus, ROUNDOFF, type Estimate } from "@argand/complex-core/kernel";
import { byRecurrence } from "@argand/hypergeom/kernel";
import type { Constants } from "./constants.js";
import { regularAlongRay } from "./ray.js";
import { directionOf, type Direction, type Pair, type Solution } from "./wave.js";

const MAX_LEVELS = 1500;

/** H^ω or its derivative. With z = −2iωρ, ρH′/H = l + 1 − z/2 + zU′/U. */
function irregular(
  constants: Constants,
  regular: Pair<Estimate>,
  omega: Direction,
  isDerivative: boolean,
  x: number,
  y: number,
): Estimate {
  const { l } = constants;
  const { slope } = byRecurrence(
    constants.a(omega),
    constants.c(omega),
    2 * omega * y,
    -2 * omega * x,
    false,
    MAX_LEVELS,
  );
  if (!isAccurate(slope) || slope.exponent !== 0) return NO_ESTIMATE;
  const rest = { re: l.re + 1 - omega * y - slope.re, im: l.im + omega * x - slope.im };
  const error = slope.error * modulus(slope.re, slope.im) + ROUNDOFF * (modulus(l.re + 1, l.im) + modulus(x, y));
  const { re, im } = divide(rest, { re: x, im: y });
  const ratio = estimate(re, im, error / modulus(rest.re, rest.im) + 3 * ROUNDOFF);
  const inverse = estimateAdd(regular[1], estimateScale(estimateMul(regular[0], ratio), -1, 0));
  // A quotient by noise is not even of the right size, so it must not enter a sum as a small term.
  return inverse.error < 1e-3 ? estimateDiv(isDerivative ? ratio : ONE_ESTIMATE, inverse) : NO_ESTIMATE;
}

/** A solution from H^ω and F of the order −l − 1. Each H differs from that order's only by its phase at infinity. */
function fromMirror(constants: Constants, solution: Solution, omega: Direction, h: Estimate, f: Estimate): Estimate {
  const own = constants.farPhase(omega);
  const mirrored = constants.mirror.farPhase(omega);
  const factor = cddExpEstimate(cddSub(own.value, mirrored.value), own.error + mirrored.error);
  if (!isAccurate(factor)) return NO_ESTIMATE;
  const same = estimateMul(h, factor);
  const wanted = directionOf(solution);
  if (wanted === omega) return same;
  const opposite = estimateDiv(estimateAdd(h, estimateScale(f, 0, -2 * omega)), factor);
  if (wanted !== 0) return opposite;
  return solution === "G"
    ? estimateScale(estimateAdd(same, opposite), 0.5, 0)
    : estimateScale(estimateAdd(same, estimateScale(opposite, -1, 0)), 0, -0.5 * omega);
}

/** A solution or its derivative at ρ = x + iy. */
export function byWronskian(
  constants: Constants,
  solution: Solution,
  isDerivative: boolean,
  x: number,
  y: number,
): Estimate {
  // Below this order F starts as the recessive solution.
  const isMirrored = constants.l.re < -1;
  const base = isMirrored ? constants.mirror : constants;
  const regular = regularAlongRay(base, x, y);
  if (!regular) return NO_ESTIMATE;
  const f = regular[+isDerivative];
  if (solution === "F" && !isMirrored) return f;
  const wanted = directionOf(solution);
  const through = (omega: Direction): Estimate => {
    const h = irregular(base, regular, omega, isDerivative, x, y);
    if (isMirrored) return fromMirror(constants, solution, omega, h, f);
    return omega === wanted ? h : estimateAdd(h, estimateScale(f, 0, wanted - omega));
  };
  // The Wronskian cancels unless H is the smaller of the two. On the left only one is on its principal branch.
  const omega = isNegative(y) ? -1 : 1;
  const value = through(omega);
  return isAccurate(value) || !(x > 0) ? value : better(value, through(omega > 0 ? -1 : 1));
}
