// One value of a Coulomb function in double precision: its edges, and the three rungs.
import { cdd, climb, estimateToComplex, hasNaN, isAccurate, isFiniteComplex } from "@argand/complex-core/kernel";
import {
  modulus,
  NO_ESTIMATE,
  roundEstimate,
  TOLERANCE,
  type Complex,
  type Estimate,
} from "@argand/complex-core/kernel";
import { waveFormula } from "./ball.js";
import { gamowFormula, phaseFormula } from "./ball-constants.js";
import { ConfluentForms } from "./confluent-forms.js";
import { Constants } from "./constants.js";
import { byCompensatedSteed, bySteed, LEAST_RHO } from "./steed.js";
import { directionOf, isRealSolution, type Solution, type Wave } from "./wave.js";
import { WideSolutions } from "./wide-solutions.js";
import { byWronskian } from "./wronskian.js";

// Beyond this |ρ|, or this |l| + |η|, the steps along the ray are too many.
const RAY_RADIUS = 80;
const RAY_PARAMETERS = 30;

/** The equation for one finite l and η. */
export interface Equation {
  readonly l: Complex;
  readonly eta: Complex;
  readonly constants: Constants;
  readonly forms: ConfluentForms;
}

// Loops keep l and η fixed, so the last equation is kept.
let last: Equation | undefined;

export function equationOf(l: Complex, eta: Complex): Equation {
  if (last?.l.re === l.re && last.l.im === l.im && last.eta.re === eta.re && last.eta.im === eta.im) return last;
  // Adding zero clears the sign of a zero, which the comparison cannot see.
  const [order, charge] = [l, eta].map(({ re, im }) => ({ re: re + 0, im: im + 0 }));
  const constants = new Constants(cdd(order.re, order.im), charge);
  return (last = { l: order, eta: charge, constants, forms: new ConfluentForms(constants) });
}

/** Whether Steed's method for real arguments applies. */
function isPhysical({ l, constants }: Equation, x: number, y: number): boolean {
  return constants.isReal && y === 0 && l.re > -1 && x > 0;
}

/** A solution or its derivative in doubles, at ρ = x + iy of moderate size. */
export function firstRung(
  equation: Equation,
  solution: Solution,
  isDerivative: boolean,
  x: number,
  y: number,
): Estimate {
  const { l, eta, constants, forms } = equation;
  if (isPhysical(equation, x, y)) {
    // Beyond this the asymptotic series is short and does not cancel.
    const far = 25 + 0.25 * (l.re * l.re + eta.re * eta.re);
    if (!(x < far && (solution === "F" || x > LEAST_RHO))) return forms.at(solution, isDerivative, x, y);
    const value = bySteed(constants, solution, isDerivative, x);
    // Around the turning point the series cancels, and the second fraction gives q poorly.
    const isTurning = x * (0.8 * x - 2 * eta.re) < l.re * (l.re + 1);
    if (isAccurate(value) || !isTurning || l.re + Math.abs(eta.re) > RAY_PARAMETERS) return value;
    return byWronskian(constants, solution, isDerivative, x, y);
  }
  const radius = modulus(x, y);
  const size = modulus(l.re, l.im) + modulus(eta.re, eta.im);
  const hasRay = radius > LEAST_RHO && radius < RAY_RADIUS && size < RAY_PARAMETERS;
  // Within this radius the series of Kummer's function cancels, and the methods for large ρ are not yet short.
  const isRayFirst = hasRay && radius < 16 + 2 * size;
  const near = isRayFirst ? byWronskian(constants, solution, isDerivative, x, y) : NO_ESTIMATE;
  if (isAccurate(near)) return near;
  const value = forms.at(solution, isDerivative, x, y);
  return isAccurate(value) || isRayFirst || !hasRay ? value : byWronskian(constants, solution, isDerivative, x, y);
}

/** The same by the methods that carry more digits. */
function secondRung(equation: Equation, solution: Solution, isDerivative: boolean, x: number, y: number): Estimate {
  const { constants } = equation;
  const quick = isPhysical(equation, x, y) ? byCompensatedSteed(constants, solution, isDerivative, x) : NO_ESTIMATE;
  return isAccurate(quick) ? quick : roundEstimate(new WideSolutions(constants, x, y).pair(solution)[+isDerivative]);
}

