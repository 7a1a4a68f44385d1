// A batch call shares work between neighbouring points. The kernel in `simd/coulomb.ts` tiles the plane with cells and
// keeps a Taylor polynomial for each; this file gives it the solution at the centre of a cell that is new to it.
// The tiling depends on l and η alone, so a result does not depend on the other points, nor on earlier calls.
import { ConvergenceError, estimateToComplex, Exact, isFiniteComplex } from "@argand/complex-core/kernel";
import { modulus, roundEstimate, ROUNDOFF, settleAll, simdModule } from "@argand/complex-core/kernel";
import type { BatchPlan, Complex, Estimate, SimdInstance } from "@argand/complex-core/kernel";
import bytes from "simd:coulomb";
import { ballSolution } from "./ball.js";
import { complexWave, equationOf, firstRung, isRealAt, type Equation } from "./ladder.js";
import { SOLUTIONS, type Wave } from "./wave.js";
import { WideSolutions } from "./wide-solutions.js";

const module = /* @__PURE__ */ simdModule(bytes);

// The kernel's parameters are l, η, the solution and whether it is the derivative; then these.
const POINT = 6;
const CENTRE = 8;
const START = 10;
const RESULT = 16;

/** What the kernel's `probe` returns. */
const enum Probe {
  Answered,
  NewCell,
  Declined,
}

// Points across a cell magnify the error of its centre up to four times.
const CENTRE_TOLERANCE = 1e-14;

/** A solution and its derivative, as accurate as a cell needs them. */
function startOfCell({ name, solution }: Wave, equation: Equation, centre: Complex): Estimate[] {
  const { l, eta, constants } = equation;
  const { re: x, im: y } = centre;
  const first = (): Estimate[] =>
    [false, true].map((isDerivative) => firstRung(equation, solution, isDerivative, x, y));
  const second = (): Estimate[] => new WideSolutions(constants, x, y).pair(solution).map(roundEstimate);
  // A real solution has zeros, and the better its start, the nearer to them the kernel can vouch.
  const isReal = isRealAt(solution, l, eta, centre);
  for (const rung of isReal && Math.abs(x) > 0.5 ? [second, first] : [first, second]) {
    const pair = rung();
    if (pair.every(({ error }) => error <= CENTRE_TOLERANCE)) return pair;
  }
  const [order, charge, point] = [l, eta, centre].map(Exact.from);
  try {
    const pair = settleAll(name, (precision) => ballSolution(precision, solution, order, charge, point, true));
    return pair.map((value) => ({ ...value, exponent: 0, error: ROUNDOFF }));
  } catch (error) {
    // The point itself will raise the error, with its index.
    if (error instanceof ConvergenceError) return [];
    throw error;
  }
}

function fillCell({ kernels, parameters }: SimdInstance, wave: Wave, equation: Equation): void {
  const centre = { re: parameters[CENTRE], im: parameters[CENTRE + 1] };
  const isReal = isRealAt(wave.solution, equation.l, equation.eta, centre);
  const parts = startOfCell(wave, equation, centre).flatMap((value) => {
    const { re, im } = estimateToComplex(value);
    return [re, isReal ? 0 : im, value.error * modulus(re, im)];
  });
  parameters.fill(NaN, START, RESULT).set(parts, START);
  kernels.fill(0);
}

export function planCells(wave: Wave, l: Complex, eta: Complex): BatchPlan {
  const alone = (re: number, im: number): Complex => complexWave(wave, l, eta, { re, im });
  const instance = module();
  if (!instance || !isFiniteComplex(l) || !isFiniteComplex(eta)) return { scalar: alone };
  const { kernels, parameters } = instance;
  const scalar = (re: number, im: number): Complex => {
    parameters[POINT] = re;
    parameters[POINT + 1] = im;
    let outcome: Probe = kernels.probe(0);
    if (outcome === Probe.NewCell) {
      fillCell(instance, wave, equationOf(l, eta));
      outcome = kernels.probe(0);
    }
    return outcome === Probe.Answered ? { re: parameters[RESULT], im: parameters[RESULT + 1] } : alone(re, im);
  };
  const prepare = (): boolean => {
    parameters.set([l.re, l.im, eta.re, eta.im, SOLUTIONS.indexOf(wave.solution), +wave.isDerivative]);
    return true;
  };
  return { scalar, simd: { module, kernel: "wave", prepare } };
}
