// One value of any cylinder function in double precision: its edges, and the three rungs.
import { climb, estimateMul, estimateToComplex, flipSign, hasNaN, isAccurate } from "@argand/complex-core/kernel";
import { isFiniteComplex, isNegative, readComplex, readInteger, readSoleFlag } from "@argand/complex-core/kernel";
import { HALF_PI, roundEstimate, statistics, type Complex, type Estimate } from "@argand/complex-core/kernel";
import { argumentOf } from "./argument.js";
import { cylinderFormula } from "./ball.js";
import { connect, isFirstKind, isRealValued, Kind, type Cylinder } from "./connection.js";
import { functionEstimate, sphericalFactor } from "./estimate.js";
import { HANKEL_RADIUS } from "./hankel-expansion.js";
import { realHankel } from "./real-hankel.js";
import { wideFunctionEstimate } from "./wide-waves.js";

// n + ½ must be exact.
const MAX_SPHERICAL_ORDER = 1e15;

// A finite part at which every function of a lesser order has reached its limit in doubles.
const FAR = 1e300;

/** Whether the problem is real. */
export function isRealAt(f: Cylinder, nu: Complex, z: Complex): boolean {
  if (z.im !== 0) return false;
  const isRealOrder = nu.im === 0;
  const isIntegerOrder = isRealOrder && Number.isInteger(nu.re);
  return isRealValued(f, { isPositive: z.re >= 0, isRealOrder, isImaginaryOrder: nu.re === 0, isIntegerOrder });
}

/** The limit where the order or the argument is not finite, and NaN where there is none. */
function limit(f: Cylinder, nu: Complex, z: Complex, scaled: boolean): Complex {
  if (hasNaN(nu) || hasNaN(z)) return { re: NaN, im: NaN };
  if (!isFiniteComplex(nu)) {
    if (nu.re !== Infinity || nu.im !== 0 || !isFiniteComplex(z)) return { re: NaN, im: NaN };
    if (isFirstKind(f.kind)) return { re: 0, im: 0 };
    if (!isRealAt(f, nu, z)) return { re: Infinity, im: NaN };
    return { re: (f.kind === Kind.K) === f.isDerivative ? -Infinity : Infinity, im: 0 };
  }
  const connection = connect(f.kind, isNegative(z.im) ? -1 : 1, isNegative(z.re), false);
  const w = argumentOf(connection, z, false);
  if (scaled || w.re < Infinity || !connection.growing) return { re: 0, im: 0 };
  if (!Number.isFinite(w.im)) return { re: Infinity, im: NaN };
  const [re, im] = [z.re, z.im].map((part) => (Number.isFinite(part) ? part : Math.sign(part) * FAR));
  return cylinderValue(f, nu, { re, im }, false);
}

/** An accurate value as a result. */
export function finish(value: Estimate, isReal: boolean, z: Complex): Complex {
  const result = estimateToComplex(value);
  if (isReal) result.im = flipSign(0, z.im);
  return result;
}

/** f at arguments that have been read. The order of a spherical function is n + ½. */
export function cylinderValue(f: Cylinder, nu: Complex, z: Complex, scaled: boolean): Complex {
  if (!isFiniteComplex(nu) || !isFiniteComplex(z)) return limit(f, nu, z, scaled);
  if (z.im === 0 && nu.im === 0 && z.re >= HANKEL_RADIUS && !f.isDerivative) {
    const far = realHankel(f.kind, nu.re, z.re, scaled);
    if (!Number.isNaN(far)) return { re: f.isSpherical ? far * Math.sqrt(HALF_PI / z.re) : far, im: z.im };
  }
  if (z.re !== 0 || z.im !== 0) {
    let value = functionEstimate(f, nu, z, scaled);
    if (!isAccurate(value)) {
      statistics.doubleDoubleCalls++;
      value = roundEstimate(wideFunctionEstimate(f, nu, z, scaled));
    }
    if (isAccurate(value)) {
      return finish(f.isSpherical ? estimateMul(value, sphericalFactor(z)) : value, isRealAt(f, nu, z), z);
    }
  }
  return climb(f.name, cylinderFormula(f, scaled), nu, z);
}

/** The order of the cylinder function behind f: ν, or n + ½. */
export function readOrder(f: Cylinder, order: unknown): Complex {
  if (!f.isSpherical) return readComplex(f.name, "nu", order);
  const isWrapped = typeof order === "object" && (order as Partial<Complex> | null)?.im === 0;
  const n = isWrapped ? (order as Complex).re : order;
  return { re: readInteger(f.name, "n", n, 0, MAX_SPHERICAL_ORDER) + 0.5, im: 0 };
}

/** A function of the default entry. */
export function evaluate(f: Cylinder, order: unknown, z: unknown, options: unknown): Complex {
  return cylinderValue(f, readOrder(f, order), readComplex(f.name, "z", z), readSoleFlag(f.name, options, "scaled"));
}
