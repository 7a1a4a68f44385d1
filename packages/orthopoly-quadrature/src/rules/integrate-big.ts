import type { BigComplex, BigFloat, BigOptions, BigRealLike } from "@argand/complex-core/big";
import { Ball, ballToBigFloat, bigToBall, LOG2_10, readBigComplex, readFunction } from "@argand/complex-core/kernel";
import type { Precision } from "@argand/complex-core/kernel";
import type { BigIntegrand } from "../base/approximation.js";
import { bigJob } from "../base/job.js";
import { readExactList, readInterval } from "../base/readers.js";
import { readTerms, type IntegrableRule, type IntegrateOptions } from "./terms.js";

/** The sum Σ w·f(x) of a rule: a `BigComplex` if `f` gives complex values, and otherwise a `BigFloat`. */
export function integrate(
  rule: IntegrableRule<BigRealLike>,
  f: BigIntegrand,
  options?: IntegrateOptions<BigRealLike, BigIntegrand> & BigOptions,
): BigFloat | BigComplex {
  const job = bigJob("integrate", options, ["derivative", "interval", "support"]);
  const { caller, precision } = job;
  const { nodes, terms } = readTerms(rule, readFunction(caller, "f", f), options);
  const [from, to] = readInterval(job, "support", options?.support ?? [-1, 1]);
  if (to.sub(from).re <= 0n) throw new RangeError(`${caller}: the support is reversed or empty`);
  const [a, b] = options?.interval === undefined ? [from, to] : readInterval(job, "interval", options.interval);
  const stretch = b.sub(a).div(to.sub(from));
  const points = readExactList(job, "rule.nodes", nodes).map((x) =>
    Ball.from(precision, x.sub(from).mul(stretch).add(a)),
  );
  const digits = Math.ceil(precision.bits / LOG2_10);
  const shown = { caller, digits, bits: precision.bits, work: 0 };

  let sum = Ball.from(precision, 0);
  let isComplex = false;
  terms.forEach(({ name, weights, callback }, order) => {
    const scale = Ball.from(precision, stretch).power(order + 1);
    Array.from(weights.items).forEach((item, k) => {
      job.progress("sum", k / points.length);
      const weight = readFinite(precision, `rule.${weights.name}[${k}]`, item);
      if (weight.isZero) return;
      const given = callback(ballToBigFloat(shown, points[k]), { digits });
      const value = readFinite(precision, `the value of ${name}`, given);
      isComplex ||= !value.isReal || (typeof given === "object" && "re" in given);
      sum = sum.add(weight.mul(scale).mul(value));
    });
  });
  return isComplex ? job.complex(sum) : job.real(sum);
}

function readFinite(precision: Precision, argument: string, given: unknown): Ball {
  const value = readBigComplex(precision.caller, argument, given);
  if (!value.isFinite()) throw new RangeError(`${precision.caller}: ${argument} must be finite`);
  return bigToBall(precision, value);
}
