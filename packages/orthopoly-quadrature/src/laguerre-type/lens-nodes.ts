// The nodes away from the ends, in double-doubles. With z = sin²(χ/2), p_n is a slow amplitude times the cosine of
//   Θ = nχ − ½ Σ (−1)^k c_k sin kχ + (α + 1)χ/2 − arg(R₁₁ − R₁₂e^(iχ)) − π(α/2 + ¼),
// and the weight of a node is πw(x) dx/dΘ.
import { ballLog, dd, DD_PI, ddAdd, ddLog, ddMul, ddScale, ddSinCos, ddSub, Ball } from "@argand/complex-core/kernel";
import type { DoubleDouble } from "@argand/complex-core/kernel";
import { ballToDD } from "../base/double-double.js";
import type { Job } from "../base/job.js";
import type { Expansion } from "./expansion.js";

const TAIL_LIMIT = 1e-16;
const MOST_STEPS = 12;

// Past this, terms of R that cancel would spoil its argument.
const LARGEST_CORRECTION = 16;

/** Ascending. The nodes are in z. */
export interface LensNodes {
  readonly nodes: number[];
  readonly weights: number[];
}

/** Σ coefficients[p − 1]·u^p and u times its derivative, added to `sums`; the third of them bounds the terms. */
function addPoles(sums: number[], coefficients: readonly number[], u: number, slope: number): void {
  for (let p = 1, power = u; p <= coefficients.length; p++, power *= u) {
    const term = coefficients[p - 1] * power;
    sums[0] += term;
    sums[1] += p * term * slope;
    sums[2] += Math.abs(term);
  }
}

/** The function of z and 1 − z that gives R₁₁ − 1 and R₁₂, or their part from `firstOrder` on, with derivatives in z. */
function firstRow({ corrections }: Expansion, firstOrder: number): (z: number, rest: number) => number[][] {
  const [soft, hard] = [corrections.soft, corrections.hard].map(({ poles }) =>
    [0, 1].map((entry) =>
      poles[poles.length - 1][entry].map((_, p) =>
        poles.slice(firstOrder - 1).reduce((total, matrix) => total + (matrix[entry][p]?.toComplex().re ?? 0), 0),
      ),
    ),
  );
  return (z, rest) =>
    [0, 1].map((entry) => {
      const sums = [0, 0, 0];
      addPoles(sums, soft[entry], -1 / rest, 1 / rest);
      addPoles(sums, hard[entry], -1 / z, -1 / z);
      return sums;
    });
}

interface Sample {
  readonly phase: DoubleDouble;
  readonly speed: number;
  /** The argument of the correction, on the branch next to the last one. */
  readonly turn: number;
  readonly z: DoubleDouble;
  readonly sin: number;
  /** Q − c₀. */
  readonly field: DoubleDouble;
  readonly isAccurate: boolean;
}

function sampler(expansion: Expansion): (chi: DoubleDouble, lastTurn: number) => Sample {
  const { c: chebyshev, n, b } = expansion.regions.equilibrium;
  const c = chebyshev.map((x, k) => ballToDD(k % 2 === 0 ? x : x.neg()));
  const pace = ballToDD(Ball.from(b.precision, expansion.alpha.add(1).scaled(-1).add(n)));
  const [whole, last] = [1, expansion.corrections.size.order].map((order) => firstRow(expansion, order));
  return (chi, lastTurn) => {
    const [halfSin, halfCos] = ddSinCos(ddScale(chi, 0.5));
    const z = ddMul(halfSin, halfSin);
    const [sin, cos] = [ddScale(ddMul(halfSin, halfCos), 2), ddSub(dd(1), ddScale(z, 2))];
    let [phase, speed, field, sinK, cosK] = [ddMul(pace, chi), pace, dd(0), sin, cos];
    for (let k = 1; k < c.length; k++) {
      if (k > 1) [sinK, cosK] = [ddAdd(ddMul(sinK, cos), ddMul(cosK, sin)), ddSub(ddMul(cosK, cos), ddMul(sinK, sin))];
      const term = ddMul(c[k], cosK);
      field = ddAdd(field, term);
      speed = ddAdd(speed, ddScale(term, -k / 2));
      phase = ddAdd(phase, ddScale(ddMul(c[k], sinK), -0.5));
    }
    const rest = halfCos.hi ** 2;
    const [[r1, d1, size1], [r2, d2, size2]] = whole(z.hi, rest);
    const [re, im] = [1 + r1 - r2 * cos.hi, -r2 * sin.hi];
    const [dRe, dIm] = [0.5 * sin.hi * (d1 - d2 * cos.hi) + r2 * sin.hi, -0.5 * sin.hi ** 2 * d2 - r2 * cos.hi];
    const norm = re * re + im * im;
    const angle = Math.atan2(im, re);
    const turn = angle + 2 * Math.PI * Math.round((lastTurn - angle) / (2 * Math.PI));
    const [[t1], [t2]] = last(z.hi, rest);
    const tail = Math.hypot(t1 - t2 * cos.hi, t2 * sin.hi);
    const isAccurate =
      tail < TAIL_LIMIT * Math.sqrt(norm) && size1 + size2 < LARGEST_CORRECTION * (1 + Math.abs(speed.hi * chi.hi));
    return {
      phase: ddSub(phase, dd(turn)),
      speed: speed.hi - (re * dIm - im * dRe) / norm,
      turn,
      z,
      sin: sin.hi,
      field,
      isAccurate,
    };
  };
}

