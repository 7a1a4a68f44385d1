// ₚ₊₁Fₚ anywhere but at z = 1, by Taylor steps along its differential equation (DLMF 16.8.3).
//
// With θ = z·d/dz, Y₀ = F and Y_j = (θ + b_j − 1)Y_(j−1), the equation is the system
// z·Y′_(j−1) = Y_j − (b_j − 1)Y_(j−1) and (1 − z)·Y′_p = Σ κ_j Y_j, whose Taylor series have a simple majorant.
import { Ball, Exact, exp2, modulus, type Precision } from "@argand/complex-core/kernel";
import { ballPfqSeries } from "./power-series.js";

// A step is at most this share of the distance to a singular point, which minimises the terms along a path.
const STEP_SHARE = 0.4;

interface System {
  /** The b_j − 1. */
  readonly shifts: readonly Ball[];
  readonly kappas: readonly Ball[];
  /** log₂ of the factor by which each Y_j is taken to outweigh the one before. */
  readonly grade: number;
  /** A bound on the norms of the system's two matrices, under those weights. */
  readonly norm: number;
}

function systemOf(precision: Precision, upper: readonly Exact[], lower: readonly Exact[], grade: number): System {
  const shifts = lower.map((b) => Ball.from(precision, b.sub(1)));
  // Π(θ + a) in Newton's basis of the products of θ + b_j − 1, the last factor being θ itself.
  const kappas = [Ball.from(precision, 1)];
  upper.forEach((a, count) => {
    kappas.push(kappas[count]);
    for (let j = count; j >= 0; j--) {
      const own = kappas[j].mul(j < lower.length ? a.sub(lower[j]).add(1) : a);
      kappas[j] = j > 0 ? own.add(kappas[j - 1]) : own;
    }
  });
  kappas.pop();
  const lastRow = kappas.reduce((sum, kappa, j) => sum + exp2(kappa.log2Bound + (j - lower.length) * grade), 0);
  return { shifts, kappas, grade, norm: Math.max(2 * exp2(grade), lastRow) };
}

/** The Y_j from their series, whose first terms are set apart so that no b_j − 1 becomes a lower parameter. */
function initialValues(precision: Precision, upper: readonly Exact[], lower: readonly Exact[], z: Exact): Ball[] {
  const product = (factors: readonly Exact[]): Exact => factors.reduce((x, y) => x.mul(y), Exact.from(1));
  const raised = [...upper.map((a) => a.add(1)), Exact.from(1)];
  return upper.map((_, j) => {
    const moved = [...lower.map((b, i) => (i < j ? b : b.add(1))), Exact.from(2)];
    const rest = ballPfqSeries(precision, raised, moved, z).mul(product([...upper, z]).div(product(lower.slice(j))));
    return rest.add(product(lower.slice(0, j).map((b) => b.sub(1))));
  });
}

function taylorStep({ shifts, kappas, grade, norm }: System, start: readonly Ball[], from: Exact, to: Exact): Ball[] {
  const { precision } = start[0];
  const step = to.sub(from);
  const overOrigin = Ball.from(precision, step.div(from));
  const overOne = Ball.from(precision, step.div(from.neg().add(1)));
  const share = exp2(Math.max(overOrigin.log2Bound, overOne.log2Bound));
  const weighed = (vector: readonly Ball[]): number => Math.max(...vector.map((y, j) => y.log2Bound - j * grade));
  const negligible = weighed(start) - precision.bits;

  let [term, sum] = [start, start];
  // The Taylor terms of step·Y/z and of step·Σ κ_j Y_j/(1 − z).
  let u = start.map(() => Ball.from(precision, 0));
  let v = u[0];
  for (let n = 1; ; n++) {
    u = term.map((y, j) => y.sub(u[j]).mul(overOrigin));
    v = term.reduce((total, y, j) => total.add(y.mul(kappas[j])), v).mul(overOne);
    const ratio = share * (1 + norm / n);
    const size = Math.max(weighed(u) + Math.log2(norm), v.log2Bound - shifts.length * grade);
    const tail = size - Math.log2(n * (1 - ratio));
    if (ratio < 1 && !(tail > negligible)) return sum.map((y, j) => y.widened(tail + j * grade));
    term = [...shifts.map((shift, j) => u[j + 1].sub(u[j].mul(shift))), v].map((y) => y.div(n));
    sum = sum.map((y, j) => y.add(term[j]));
  }
}

/** Points from the circle |z| = ½ to z, on its side of the real axis. */
function pathTo(precision: Precision, z: Exact): Exact[] {
  const { re, im } = z.toComplex();
  const radius = modulus(re, im);
  const isBehindOne = re > 1 && Math.abs(im) < 0.5;
  const corners = isBehindOne ? [Exact.from({ re: 1, im: 0.5 * z.side }), z] : [z];
  const start = isBehindOne ? { re: 0.5, im: 0.25 * z.side } : { re: re / radius / 2, im: im / radius / 2 };
  let point = Exact.from({ re: Math.fround(start.re), im: Math.fround(start.im) });
  const path = [point];
  for (const corner of corners) {
    while (point !== corner) {
      precision.spendUnits(4000);
      const rest = corner.sub(point);
      const share = STEP_SHARE * exp2(Math.min(point.log2Abs, point.sub(1).log2Abs) - rest.log2Abs);
      const direction = rest.toComplex();
      point = share >= 1 ? corner : point.add({ re: share * direction.re, im: share * direction.im });
      path.push(point);
    }
  }
  return path;
}

/** ₚ₊₁Fₚ for z of moderate size other than 1, with a proven bound. No lower parameter may be a pole. */
export function ballContinuedPfq(
  precision: Precision,
  upper: readonly Exact[],
  lower: readonly Exact[],
  z: Exact,
): Ball {
  const path = pathTo(precision, z);
  const size = 1 + exp2(Math.max(...[...upper, ...lower].map((x) => x.log2Abs)));
  // Each step widens the balls by about what the fastest solution could grow.
  const wide = precision.raised(path.length * (1 + size));
  const system = systemOf(wide, upper, lower, Math.log2(size));
  let values = initialValues(wide, upper, lower, path[0]);
  for (let k = 1; k < path.length; k++) {
    if (!values.every((y) => y.isKnown)) return Ball.unknown(precision);
    values = taylorStep(system, values, path[k - 1], path[k]);
  }
  return Ball.from(precision, values[0]);
}
