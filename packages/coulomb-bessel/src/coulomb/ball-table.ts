// `coulombWaves` at any precision, by the recurrences of `recurrence.ts` with guard bits.
import { Ball, ballExpOf, ballLog, ballSqrt, exp2 } from "@argand/complex-core/kernel";
import type { Exact, Outcome, Precision } from "@argand/complex-core/kernel";
import { ballSolution } from "./ball.js";
import { kummerParameter, phaseFormula } from "./ball-constants.js";
import { directionOf, SOLUTIONS, type Solution } from "./wave.js";

/** S and R between an order and the next, or undefined where the recurrence is singular. */
function step(precision: Precision, l: Exact, eta: Exact, rho: Exact): Ball[] | undefined {
  const k = l.add(1);
  const [plus, minus] = [kummerParameter(l, eta, 1), kummerParameter(l, eta, -1)];
  if (rho.isZero || k.isZero || plus.isNonPositiveInteger || minus.isNonPositiveInteger) return undefined;
  const r = ballSqrt(Ball.from(precision, plus))
    .mul(ballSqrt(Ball.from(precision, minus)))
    .div(k);
  return [Ball.from(precision, k.div(rho).add(eta.div(k))), l.isReal && eta.isReal ? r.real() : r];
}

function phases(precision: Precision, l: Exact, eta: Exact, count: number): Outcome[] {
  const values = [phaseFormula(precision, l, eta)];
  for (let k = 1; k < count; k++) {
    const [plus, minus] = [kummerParameter(l.add(k - 1), eta, 1), kummerParameter(l.add(k - 1), eta, -1)];
    const last = values[k - 1];
    if (!(last instanceof Ball) || eta.isZero || plus.isNonPositiveInteger) {
      values.push(phaseFormula(precision, l.add(k), eta));
      continue;
    }
    const rise = ballLog(Ball.from(precision, minus))
      .sub(ballLog(Ball.from(precision, plus)))
      .timesI()
      .scaled(-1);
    values.push(last.add(l.isReal && eta.isReal ? rise.real() : rise));
  }
  return values;
}

/** What the option `scaled` multiplies a solution by. */
function scale(precision: Precision, solution: Solution, rho: Exact): Ball {
  const omega = directionOf(solution);
  return ballExpOf(precision, omega === 0 ? rho.imaginary().mul(-rho.side) : rho.timesI().mul(-omega));
}

/** For each order, the four solutions, each followed by its derivative, and then σ. */
export function ballTable(
  precision: Precision,
  l: Exact,
  eta: Exact,
  rho: Exact,
  { count, scaled }: { count: number; scaled: boolean },
): Outcome[] {
  if (count === 0) return [];
  // Where the solutions oscillate in l, the radii outgrow them.
  const wide = precision.raised(1.5 * Math.min(count, 2 * exp2(rho.log2Abs)) + 2 * Math.log2(count));
  wide.spend(100 * count);
  const steps = Array.from({ length: count - 1 }, (_, k) => step(wide, l.add(k), eta, rho));
  const columns = SOLUTIONS.map((solution) => {
    const direction = solution === "F" ? -1 : 1;
    const pairs: Outcome[][] = [];
    for (let n = 0; n < count; n++) {
      const k = direction > 0 ? n : count - 1 - n;
      const [s, r] = (n > 0 ? steps[direction > 0 ? k - 1 : k] : undefined) ?? [];
      if (!s) {
        pairs.push(ballSolution(wide, solution, l.add(k), eta, rho, true));
        continue;
      }
      const [value, slope] = pairs[n - 1] as Ball[];
      const next = s.mul(value).sub(slope.mul(direction)).div(r);
      pairs.push([next, r.mul(value).sub(s.mul(next)).mul(direction)]);
    }
    const factor = scaled ? scale(precision, solution, rho) : 1;
    const rounded = pairs.map((pair) => pair.map((x) => (x instanceof Ball ? Ball.from(precision, x).mul(factor) : x)));
    return direction > 0 ? rounded : rounded.reverse();
  });
  return phases(precision.raised(Math.log2(count)), l, eta, count).flatMap((phase, k) => [
    ...columns.flatMap((pairs) => pairs[k]),
    phase,
  ]);
}
