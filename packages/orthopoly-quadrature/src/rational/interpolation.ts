// Van Deun and Bultheel's algorithm: the recurrence from the Stieltjes transform S and S′ at the poles.
import { Ball, ballSqrt, ballToBigFloat, bigToBall, LOG2_10, misuse } from "@argand/complex-core/kernel";
import { readBigComplex, type Exact, type Precision } from "@argand/complex-core/kernel";
import type { BigFloat, BigLike } from "@argand/complex-core/big";
import { Refusal } from "../base/agree.js";
import type { Job } from "../base/job.js";
import { readItems } from "../base/readers.js";
import type { Orthogonalised } from "./inner-products.js";

/** A measure of mass 1, by S(z) = ∫dμ(t)/(z − t). */
export interface StieltjesMeasure {
  /** S(z) and S′(z) at a pole, right to `digits` digits, in both entries. */
  readonly stieltjes: (z: BigFloat, context: { digits: number }) => readonly BigLike[];
}

/** The bits that a pole may lose: the algorithm takes divided differences of S. */
export const INTERPOLATION_LOSS = 10;

interface Sample {
  readonly values: Ball[];
  /** Whether they came as doubles, which no working precision improves. */
  readonly isRounded: boolean;
}

export function sampleTransform(
  { caller }: Job,
  precision: Precision,
  transform: StieltjesMeasure["stieltjes"],
  pole: Ball,
  index: number,
): Sample {
  const { bits } = precision;
  const digits = Math.ceil(bits / LOG2_10);
  const name = `stieltjes(poles[${index}])`;
  const items = readItems(caller, name, transform(ballToBigFloat({ caller, digits, bits, work: 0 }, pole), { digits }));
  if (items.length !== 2) throw new RangeError(misuse(caller, `the length of ${name}`, "2", items.length));
  const values = Array.from(items, (item) => {
    const value = readBigComplex(caller, name, item);
    if (value.isFinite() && value.im.isZero()) return bigToBall(precision, value).real();
    throw new RangeError(`${caller}: ${name} is not real and finite, so that pole lies on the support`);
  });
  return { values, isRounded: Array.from(items).some((item) => typeof item === "number" && !Number.isInteger(item)) };
}

/** `samples[j]` is S and S′ at pole j. Run it inside `agree`. */
export function interpolate(
  job: Job,
  precision: Precision,
  inverses: readonly Exact[],
  samples: readonly Ball[][],
): Orthogonalised {
  const one = Ball.from(precision, 1);
  const e: Ball[] = [];
  const b: Ball[] = [];
  // The tail Γ of the continued fraction at each pole still to come, and its derivative over E.
  const tails = samples.map(([value]) => value);
  const slopes = samples.map(([, slope]) => slope);
  inverses.forEach((inverse, k) => {
    job.progress("recurrence", k / inverses.length);
    const rests: Ball[] = [];
    for (let j = k; j < inverses.length; j++) {
      // Z = z/(1 − z/a) for the last pole a, at z = 1/inverses[j].
      const z = one.div(k === 0 ? inverses[j] : inverses[j].sub(inverses[k - 1]));
      rests[j] = z.sub(tails[j].mul(e[k - 1] ?? one).inverse());
      slopes[j] = z.mul(inverses[j]).square().add(slopes[j].div(tails[j].square()));
    }
    if (slopes[k].re >= 0n) {
      const reason = `no positive measure of mass 1 away from the poles has these values of stieltjes, up to poles[${k}]`;
      throw new Refusal(reason, slopes[k]);
    }
    e.push(
      ballSqrt(slopes[k].neg())
        .inverse()
        .mul(inverse.re < 0n ? inverse.neg() : inverse),
    );
    b.push(rests[k].mul(e[k]).neg());
    for (let j = k + 1; j < inverses.length; j++) tails[j] = rests[j].mul(e[k]).add(b[k]);
  });
  return { e, b, mass: one };
}
