import { Ball, Exact, misuse, POLE, readBigComplex, readBigFloat, readInteger } from "@argand/complex-core/kernel";
import { readReal, type Precision } from "@argand/complex-core/kernel";
import { agree } from "../base/agree.js";
import { present, type Format, type Job } from "../base/job.js";
import { readColumns, readExactList, readExactReal, readFields, readItems, toBalls } from "../base/readers.js";
import type { ListLike, Rule } from "../base/types.js";
import { approximant, factorsAt, rationalRule, rationalValues, type Coefficients } from "./functions.js";
import { settleRational } from "./sources.js";

/** The recurrence of orthonormal rational functions, for a measure that is scaled to mass 1. */
export interface RationalRecurrence<List = Float64Array> {
  poles: List;
  /** E₁, E₂, …, which are positive. */
  e: List;
  /** B₁, B₂, …. */
  b: List;
}

/** As it is accepted. A pole may be the `null` that JSON makes of an infinite one. */
export type RationalLike<Real = number> = Readonly<Omit<RationalRecurrence<ListLike<Real>>, "poles">> & {
  readonly poles: ListLike<Real | null>;
};

const MAX_POLES = 200;

// The bits that a node loses in the basis of powers.
const NODE_LOSS = 4;

/** The reciprocals of the poles. */
function readInverses(job: Job, argument: string, items: ArrayLike<unknown>): Exact[] {
  readInteger(job.caller, `the length of ${argument}`, items.length, 1, MAX_POLES);
  return Array.from(items, (item, k) => {
    const name = `${argument}[${k}]`;
    const rounded = readBigFloat(job.caller, name, job.isBig ? item : readReal(job.caller, name, item));
    if (!rounded.isFinite() && !rounded.isNaN()) return Exact.from(0);
    const pole = readExactReal(job, name, item);
    if (pole.isZero) throw new RangeError(misuse(job.caller, name, "nonzero", item));
    return Exact.from(1).div(pole);
  });
}

function readRational(job: Job, value: unknown): { inverses: Exact[]; at: (precision: Precision) => Coefficients } {
  const { poles } = readFields(job.caller, "rational", value, ["poles", "e", "b"]);
  const [es, bs] = readColumns(job.caller, "rational", value, ["e", "b"]);
  const [e, b] = [readExactList(job, "rational.e", es), readExactList(job, "rational.b", bs)];
  const items = Array.from(readItems(job.caller, "rational.poles", poles), (pole) => (pole === null ? Infinity : pole));
  if (items.length !== e.length)
    throw new RangeError(misuse(job.caller, "the length of rational.poles", String(e.length), items.length));
  const k = e.findIndex(({ re }) => re <= 0n);
  if (k >= 0) throw new RangeError(misuse(job.caller, `rational.e[${k}]`, "positive", e[k].toComplex().re));
  return {
    inverses: readInverses(job, "rational.poles", items),
    at: (precision) => ({ e: toBalls(precision, e), b: toBalls(precision, b) }),
  };
}

function infinity<F extends Format>(job: Job<F>): F["complex"] {
  return job.isBig ? readBigComplex(job.caller, "z", POLE) : { ...POLE };
}

export function rationalRecurrenceOf<F extends Format>(
  job: Job<F>,
  given: unknown,
  measure: unknown,
): RationalRecurrence<F["list"]> {
  const items = readItems(job.caller, "poles", given);
  const inverses = readInverses(job, "poles", items);
  const { e, b } = settleRational(job, inverses, measure, { finish: (all) => ({ e: all.e, b: all.b }), lostBits: 0 });
  // The poles go back exactly as they came, the infinite ones too.
  const poles = job.isBig
    ? Array.from(items, (pole) => readBigFloat(job.caller, "poles", pole))
    : Float64Array.from(items as ArrayLike<number>);
  return { poles, e: job.list(e), b: job.list(b) };
}

export function rationalRuleOf<F extends Format>(job: Job<F>, poles: unknown, measure: unknown): Rule<F["list"]> {
  const inverses = readInverses(job, "poles", readItems(job.caller, "poles", poles));
  const rule = settleRational(job, inverses, measure, {
    finish: (recurrence) => rationalRule(recurrence, inverses, recurrence.mass),
    lostBits: NODE_LOSS * inverses.length,
  });
  return present(job, rule);
}

export function rationalFunctionOf<F extends Format>(
  job: Job<F>,
  rational: unknown,
  degree: unknown,
  point: unknown,
): F["complex"] {
  const { inverses, at } = readRational(job, rational);
  const n = readInteger(job.caller, "n", degree, 0, inverses.length);
  const z = job.readComplex("z", point);
  const used = inverses.slice(0, n);
  if (used.some((inverse) => inverse.mul(z).equals(1))) return infinity(job);
  return job.complex(agree(job, (precision) => rationalValues(at(precision), factorsAt(precision, used, z), z)[n]));
}

export function stieltjesApproximantOf<F extends Format>(job: Job<F>, rational: unknown, point: unknown): F["complex"] {
  const { inverses, at } = readRational(job, rational);
  const z = job.readComplex("z", point);
  const [top, bottom]: Ball[] = agree(job, (precision) =>
    approximant(at(precision), factorsAt(precision, inverses, z), z),
  );
  return bottom.isZero ? infinity(job) : job.complex(top.div(bottom));
}
