// Chooses the order of the expansion, or finds that the recurrence must serve.
import type { Precision } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import { Equilibrium } from "./equilibrium.js";
import { centralTerms, Expansion, localLoss, Regions, type Place, type Truncated } from "./expansion.js";
import type { FieldSpec } from "./field.js";
import { polynomialFields } from "./mrs.js";
import { recurrenceCost } from "./recurrence.js";

// An expansion to the order K costs about this many products times K⁴.
const EXPANSION_COST = 3;

// This order is always worth trying, and this one never.
const CHEAP_ORDER = 16;
const HIGHEST_ORDER = 200;

/** What a caller wants of an expansion. */
export interface Task<T> {
  readonly rows: 1 | 2;
  /** Where it will be evaluated. */
  places(regions: Regions): Place[];
  run(expansion: Expansion): Truncated<T>;
  readonly leastOrder?: number;
  /** Bits of arithmetic beyond the usual. */
  readonly guard?: number;
}

/** The first k at which k!/(2·phase)^k is below 2^−bits; infinite if there is none. */
function predictedOrder(log2Phase: number, bits: number): number {
  for (let k = 1, size = 0; k <= HIGHEST_ORDER; k++) {
    size += Math.log2(k) - 1 - log2Phase;
    if (size < -bits) return k;
  }
  return Infinity;
}

export class Planner {
  private readonly fieldAt: ReturnType<typeof polynomialFields>;
  private readonly bits: number;
  /** Kept from one run to the next. It is infinite once the expansion has failed. */
  private order = 0;

  /** With `terms`, the expansion is cut there whatever its error. */
  constructor(
    job: Job,
    private readonly field: FieldSpec,
    private readonly n: number,
    private readonly terms?: number,
  ) {
    this.fieldAt = polynomialFields(field, n);
    this.bits = job.bits;
    if (terms === undefined && n < job.bits / 2) this.order = Infinity;
    if (terms !== undefined && n === 0) throw new RangeError(`${job.caller}: the degree is too low for an expansion`);
  }

  private regionsAt(precision: Precision): Regions | undefined {
    const polynomial = this.fieldAt(precision);
    const equilibrium = polynomial && new Equilibrium(this.n, polynomial);
    return equilibrium?.isRegular ? new Regions(equilibrium) : undefined;
  }

  private expand(
    precision: Precision,
    task: Task<unknown>,
    places: Place[],
    order: number,
    bits: number,
  ): Expansion | undefined {
    const loss = Math.max(
      0,
      ...places.map((place) => (place.region === "disk" ? localLoss(order, place.log2Phase) : 0)),
    );
    const regions = this.regionsAt(precision.raised(loss + 2 * order + (task.guard ?? 0)));
    const taylor = places.some(({ region }) => region === "central") ? centralTerms(bits) : 0;
    return regions && new Expansion(regions, this.field.alpha, { order, rows: task.rows, taylor });
  }

  /** The task's result, right to the job's bits; undefined if the expansion cannot give that, or only at a higher cost. */
  attempt<T>(base: Precision, task: Task<T>): T | undefined {
    const { field, n, terms } = this;
    if (this.order === Infinity) return undefined;
    // Phases and exponents are as large as n, and as q₀.
    const precision = base.raised(2 * Math.log2(n) + Math.max(0, field.coefficients?.[0].log2Abs ?? 0));
    const regions = this.regionsAt(precision);
    const places = regions ? task.places(regions) : [];
    if (terms !== undefined) {
      const expansion = regions && this.expand(precision, task, places, terms - 1, base.bits);
      return expansion
        ? task.run(expansion).value
        : base.giveUp("there is no expansion: Q is singular, or the zeros do not fill one interval");
    }
    const phases = places.map((place) => (place.region === "outer" ? place.log2Phase : Infinity));
    const first = predictedOrder(Math.min(Math.log2(2 * n), ...phases), this.bits);
    const affordable = (recurrenceCost(field, n, base.bits) / EXPANSION_COST) ** 0.25;
    const highest = Math.min(Math.max(CHEAP_ORDER, affordable), HIGHEST_ORDER, n);
    let order = Math.max(this.order, first, task.leastOrder ?? 2);
    for (
      let bits = this.bits, previous = Infinity;
      order <= highest && regions?.equilibrium.hidesNothing(field, bits);
    ) {
      const expansion = this.expand(precision, task, places, order, Math.max(bits + 16, base.bits - 16));
      if (!expansion) break;
      const { value, error, lost = 0 } = task.run(expansion);
      const isCovered = lost + this.bits <= bits + 4;
      if (error <= -this.bits && isCovered) {
        this.order = order;
        return value;
      }
      if (!isCovered) bits = this.bits + Math.min(lost, base.bits);
      if (lost > base.bits) return value;
      if (error <= -this.bits) continue;
      if (order === Math.floor(highest) || (error > previous && order > 4 * field.alpha.toComplex().re)) break;
      const guess = error < -8 ? (order * this.bits) / -error : 2 * order;
      [order, previous] = [Math.min(Math.ceil(Math.min(guess, 2 * order)) + 1, Math.floor(highest)), error];
    }
    this.order = Infinity;
    return undefined;
  }
}
