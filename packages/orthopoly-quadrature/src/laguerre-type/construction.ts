// The five functions, for either entry: the expansion where it holds, and else the recurrence.
import { Ball, ballExp, ballLog, ballSqrt, readFlag, readInteger } from "@argand/complex-core/kernel";
import type { Exact, Precision } from "@argand/complex-core/kernel";
import { agree, construct } from "../base/agree.js";
import type { Format, Job } from "../base/job.js";
import { readOrder, recurrenceAt } from "../base/readers.js";
import type { BallRecurrence, BallRule } from "../base/types.js";
import { gaussRule } from "../rules/gauss.js";
import { readField, type FieldSpec } from "./field.js";
import { mrsNumberAt } from "./mrs.js";
import { Planner } from "./planner.js";
import { fieldRecurrences } from "./recurrence.js";
import { asymptoticRule, type SplitRule } from "./rule.js";
import type { ExpansionOptions, LaguerreTypeCoefficients, TypePolynomialOptions } from "./types.js";

export const POLYNOMIAL_OPTIONS = ["scaled", "terms"];

const MAX_DEGREE = 1e15;
const MAX_NODES = 1e7;
const MAX_BIG_NODES = 1e5;
const MAX_TERMS = 100;

// Up to this many nodes for each bit, a rule is cheaper from its recurrence.
const RECURRENCE_NODES_PER_BIT = 3;

// Samples in doubles leave an error of about n·2^−53 in the phase of p_n: 1e-10 here.
const MAX_SAMPLED_DEGREE = 1e6;

function readTerms({ caller }: Job, { terms }: ExpansionOptions = {}): number | undefined {
  return terms === undefined ? undefined : readInteger(caller, "terms", terms, 1, MAX_TERMS);
}

function checkSamples(job: Job, field: FieldSpec, n: number): void {
  if (field.isSampled && n > MAX_SAMPLED_DEGREE)
    job.precision.giveUp("samples of q in doubles are too coarse for this n; use /big");
}

/** Q at a point, right to the precision absolutely. */
function fieldAt(field: FieldSpec, precision: Precision, x: Ball | Exact): Ball {
  const rough = field.value(Ball.from(precision, x));
  if (!rough.isKnown) precision.giveUp(`q is not finite at x = ${x.toComplex().re}`);
  return field.isSampled || rough.log2Abs < 8 ? rough : field.value(Ball.from(precision.raised(rough.log2Abs), x));
}

export function mrsNumberOf<F extends Format>(job: Job<F>, n: unknown, value: unknown): F["real"] {
  const degree = readOrder(job, n, MAX_DEGREE);
  const field = readField(job, value);
  const solve = (precision: Precision): Ball =>
    mrsNumberAt(field, precision, degree) ?? precision.giveUp("qPrime is not analytic on the support");
  return job.real(field.isSampled ? solve(job.precision) : agree(job, solve));
}

/** ln γ_n = −½ Σ ln β_k. */
function logLeading({ beta }: BallRecurrence): Ball {
  return ballLog(beta.reduce((product, x) => product.mul(x)))
    .scaled(-1)
    .neg();
}

export function coefficientsOf<F extends Format>(
  job: Job<F>,
  n: unknown,
  value: unknown,
  options?: ExpansionOptions,
): LaguerreTypeCoefficients<F["real"]> {
  const degree = readInteger(job.caller, "n", n, 0, MAX_DEGREE);
  const field = readField(job, value);
  const planner = new Planner(job, field, degree, readTerms(job, options));
  const recurrenceOf = fieldRecurrences(job, field, degree + 1);
  return construct(job, (precision): LaguerreTypeCoefficients<Ball> => {
    const expanded = planner.attempt(precision, {
      rows: 2,
      places: () => [],
      run: (expansion) => expansion.coefficients(),
    });
    if (expanded && !expanded.logLeading.isReal) precision.giveUp("cut there, the expansion gives a negative norm");
    if (expanded) return expanded;
    const recurrence = recurrenceOf(precision);
    return { alpha: recurrence.alpha[degree], beta: recurrence.beta[degree], logLeading: logLeading(recurrence) };
  });
}

