// Meijer's G at any precision: the sum of the residues of its Mellin–Barnes integral (DLMF 16.17.2).
import { Ball, ballExp, ballPi, ballPow, ballPowOf, Exact, exp2 } from "@argand/complex-core/kernel";
import type { Formula, Precision } from "@argand/complex-core/kernel";
import { ballCombination, type Term } from "../engine/combination.js";
import { exactSum, exponentialSeries, leadingPower } from "../engine/exponential-series.js";
import type { PfqMethod } from "../engine/power-series.js";
import { ballTruncatedPfq } from "../engine/truncated-series.js";
import { asymptoticTerms } from "../generalized/ball-far.js";
import { ballPfq } from "../generalized/ball.js";

/** The orders of G^(m,n)_(p,q), but for q, which the number of parameters gives. */
interface Orders {
  readonly m: number;
  readonly n: number;
  readonly p: number;
}

interface Meijer {
  readonly m: number;
  readonly n: number;
  readonly a: readonly Exact[];
  readonly b: readonly Exact[];
  readonly z: Exact;
}

/** The same function, written in 1/z (DLMF 16.19.1). */
function inverted({ m, n, a, b, z }: Meijer): Meijer {
  const reflect = (list: readonly Exact[]): Exact[] => list.map((x) => x.neg().add(1));
  return { m: n, n: m, a: reflect(b), b: reflect(a), z: Exact.from(1).div(z).withSide(-z.side) };
}

/** The residues at the poles of Γ(b_k − s). */
function residues({ m, n, a, b, z }: Meijer, k: number, method: PfqMethod<Exact>): Term {
  const oneMore = (x: Exact): Exact => b[k].sub(x).add(1);
  const less = (x: Exact): Exact => x.sub(b[k]);
  const others = b.filter((_, j) => j !== k);
  const [rivals, divisors] = [others.slice(0, m - 1), b.slice(m).map(oneMore)];
  // Where the first residues vanish, the regularized series skips them without a limit.
  const regularized = divisors.some((x) => x.isNonPositiveInteger);
  return {
    powers: [[z, b[k]]],
    gammas: [...rivals.map(less), ...[...a.slice(0, n), ...(regularized ? rivals : [])].map(oneMore)],
    reciprocalGammas: [...(regularized ? [] : divisors), ...a.slice(n).map(less)],
    series: {
      upper: a.map(oneMore),
      lower: others.map(oneMore),
      z: (a.length - m - n) % 2 === 0 ? z : z.neg(),
      regularized,
      method,
    },
  };
}

function residueSum(precision: Precision, g: Meijer, method: PfqMethod<Exact>): Ball {
  // Only the first m lower parameters need to move for coinciding poles to part.
  return ballCombination(precision, g.b.slice(0, g.m), (_, ...moved) =>
    moved.map((_, k) => residues({ ...g, b: [...moved, ...g.b.slice(g.m)] }, k, method)),
  );
}

/** G^(q,0), which decays as e^−x with x = κz^(1/κ). */
function decayingExpansion(precision: Precision, { a, b, z }: Meijer, log2Radius: number, limit: number): Ball {
  const order = b.length - a.length;
  const equation = { left: b.map((x) => x.mul(-order)), right: a.map((x) => x.sub(1).mul(-order)) };
  const series = exponentialSeries(precision, equation, log2Radius, limit);
  if (!series) return Ball.unknown(precision);
  const x = ballPow(Ball.from(precision.raised(log2Radius + 8), z), Exact.ratio(1, order)).mul(-order);
  return Ball.from(precision, ballExp(x))
    .mul(series(Ball.from(precision, x)))
    .mul(ballPowOf(precision, z, leadingPower(equation).div(order)))
    .mul(ballPowOf(precision, ballPi(precision).scaled(1), (order - 1) / 2))
    .mul(ballPowOf(precision, order, -0.5));
}

/**
 * The expansions for p < q and large |z| in which the residue series would cancel (Luke, The Special Functions and Their
 * Approximations, 5.7 and 5.10). The ball is unknown where they do not reach the precision.
 */
