// `coulombWaves` in double precision: F downward from the highest order, and an irregular solution upward from the lowest.
import { cdd, cddAdd, cddShift, estimateExp, estimateMul, estimateToComplex, Exact } from "@argand/complex-core/kernel";
import { isFiniteComplex, modulus, readFlag, readInteger, roundEstimate, ROUNDOFF } from "@argand/complex-core/kernel";
import { settleAll, TOLERANCE, WIDE_LOG_ERROR, wideLog, ZERO_ESTIMATE } from "@argand/complex-core/kernel";
import type { Complex, Estimate, EstimateDD } from "@argand/complex-core/kernel";
import { widen } from "../wide-arithmetic.js";
import { ballTable } from "./ball-table.js";
import { Constants, timesI } from "./constants.js";
import { complexPhase, complexWave, equationOf, firstRung, isRealAt, type Equation } from "./ladder.js";
import { recur, recurrenceSteps } from "./recurrence.js";
import { directionOf, SOLUTIONS, type Pair, type Solution } from "./wave.js";
import { combine, WideSolutions } from "./wide-solutions.js";

/** The options of `coulombWaves`. */
export interface CoulombWavesOptions {
  /** The number of orders, up to 10,000. The default is 1. */
  count?: number;
  /** Multiplies F, G and their derivatives by e^−|Im ρ|, and H± and their derivatives by e^∓iρ. */
  scaled?: boolean;
}

/** What `coulombWaves` returns. Member k of each array belongs to the order l + k. */
export interface CoulombWaves<Value = Complex, Real = number> {
  f: Value[];
  fPrime: Value[];
  g: Value[];
  gPrime: Value[];
  hPlus: Value[];
  hPlusPrime: Value[];
  hMinus: Value[];
  hMinusPrime: Value[];
  phase: Value[];
  /** An estimate of the greatest relative error. */
  error: Real;
}

type Settings = Required<CoulombWavesOptions>;

export const WAVES_OPTIONS = ["count", "scaled"];

const MAX_COUNT = 10_000;
const SMALL_RADIUS = 0.2;
const COLUMNS = ["f", "fPrime", "g", "gPrime", "hPlus", "hPlusPrime", "hMinus", "hMinusPrime", "phase"] as const;

export function readWavesOptions(options: CoulombWavesOptions | undefined): Settings {
  const { count = 1, scaled } = options ?? {};
  return {
    count: readInteger("coulombWaves", "count", count, 0, MAX_COUNT),
    scaled: readFlag("coulombWaves", "scaled", scaled),
  };
}

/** The arrays of a table that is given row by row. */
export function toColumns<Value>(rows: readonly Value[]): Omit<CoulombWaves<Value>, "error"> {
  const column = (j: number): Value[] =>
    Array.from({ length: rows.length / COLUMNS.length }, (_, k) => rows[k * COLUMNS.length + j]);
  return Object.fromEntries(COLUMNS.map((name, j) => [name, column(j)])) as Omit<CoulombWaves<Value>, "error">;
}

/** σ for each order, by σ_l = σ_(l−1) + (log(l + iη) − log(l − iη))/2i, with its relative error. */
function phases(constants: Constants, count: number): Estimate[] {
  const { eta, l } = constants;
  if (eta.re === 0 && eta.im === 0) return new Array<Estimate>(count).fill(ZERO_ESTIMATE);
  let { value, error } = constants.phase;
  return Array.from({ length: count }, (_, k) => {
    for (const omega of k === 0 ? [] : [1, -1]) {
      const { re, reLo, im, imLo } = cddShift(cddAdd(l, timesI(eta, omega)), k);
      const log = wideLog(re, im + 0);
      const norm = re * re + im * im;
      const reTail = log.reTail + (reLo * re + imLo * im) / norm;
      const imTail = log.imTail + (imLo * re - reLo * im) / norm;
      value = cddAdd(value, timesI({ re: log.re, reLo: reTail, im: log.im, imLo: imTail }, -0.5 * omega));
      error += WIDE_LOG_ERROR;
    }
    const size = modulus(value.re, value.im);
    if (!(error < 0.1 * TOLERANCE * size)) ({ value, error } = new Constants(cddShift(l, k), eta).phase);
    return {
      re: value.re,
      im: constants.isReal ? 0 : value.im,
      exponent: 0,
      error: ROUNDOFF + error / modulus(value.re, value.im),
    };
  });
}