/** The last orthonormal polynomial of a recurrence. */
function orthonormal({ alpha, beta }: BallRecurrence, x: Ball): Ball {
  let [before, value] = [x.mul(0), x.power(0)];
  for (let k = 0; k + 1 < alpha.length; k++)
    [before, value] = [value, x.sub(alpha[k]).mul(value).sub(beta[k].mul(before))];
  return value.div(ballSqrt(beta.reduce((product, term) => product.mul(term))));
}

function polynomialAt(job: Job, field: FieldSpec, n: number, x: Exact, options: TypePolynomialOptions = {}): Ball {
  const scaled = readFlag(job.caller, "scaled", options.scaled);
  checkSamples(job, field, n);
  const planner = new Planner(job, field, n, readTerms(job, options));
  const recurrenceOf = fieldRecurrences(job, field, n + 1);
  const upper = x.im < 0n ? x.conj() : x;
  const value = agree(job, (precision) => {
    const expanded = planner.attempt(precision, {
      rows: 1,
      places: (regions) => [regions.locate(regions.equilibrium.b.inverse().mul(upper))],
      run(expansion) {
        const { value, error, lost } = expansion.at(expansion.regions.equilibrium.b.inverse().mul(upper));
        const normalisation = expansion.logNormalisation();
        const product = value.entries[0].mul(ballExp(value.exponent.add(normalisation.value)));
        return { value: product, error: Math.max(error, normalisation.error), lost };
      },
    });
    const plain = expanded ?? orthonormal(recurrenceOf(precision), Ball.from(precision, upper));
    return x.isReal ? plain.real() : plain;
  });
  const unfolded = x.im < 0n ? value.conj() : value;
  return scaled ? unfolded.mul(ballExp(fieldAt(field, value.precision, x).scaled(-1).neg())) : unfolded;
}

export function laguerreTypeOf<F extends Format>(
  job: Job<F>,
  [n, field, z]: readonly unknown[],
  options?: TypePolynomialOptions,
): F["complex"] {
  const degree = readInteger(job.caller, "n", n, 0, MAX_DEGREE);
  return job.complex(polynomialAt(job, readField(job, field), degree, job.readComplex("z", z), options));
}

/** §7.2: p_2n(x) is the Laguerre type's p_n(x²) for α = −½, and p_(2n+1)(x) is x·p_n(x²) for α = ½. */
export function hermiteTypeOf<F extends Format>(
  job: Job<F>,
  [n, potential, z]: readonly unknown[],
  options?: TypePolynomialOptions,
): F["complex"] {
  const degree = readInteger(job.caller, "n", n, 0, MAX_DEGREE);
  const parity = degree % 2;
  const field = readField(job, potential, parity - 0.5);
  const x = job.readComplex("z", z);
  return job.complex(polynomialAt(job, field, (degree - parity) / 2, x.mul(x), options).mul(parity === 1 ? x : 1));
}

export function ruleOf(job: Job, n: unknown, value: unknown, options: { scaled?: boolean } = {}): SplitRule {
  const count = readOrder(job, n, job.isBig ? MAX_BIG_NODES : MAX_NODES);
  const field = readField(job, value);
  const scaled = readFlag(job.caller, "scaled", options.scaled);
  checkSamples(job, field, count);
  const expanded = count > RECURRENCE_NODES_PER_BIT * job.bits && asymptoticRule(job, field, count, scaled);
  if (expanded) return expanded;
  const recurrenceOf = fieldRecurrences(job, field, count);
  // The eigenvalues of the recurrence cost n² steps.
  job.precision.spendUnits(count * count);
  const precise = agree(job, (precision): BallRule => {
    const { nodes, weights } = gaussRule(job, recurrenceAt(precision, recurrenceOf(precision)));
    const factor = (x: Ball): Ball => (x.isKnown ? ballExp(fieldAt(field, precision, x)) : x);
    return { nodes, weights: scaled ? weights.map((weight, j) => weight.mul(factor(nodes[j]))) : weights };
  });
  return { precise, lens: { nodes: [], weights: [] }, before: 0 };
}