/** The χ at which about half of the zeros lie on either side. */
function middle({ regions: { equilibrium } }: Expansion): number {
  let psi = Math.PI / 2;
  for (let step = Math.PI / 4; step > 1e-16; step /= 2)
    psi += equilibrium.phase(0, psi).im > -Math.PI / 2 ? step : -step;
  return Math.PI - psi;
}

/** Marches from the middle towards each end, for as long as the expansion holds. */
export function lensNodes(job: Job, expansion: Expansion, scaled: boolean): LensNodes {
  const { b, c, n } = expansion.regions.equilibrium;
  const sample = sampler(expansion);
  const alpha = ballToDD(Ball.from(b.precision, expansion.alpha));
  const logScale = ballToDD(
    ballLog(b)
      .mul(expansion.alpha.add(1))
      .sub(scaled ? 0 : c[0]),
  );
  const offset = ddAdd(ddScale(alpha, 0.5), dd(-0.25));
  const start = dd(middle(expansion));
  const first = sample(start, 0);
  const index = Math.round(first.phase.hi / Math.PI - offset.hi);

  const march = (direction: number, from: number): LensNodes => {
    const [nodes, weights]: number[][] = [[], []];
    let [chi, turn, spacing] = [start, first.turn, 0];
    for (let j = from; ; j += direction) {
      if (nodes.length % 4096 === 0) job.progress("nodes", Math.min(1, nodes.length / n + (direction > 0 ? 0.5 : 0)));
      const target = ddMul(DD_PI, ddAdd(offset, dd(j)));
      let point = sample(chi, turn);
      for (let steps = 0; ; steps++) {
        const miss = ddSub(target, point.phase).hi;
        if (steps === MOST_STEPS || !(chi.hi > 0 && chi.hi < Math.PI && point.speed > 0)) return { nodes, weights };
        if (Math.abs(miss) < 8 * TAIL_LIMIT * (1 + Math.abs(point.turn))) break;
        chi = ddAdd(chi, dd(miss / point.speed));
        point = sample(chi, turn);
      }
      if (!point.isAccurate) return { nodes, weights };
      const power = alpha.hi === 0 ? logScale : ddAdd(logScale, ddMul(alpha, ddLog(point.z)));
      const density = dd(Math.log((0.5 * Math.PI * point.sin) / point.speed));
      const exponent = ddAdd(scaled ? power : ddSub(power, point.field), density);
      nodes.push(point.z.hi);
      weights.push(Math.exp(exponent.hi) * (1 + Math.max(exponent.lo, -0.5)));
      const next = Math.PI / point.speed;
      chi = ddAdd(chi, dd(direction * (spacing > 0 ? 1.5 * next - 0.5 * spacing : next)));
      [turn, spacing] = [point.turn, next];
    }
  };
  const [down, up] = [march(-1, index), march(1, index + 1)];
  if (down.nodes.length === 0 || up.nodes.length === 0) return { nodes: [], weights: [] };
  return { nodes: down.nodes.reverse().concat(up.nodes), weights: down.weights.reverse().concat(up.weights) };
}
