// ∫p_k(t)/(z − t) dμ(t) is the minimal solution of the recurrence, so its ratios come from a continued fraction.
import { Ball, readInteger, type Exact, type Precision } from "@argand/complex-core/kernel";
import { agree, Refusal } from "../base/agree.js";
import { presentApproximation, smallerSize, type Approximation } from "../base/approximation.js";
import type { Format, Job } from "../base/job.js";
import { orDefault } from "../base/parameters.js";
import { readRecurrence, type ExactRecurrence } from "../base/readers.js";

/** The polynomial in a Stieltjes transform. */
export interface DegreeOption {
  /** The integrand has the monic orthogonal polynomial of this degree as a factor. The default is 0. */
  degree?: number;
}

/** From the first `count` terms. */
function fraction(
  precision: Precision,
  { alpha, beta }: ExactRecurrence,
  count: number,
  degree: number,
  z: Exact,
): Ball {
  if (count <= degree) return Ball.from(precision, 0);
  const isAbove = z.sub(alpha[0]).re > 0n;
  let ratio = Ball.from(precision, 0);
  let value = Ball.from(precision, 1);
  for (let k = count - 1; k >= 0; k--) {
    const pivot = ratio.neg().add(z.sub(alpha[k]));
    // z − J is definite just when z is outside the span of the nodes.
    if (z.isReal && (isAbove ? pivot.re <= 0n : pivot.re >= 0n)) throw new Refusal("z lies on the support", pivot);
    ratio = Ball.from(precision, beta[k]).div(pivot);
    if (k <= degree) value = value.mul(ratio);
  }
  return value;
}

export function stieltjesTransformOf<F extends Format>(
  job: Job<F>,
  given: unknown,
  point: unknown,
  options?: DegreeOption,
): Approximation<F["complex"], F["real"]> {
  const recurrence = readRecurrence(job, "recurrence", given);
  const count = recurrence.alpha.length;
  const degree = readInteger(job.caller, "degree", orDefault(options?.degree, 0), 0, count - 1);
  const z = job.readComplex("z", point);
  const counts = [count, count - 1, degree + smallerSize(count - degree)];
  const [value, ...others] = agree(job, (precision) =>
    counts.map((k) => fraction(precision, recurrence, k, degree, z)),
  );
  return presentApproximation(job, value, Math.max(...others.map((other) => value.sub(other).log2Abs)) + 1, count);
}