/** What the option `scaled` multiplies a solution by. */
function scale(solution: Solution, { re, im }: Complex): Estimate {
  const omega = directionOf(solution);
  return estimateExp(omega === 0 ? -Math.abs(im) : omega * im, 0, -omega * re, 0, 0);
}

/** H^ω at the lowest order. Near the origin CF2 is long, and H only grows with the order, so doubles will do. */
function irregularStart(equation: Equation, wide: WideSolutions, { re, im }: Complex): Pair<EstimateDD> {
  const solution = wide.omega > 0 ? "H+" : "H-";
  const radius = modulus(re, im);
  if (!(radius < SMALL_RADIUS && radius > 1e-50)) return wide.pair(solution);
  const [value, slope] = [false, true].map((isDerivative) =>
    widen(firstRung(equation, solution, isDerivative, re, im)),
  );
  return Math.max(value.error, slope.error) < 0.1 * TOLERANCE ? [value, slope] : wide.pair(solution);
}

function byRecurrence(l: Complex, eta: Complex, rho: Complex, { count, scaled }: Settings): CoulombWaves {
  const equation = equationOf(l, eta);
  const { constants } = equation;
  const steps = recurrenceSteps(constants, rho, count - 1);
  const lowest = new WideSolutions(constants, rho.re, rho.im);
  const highest =
    count === 1 ? lowest : new WideSolutions(new Constants(cddShift(constants.l, count - 1), eta), rho.re, rho.im);
  const f = recur(highest.pair("F"), steps, -1);
  const h = recur(irregularStart(equation, lowest, rho), steps, 1);
  const factors = SOLUTIONS.map((solution) => (scaled ? scale(solution, rho) : undefined));
  const areReal = SOLUTIONS.map((solution) => isRealAt(solution, l, eta, rho));
  const rows: Complex[] = [];
  let error = 0;
  phases(constants, count).forEach((phase, k) => {
    SOLUTIONS.forEach((solution, j) => {
      const weight = directionOf(solution) - lowest.omega;
      for (const wide of solution === "F" ? f[k] : weight === 0 ? h[k] : combine(h[k], cdd(0, weight), f[k])) {
        const member = factors[j] ? estimateMul(roundEstimate(wide), factors[j]) : roundEstimate(wide);
        const { re, im } = estimateToComplex(member);
        rows.push({ re, im: areReal[j] ? rho.im : im });
        error = Math.max(error, member.error);
      }
    });
    rows.push({ re: phase.re, im: phase.im });
    error = Math.max(error, phase.error);
  });
  return { ...toColumns(rows), error };
}

/** Where an argument is not finite, every order has the same limit. */
function limits(l: Complex, eta: Complex, rho: Complex, { count, scaled }: Settings): Complex[] {
  const limit = (solution: Solution, isDerivative: boolean): Complex =>
    scaled && !isFiniteComplex(rho)
      ? { re: NaN, im: NaN }
      : complexWave({ name: "coulombWaves", solution, isDerivative }, l, eta, rho);
  return Array.from({ length: count }, (_, k) => [
    ...SOLUTIONS.flatMap((solution) => [limit(solution, false), limit(solution, true)]),
    complexPhase({ re: l.re + k, im: l.im }, eta, "coulombWaves"),
  ]).flat();
}

export function waveTable(l: Complex, eta: Complex, rho: Complex, settings: Settings): CoulombWaves {
  if (settings.count === 0) return { ...toColumns([]), error: 0 };
  if (![l, eta, rho].every(isFiniteComplex)) return { ...toColumns(limits(l, eta, rho, settings)), error: NaN };
  const fast = byRecurrence(l, eta, rho, settings);
  if (fast.error <= TOLERANCE) return fast;
  const [order, charge, point] = [l, eta, rho].map(Exact.from);
  const rows = settleAll("coulombWaves", (precision) => ballTable(precision, order, charge, point, settings));
  return { ...toColumns(rows), error: 2 * ROUNDOFF };
}