function farExpansion(precision: Precision, g: Meijer): Ball {
  const { m, n, a, b, z } = g;
  const order = b.length - a.length;
  const log2Radius = Math.log2(order) + z.log2Abs / order;
  const parameters = [...a, ...b];
  const limit = asymptoticTerms(precision, parameters, order, log2Radius);
  const isDecaying = n === 0 && m === b.length;
  const { re, im } = z.scaled(-Math.round(z.log2Abs)).toComplex();
  const angle = (Math.PI * (m + n - parameters.length / 2) - Math.abs(Math.atan2(im, re))) / order;
  // The neglected part is smaller by the exponential of `decay`, and larger by at most that of `powers`.
  const decay = exp2(log2Radius) * (isDecaying ? 0.5 / order : Math.sin(Math.max(0, Math.min(angle, 1))));
  const powers = parameters.reduce((sum, x) => sum + 1 + exp2(x.log2Abs), 0) * (log2Radius + 4) * order;
  if (limit === 0 || !(decay > precision.bits + powers)) return Ball.unknown(precision);
  if (isDecaying) return decayingExpansion(precision, g, log2Radius, limit);
  const algebraic = residueSum(precision, inverted(g), ballTruncatedPfq);
  return algebraic.isZero ? Ball.unknown(precision) : algebraic;
}

/** For p = q the series may diverge at z = ±1. G itself is regular there if z = 1 and m + n > p. */
function atSingularPoint(precision: Precision, g: Meijer, excess: Exact): Ball {
  if (g.z.re < 0n || g.m + g.n <= g.a.length) {
    throw new RangeError(`${precision.caller}: z is a singular point for these parameters`);
  }
  const wide = precision.raised(precision.bits * exp2(excess.real().log2Abs) + 16);
  const [near, far] = [1, 2].map((steps) =>
    residueSum(wide, { ...g, z: g.z.sub(Exact.from(steps).scaled(-precision.bits)) }, ballPfq),
  );
  return Ball.from(precision, near.widened(near.sub(far).scaled(1)));
}

function atOrigin(precision: Precision, g: Meijer): Ball {
  const lasting = g.b.slice(0, g.m).filter((x) => x.re <= 0n);
  if (g.a.length > g.b.length || lasting.length > 1 || !lasting.every((x) => x.isZero)) {
    throw new RangeError(`${precision.caller}: z must not be 0 for these parameters`);
  }
  return ballCombination(precision, [], () => lasting.map((zero) => residues(g, g.b.indexOf(zero), ballPfq)));
}

function ballMeijerG(precision: Precision, g: Meijer): Ball {
  const { m, n, a, b, z } = g;
  if (z.isZero) return atOrigin(precision, g);
  const isOutside = z.mul(z.conj()).sub(1).re > 0n;
  if (a.length > b.length || (a.length === b.length && isOutside)) return ballMeijerG(precision, inverted(g));
  if (a.length < b.length) {
    const far = farExpansion(precision, g);
    if (far.isKnown) return far;
  } else if (m > 0 && z.equals((a.length - m - n) % 2 === 0 ? 1 : -1)) {
    const excess = exactSum(a).sub(exactSum(b)).sub(1);
    if (excess.re <= 0n) return atSingularPoint(precision, g, excess);
  }
  return residueSum(precision, g, ballPfq);
}

/** The formula of G, whose arguments are the upper parameters, the lower ones and z. */
export function meijerGFormula({ m, n, p }: Orders): Formula {
  return (precision, ...args) => {
    const [a, b, z] = [args.slice(0, p), args.slice(p, -1), args[args.length - 1]];
    if (a.slice(0, n).some((x) => b.slice(0, m).some((y) => y.sub(x).add(1).isNonPositiveInteger))) {
      throw new RangeError(`${precision.caller}: no member of a1 may exceed one of b1 by a positive integer`);
    }
    const value = ballMeijerG(precision, { m, n, a, b, z });
    return z.re > 0n && args.every((x) => x.isReal) ? value.real() : value;
  };
}
