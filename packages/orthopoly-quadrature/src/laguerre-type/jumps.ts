// The jumps Δ_k of R on the circles about the two ends (Huybrechs and Opsomer, 5.2–5.3), conjugated so that they are real.
// At either end let w be the distance outwards, z − 1 or −z, and w = sinh²τ. With C_j = cosh 2(α + j)τ, S_j likewise, and
// off-diagonal entries of the other sign at the hard end:
//   even k: ζ^k Δ_k = d·I + e·[S₀, −S₁; S₋₁, −S₀]/sinh 2τ
//   odd k:  ζ^k Δ_k = (e·[C₀, −C₁; C₋₁, −C₀] − d·[cosh 2τ, −1; 1, −cosh 2τ])/sinh 2τ
import { Ball, ballSinhCosh } from "@argand/complex-core/kernel";
import type { Equilibrium } from "./equilibrium.js";
import { FixedPointSeries, type Series } from "./fixed-point-series.js";

export interface End {
  /** 1 at the soft end z = 1, −1 at the hard end z = 0. */
  readonly sign: 1 | -1;
  /** ζ vanishes like w^(power/2). */
  readonly power: number;
}

export const SOFT: End = { sign: 1, power: 3 };
export const HARD: End = { sign: -1, power: 1 };

const LARGEST_DISK = 0.4;

// Within its disk, ζ/w^(power/2) departs from its value at the end by at most this fraction.
const DISK_DISTORTION = 0.6;

export function poleOrder({ power }: End, k: number): number {
  return Math.ceil((power * k) / 2);
}

/** [d, e] for k = 1…count, from the asymptotic series of Airy's functions or of I_α. */
function strengths(end: End, alpha: Ball, count: number): [Ball, Ball][] {
  let term = Ball.from(alpha.precision, 1);
  return Array.from({ length: count }, (_, j) => {
    const k = j + 1;
    if (end === SOFT) {
      term = term.mul((6 * k - 5) * (6 * k - 1)).div(72 * k);
      const d = term.div(1 - 6 * k);
      return [d, d.mul(6 * k)];
    }
    term =
      k === 1
        ? term.scaled(-1)
        : term
            .mul(
              alpha
                .square()
                .scaled(2)
                .sub((2 * k - 3) ** 2),
            )
            .div(8 * (k - 1));
    return [term.mul(alpha.square().add(k / 2 - 0.25)).div(k), term.mul(k - 0.5)];
  });
}

/** The matrix of the header, row by row, from its parts. `combine` gives x·a + y·b. */
function jump<T>(
  { sign }: End,
  k: number,
  [d, e]: readonly Ball[],
  parts: { one: T; cosh: T; waves: readonly T[] },
  combine: (x: Ball, a: T, y: Ball, b: T) => T,
): T[] {
  const [lower, middle, upper] = parts.waves;
  const [corner, diagonal] = k % 2 === 0 ? [d.mul(0), parts.one] : [d.mul(sign), parts.cosh];
  return [
    combine(e, middle, k % 2 === 0 ? d : d.neg(), diagonal),
    combine(e.mul(-sign), upper, corner, parts.one),
    combine(e.mul(sign), lower, corner.neg(), parts.one),
    combine(e.neg(), middle, d, diagonal),
  ];
}

/** The Taylor series of ζ/(n·w^(power/2)), where ζ is the phase counted from that end. */
function phaseSeries(series: FixedPointSeries, { c, n }: Equilibrium, end: End): Series {
  const longer = new FixedPointSeries(series.precision, series.length + 1);
  const one = Ball.from(series.precision, 1);
  const half = one.scaled(-1);
  // 2τ/√w, and sinh 2kτ/√w = 2k·₂F₁(½ + k, ½ − k; 3/2; −w).
  let total = longer.combine(one.mul(-2 * end.sign), longer.hypergeometric(half, half, 1.5));
  for (let k = 1; k < c.length; k++) {
    const factor = c[k].mul(k * end.sign ** (k + 1)).div(n);
    total = longer.combine(one, total, factor, longer.hypergeometric(half.add(k), half.sub(k), 1.5));
  }
  return end === SOFT ? total.slice(1) : total.slice(0, -1);
}

/** The radius in w within which the local form at an end is used, and ζ/(n·w^(power/2)) at the end. */
export function disk(equilibrium: Equilibrium, end: End): { radius: number; slope: number } {
  const series = new FixedPointSeries(equilibrium.b.precision, equilibrium.c.length + 8);
  const [slope, ...rest] = phaseSeries(series, equilibrium, end).map((x) => Math.abs(series.ball(x).toComplex().re));
  let radius = LARGEST_DISK;
  while (rest.reduceRight((total, x) => (total + x) * radius, 0) > DISK_DISTORTION * slope) radius *= 0.9;
  return { radius, slope };
}

/** n^k·w^poleOrder·Δ_k for k = 1…count, as Taylor series. */
export function jumpSeries(
  series: FixedPointSeries,
  equilibrium: Equilibrium,
  alpha: Ball,
  end: End,
  count: number,
): Series[][] {
  const one = Ball.from(series.precision, 1);
  const orders = [-1, 0, 1].map((j) => alpha.add(j));
  const even = {
    one: series.of([one]),
    cosh: series.of([one, one.scaled(1)]),
    waves: orders.map((a) => series.combine(a, series.hypergeometric(one.add(a), one.sub(a), 1.5))),
  };
  const odd = { ...even, waves: orders.map((a) => series.hypergeometric(a, a.neg(), 0.5)) };
  // √w/sinh 2τ.
  const halfSecant = series.combine(one.scaled(-1), series.hypergeometric(one.scaled(-1), one, 1));
  const inverse = series.inverse(phaseSeries(series, equilibrium, end));
  let power = even.one;
  return strengths(end, alpha, count).map((strength, j) => {
    power = series.multiply(power, inverse);
    const [parts, factor] = j % 2 === 0 ? [odd, series.multiply(power, halfSecant)] : [even, power];
    return jump(end, j + 1, strength, parts, (x, a, y, b) => series.multiply(factor, series.combine(x, a, y, b)));
  });
}

/** The function that gives Δ₁…Δ_count at a point. */
export function jumpValues(alpha: Ball, end: End, count: number): (tau: Ball, zeta: Ball) => Ball[][] {
  const table = strengths(end, alpha, count);
  return (tau, zeta) => {
    const [sinh, cosh] = ballSinhCosh(tau.scaled(1));
    const waves = [-1, 0, 1].map((j) => ballSinhCosh(tau.mul(alpha.add(j)).scaled(1)));
    const [secant, inverse] = [sinh.inverse(), zeta.inverse()];
    const one = Ball.from(tau.precision, 1);
    const even = { one, cosh, waves: waves.map(([wave]) => wave.mul(secant)) };
    const odd = { one: secant, cosh: cosh.mul(secant), waves: waves.map(([, wave]) => wave.mul(secant)) };
    let power = one;
    return table.map((strength, j) => {
      power = power.mul(inverse);
      return jump(end, j + 1, strength, j % 2 === 0 ? odd : even, (x, a, y, b) => x.mul(a).add(y.mul(b)).mul(power));
    });
  };
}
