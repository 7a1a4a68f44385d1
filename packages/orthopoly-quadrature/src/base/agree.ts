// Error bounds that are carried through these algorithms grow far faster than the errors. So they run in plain
// floating point, at rising precisions, until two runs agree.
import { Ball, type Precision } from "@argand/complex-core/kernel";
import { present, type Balls, type Format, type Job, type Presented } from "./job.js";

/**
 * Thrown by a run that finds the input impossible, which may yet be rounding. It becomes a `RangeError` once two runs
 * agree on its `witness`, such as a negative norm. Without one it must persist to a very high precision.
 */
export class Refusal {
  constructor(
    readonly reason: string,
    readonly witness?: Ball,
  ) {}
}

// The least step between two runs, so that the second is far more accurate than the first.
const STEP_BITS = 32;

/** No precision certifies a zero. A value that is still noise this far down, below any double, is taken for one. */
function zeroBits(job: Job): number {
  return Math.max(1080, 3 * job.bits);
}

function mapBalls(part: unknown, change: (ball: Ball) => Ball): unknown {
  if (part instanceof Ball) return change(part);
  if (Array.isArray(part)) return part.map((item) => mapBalls(item, change));
  if (typeof part !== "object" || part === null) return part;
  return Object.fromEntries(Object.entries(part).map(([key, item]) => [key, mapBalls(item, change)]));
}

function flatten(result: unknown): Ball[] {
  const balls: Ball[] = [];
  mapBalls(result, (ball) => (balls.push(ball), ball));
  return balls;
}

/** Whether the value fell with the precision, as the rounding noise about a zero does. */
function isNoise(coarse: Ball, fine: Ball): boolean {
  return coarse.isZero !== fine.isZero || fine.log2Abs < coarse.log2Abs - STEP_BITS / 2;
}

/** The bits that the coarser run lacked. */
function lack(job: Job, coarse: Ball, fine: Ball): number {
  if (!coarse.isKnown || !fine.isKnown) return Infinity;
  if (coarse.isZero && fine.isZero) return 0;
  const error = coarse.sub(fine).log2Abs;
  if (isNoise(coarse, fine) && error < -zeroBits(job)) return 0;
  return error < fine.log2Abs - 2 ? job.bits + error - fine.log2Abs : Infinity;
}

function attempt<T>(compute: (precision: Precision) => T, precision: Precision): T | Refusal {
  try {
    return compute(precision);
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown;
    throw thrown;
  }
}

function isConfirmed(job: Job, coarse: Refusal, fine: Refusal, bits: number): boolean {
  if (coarse.reason !== fine.reason) return false;
  if (bits > 2 * (zeroBits(job) + job.bits)) return true;
  if (!coarse.witness || !fine.witness || fine.witness.isZero) return false;
  return lack(job, coarse.witness, fine.witness) < job.bits - 20;
}

/**
 * The result of `compute`, with every ball in it right to the job's bits, relatively. `lostBits` is the loss that is
 * expected: a good guess saves runs, and a bad one does no harm.
 */
export function agree<T extends Balls>(job: Job, compute: (precision: Precision) => T, lostBits = 0): T {
  let precision = job.precision.raised(lostBits);
  let coarse = attempt(compute, precision);
  for (let step = coarse instanceof Refusal ? precision.bits : STEP_BITS; ;) {
    const coarseBits = precision.bits;
    precision = precision.raised(step);
    const fine = attempt(compute, precision);
    let missing = Infinity;
    if (fine instanceof Refusal) {
      if (coarse instanceof Refusal && isConfirmed(job, coarse, fine, coarseBits)) {
        throw new RangeError(`${job.caller}: ${fine.reason}`);
      }
    } else if (coarse instanceof Refusal) {
      missing = 1;
    } else {
      const [before, after] = [flatten(coarse), flatten(fine)];
      if (before.length === after.length) {
        missing = after.reduce((most, ball, k) => Math.max(most, lack(job, before[k], ball)), 0);
      }
      let k = 0;
      if (missing <= 0) return mapBalls(fine, (x) => (isNoise(before[k++], x) ? Ball.from(precision, 0) : x)) as T;
    }
    step = missing === Infinity ? precision.bits : Math.max(missing - step, STEP_BITS, precision.bits / 16);
    coarse = fine;
  }
}

/** {@link agree}, with the result as the job's entry returns it. */
export function construct<T extends Balls, F extends Format>(
  job: Job<F>,
  compute: (precision: Precision) => T,
  lostBits = 0,
): Presented<T, F> {
  return present(job, agree(job, compute, lostBits));
}