/** Whether the problem is real. */
export function isRealAt(solution: Solution, l: Complex, eta: Complex, rho: Complex): boolean {
  const areReal = l.im === 0 && eta.im === 0 && rho.im === 0;
  return areReal && isRealSolution(solution, rho.re >= 0, Number.isInteger(l.re), eta.re === 0);
}

/** The limits behind an infinite barrier and along the imaginary ρ axis, and NaN where there is none. */
function limit({ solution, isDerivative }: Wave, l: Complex, eta: Complex, rho: Complex): Complex {
  if (hasNaN(l) || hasNaN(eta) || hasNaN(rho)) return { re: NaN, im: NaN };
  if (isFiniteComplex(l) && isFiniteComplex(eta) && Math.abs(rho.im) === Infinity) {
    return directionOf(solution) * rho.im > 0 ? { re: 0, im: 0 } : { re: Infinity, im: NaN };
  }
  const isBarrier = l.re > -Infinity && eta.re > -Infinity && rho.re > 0 && rho.re < Infinity;
  if (!isBarrier || !isRealAt("F", l, eta, rho)) return { re: NaN, im: NaN };
  return { re: solution === "F" ? 0 : isDerivative ? -Infinity : Infinity, im: 0 };
}

export function complexWave(wave: Wave, l: Complex, eta: Complex, rho: Complex): Complex {
  if (!isFiniteComplex(l) || !isFiniteComplex(eta) || !isFiniteComplex(rho)) return limit(wave, l, eta, rho);
  const { solution, isDerivative } = wave;
  const { re: x, im: y } = rho;
  const radius = modulus(x, y);
  // Doubling ρ, and dividing by it, must not overflow.
  if (!(radius > 1e-300 && radius < 1e300)) return climb(wave.name, waveFormula(wave), l, eta, rho);
  const equation = equationOf(l, eta);
  let fast = firstRung(equation, solution, isDerivative, x, y);
  if (!isAccurate(fast)) fast = secondRung(equation, solution, isDerivative, x, y);
  if (!isAccurate(fast)) return climb(wave.name, waveFormula(wave), l, eta, rho);
  const value = estimateToComplex(fast);
  if (isRealAt(solution, l, eta, rho)) value.im = y;
  return value;
}

export function complexPhase(l: Complex, eta: Complex, caller = "coulombPhase"): Complex {
  if (eta.re === 0 && eta.im === 0 && !hasNaN(l)) return { re: eta.re, im: eta.im };
  if (!isFiniteComplex(l) || !isFiniteComplex(eta)) {
    // σ grows like η·log|l + iη|.
    return l.im === 0 && eta.im === 0 && l.re > -Infinity ? { re: eta.re * Infinity, im: 0 } : { re: NaN, im: NaN };
  }
  const { constants } = equationOf(l, eta);
  const { value, error } = constants.phase;
  if (!(error < TOLERANCE * modulus(value.re, value.im))) return climb(caller, phaseFormula, l, eta);
  return { re: value.re, im: constants.isReal ? eta.im : value.im };
}

export function complexGamow(l: Complex, eta: Complex): Complex {
  if (!isFiniteComplex(l) || !isFiniteComplex(eta)) {
    if (l.im !== 0 || eta.im !== 0) return { re: NaN, im: NaN };
    // Under an infinite attraction C behaves as |2η|^(l+½)·√π/Γ(2l + 2).
    if (eta.re === -Infinity) return { re: l.re > -0.5 && l.re < Infinity ? Infinity : NaN, im: 0 };
    return { re: l.re > -Infinity && !Number.isNaN(eta.re) ? 0 : NaN, im: 0 };
  }
  const { constants } = equationOf(l, eta);
  const fast = constants.gamow;
  if (!isAccurate(fast)) return climb("coulombGamow", gamowFormula, l, eta);
  const { re, im } = estimateToComplex(fast);
  return { re, im: constants.isReal ? eta.im : im };
}
