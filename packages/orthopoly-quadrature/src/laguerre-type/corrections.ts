// The correction matrix R = I + R₁ + R₂ + …, with R_k of order n^−k (Huybrechs and Opsomer, §5). Outside the disks R_k is
// the sum of the poles of X_k = Σ_j R_(k−j)^local·Δ_j at the two ends, and inside each it is that sum less X_k.
import type { Ball } from "@argand/complex-core/kernel";
import type { Equilibrium } from "./equilibrium.js";
import { horner } from "./field.js";
import { FixedPointSeries, type Series } from "./fixed-point-series.js";
import { HARD, jumpSeries, jumpValues, poleOrder, SOFT, type End } from "./jumps.js";

/** Polynomials for each order k ≥ 1 and each entry of the rows that are kept. */
type Table = Ball[][][];

/** What one end contributes: the coefficients of 1/w, 1/w², …, and the Taylor series of the local R. */
interface EndTables {
  readonly poles: Table;
  readonly taylor: Table;
  readonly jumps: ReturnType<typeof jumpValues>;
}

export interface CorrectionSize {
  /** The highest power of 1/n. */
  readonly order: number;
  /** 1 is enough for p_n. The second row gives p_(n−1). */
  readonly rows: 1 | 2;
  /** The Taylor coefficients that are wanted of the local R. */
  readonly taylor: number;
}

/** The Taylor series of Σ_p poles[p − 1]/(−1 − w)^p, which is how the other end's poles look from here. */
function fromOtherEnd(poles: Series, length: number): bigint[] {
  const total = Array.from({ length }, () => 0n);
  for (let p = poles.length - 1; p >= 0 && length > 0; p--) {
    total[0] = -total[0] - poles[p];
    for (let i = 1; i < length; i++) total[i] = -total[i] - total[i - 1];
  }
  return total;
}

function solve(equilibrium: Equilibrium, alpha: Ball, { order, rows, taylor }: CorrectionSize): EndTables[] {
  const entries = Array.from({ length: 2 * rows }, (_, entry) => entry);
  const ends = [SOFT, HARD].map((end) => {
    // Each further order uses up as many Taylor coefficients as Δ₁ has poles.
    const needed = (k: number): number => taylor + poleOrder(end, 1) * (order - k);
    const series = new FixedPointSeries(alpha.precision, Math.max(needed(0), 2));
    const identity = entries.map((entry): Series => (entry % 3 === 0 ? [series.fixed(alpha.power(0))] : []));
    const jumps = jumpSeries(series, equilibrium, alpha, end, order);
    return { end, needed, series, jumps, local: [identity], poles: [] as Series[][] };
  });
  for (let k = 1; k <= order; k++) {
    const regular = ends.map(({ end, needed, series, jumps, local, poles }) => {
      const depth = poleOrder(end, k);
      const products = entries.map((entry) => {
        const total = Array.from({ length: depth + needed(k) }, () => 0n);
        for (let j = 1; j <= k; j++) {
          for (const inner of [0, 1]) {
            const [left, right] = [local[k - j][(entry & 2) + inner], jumps[j - 1][2 * inner + (entry & 1)]];
            series.accumulate(total, left, right, depth - poleOrder(end, j));
          }
        }
        return series.rounded(total);
      });
      poles.push(products.map((product) => product.slice(0, depth).reverse()));
      return products.map((product) => product.slice(depth));
    });
    ends.forEach(({ local }, side) => {
      const others = ends[1 - side].poles[k - 1];
      local.push(
        regular[side].map((part, entry) => fromOtherEnd(others[entry], part.length).map((x, i) => x - part[i])),
      );
    });
  }
  const scale = alpha.power(0).div(equilibrium.n);
  return ends.map(({ end, series, local, poles }) => {
    const table = (orders: Series[][], length?: number): Table =>
      orders.map((matrix, j) => {
        const factor = scale.power(j + 1);
        return matrix.map((entry) => entry.slice(0, length).map((x) => series.ball(x).mul(factor)));
      });
    return { poles: table(poles), taylor: table(local.slice(1), taylor), jumps: jumpValues(alpha, end, order) };
  });
}

/** Each method gives R₀ = I, R₁, …, as the entries of their first rows. */
export class Corrections {
  readonly soft: EndTables;
  readonly hard: EndTables;
  private readonly identity: Ball[];

  constructor(
    equilibrium: Equilibrium,
    alpha: Ball,
    readonly size: CorrectionSize,
  ) {
    [this.soft, this.hard] = solve(equilibrium, alpha, size);
    this.identity = [1, 0, 0, 1].slice(0, 2 * size.rows).map((x) => alpha.mul(0).add(x));
  }

  /** Outside the disks, at the distance w from an end. */
  outer(end: End, w: Ball): Ball[][] {
    const [near, far] = end === SOFT ? [this.soft, this.hard] : [this.hard, this.soft];
    const [u, v] = [w.inverse(), w.add(1).inverse().neg()];
    const terms = near.poles.map((matrix, j) =>
      matrix.map((poles, entry) => horner(poles, u).mul(u).add(horner(far.poles[j][entry], v).mul(v))),
    );
    return [this.identity, ...terms];
  }

  /** In a disk. The poles cancel here, so the precision must make up for a small ζ. */
  local(end: End, w: Ball, tau: Ball, zeta: Ball): Ball[][] {
    const jumps = (end === SOFT ? this.soft : this.hard).jumps(tau, zeta);
    const terms = this.outer(end, w);
    for (let k = 1; k < terms.length; k++) {
      terms[k] = terms[k].map((outer, entry) =>
        jumps.slice(0, k).reduce((rest, jump, j) => {
          const [row, column] = [entry & 2, entry & 1];
          return rest.sub(terms[k - 1 - j][row].mul(jump[column])).sub(terms[k - 1 - j][row + 1].mul(jump[2 + column]));
        }, outer),
      );
    }
    return terms;
  }

  /** Next to an end. */
  central(end: End, w: Ball): Ball[][] {
    const { taylor } = end === SOFT ? this.soft : this.hard;
    return [this.identity, ...taylor.map((matrix) => matrix.map((entry) => horner(entry, w)))];
  }

  /** The coefficients of 1/z (`power` 1) or of 1/z² at infinity. Their R₀ is zero. */
  atInfinity(power: 1 | 2): Ball[][] {
    const terms = this.soft.poles.map((matrix, j) =>
      matrix.map(([first, second], entry) => {
        const hard = this.hard.poles[j][entry];
        return power === 1 ? first.sub(hard[0]) : first.add(second).add(hard[1] ?? 0);
      }),
    );
    return [this.identity.map((x) => x.mul(0)), ...terms];
  }
}
