// The Q transformation of Σ b_k f_k, where κf_n + λf_(n+1) + μf_(n+2) = 0.
import { readChoice } from "@argand/complex-core/kernel";
import { asTerm, memoized, unfolded, type Scalar } from "../arithmetic/arithmetic.js";
import { accelerate, type Method } from "../driver/accelerate.js";
import { Call, type Start } from "../driver/call.js";
import type { Inputs } from "../driver/inputs.js";
import { deepest, operatorQuotient, type Operators } from "./engine.js";
import { qOperators } from "./q-transform.js";

const FAMILIES = ["chebyshevT", "chebyshevU", "legendre", "jacobi", "laguerre", "hermite"] as const;
export type Family = (typeof FAMILIES)[number];

interface Basis<T> {
  /** f₀ and f₁. */
  readonly initial: readonly T[];
  /** [κ, λ, μ] at n. */
  readonly recurrence: (n: number) => T[];
}

/** DLMF 18.9.1–2 and table 18.9.1. */
function polynomials<T extends Scalar<T>>(family: Family, one: T, x: T, alpha: T, beta: T): Basis<T> {
  const whole = (n: number): T => one.mul(n);
  switch (family) {
    case "chebyshevT":
    case "chebyshevU":
      return { initial: [one, family === "chebyshevT" ? x : x.mul(2)], recurrence: () => [one, x.mul(-2), one] };
    case "legendre":
      return { initial: [one, x], recurrence: (n) => [whole(n + 1), x.mul(-2 * n - 3), whole(n + 2)] };
    case "laguerre":
      return {
        initial: [one, alpha.add(1).sub(x)],
        recurrence: (n) => [alpha.add(n + 1), x.sub(alpha).sub(2 * n + 3), whole(n + 2)],
      };
    case "hermite":
      return { initial: [one, x.mul(2)], recurrence: (n) => [whole(n + 1), x.neg(), whole(0.5)] };
    case "jacobi": {
      const [total, gap] = [alpha.add(beta), alpha.sub(beta)];
      return {
        initial: [one, total.add(2).mul(x).add(gap).scaled(-1)],
        recurrence(n) {
          const s = total.add(2 * n + 2);
          return [
            alpha
              .add(n + 1)
              .mul(beta.add(n + 1))
              .mul(s.add(2))
              .mul(2),
            s.add(2).mul(s).mul(x).add(total.mul(gap)).mul(s.add(1)).neg(),
            total
              .add(n + 2)
              .mul(s)
              .mul(2 * n + 4),
          ];
        },
      };
    }
  }
}

/** The solution that takes the `initial` values at n = `origin` and the next. */
function solution<T extends Scalar<T>>({ initial, recurrence }: Basis<T>, origin = 0): (offset: number) => T {
  return unfolded<T>((j, f) => {
    if (j < 2) return initial[j];
    const [kappa, lambda, mu] = recurrence(origin + j - 2);
    return kappa
      .mul(f[j - 2])
      .add(lambda.mul(f[j - 1]))
      .div(mu)
      .neg();
  });
}

/** The relation between f at three indices that need not be neighbours, as when every second coefficient is zero. */
function relation<T extends Scalar<T>>(recurrence: (n: number) => T[], one: T, [i, j, k]: readonly number[]): T[] {
  if (k === i + 2) return recurrence(i);
  const u = solution({ initial: [one, one.sub(1)], recurrence }, i);
  const v = solution({ initial: [one.sub(1), one], recurrence }, i);
  return [
    u(j - i)
      .mul(v(k - i))
      .sub(u(k - i).mul(v(j - i))),
    v(k - i).neg(),
    v(j - i),
  ];
}

function method<T extends Scalar<T>>(
  inputs: Inputs<T>,
  coefficient: unknown,
  basis: Basis<T>,
  variant: "q" | "r",
): Method<T> {
  const one = inputs.arithmetic.from(1);
  const b = inputs.callback("coefficient", coefficient);
  const recurrence = memoized(basis.recurrence);
  const f = solution({ ...basis, recurrence });
  const source = { term: memoized((k) => asTerm(b(k).value.mul(f(k)))), mark: b };
  if (variant === "r") {
    const weight = memoized((n) => one.div(b(n).value));
    const operators: Operators<T> = (level, n) => [0, 1, 2].map((j) => recurrence(n + (j + 1) * (level - 1))[j]);
    return {
      ...source,
      skipsZeros: false,
      step: 2,
      approximants: (series) => (n) =>
        n < 4 ? series.sum(n) : operatorQuotient(series.sum, weight, operators, deepest(n - 1, 2)),
    };
  }
  return {
    ...source,
    skipsZeros: true,
    step: 3,
    approximants(series) {
      const operators = qOperators(inputs.arithmetic, 2, (n) => {
        const indices = series.indices.slice(n, n + 3);
        return relation(recurrence, one, indices).map((factor, j) => factor.div(b(indices[j]).value));
      });
      return (n) => operatorQuotient(series.sum, () => one, operators, deepest(n, 2, 3));
    },
  };
}

export function qOrthogonal<T extends Scalar<T>, R>(
  start: Start<T, R>,
  coefficient: unknown,
  x: unknown,
  options: unknown,
): R {
  const call = new Call(start, "qOrthogonal", options, ["terms", "family", "alpha", "beta", "variant"]);
  const { caller, options: given } = call;
  if (given.family === undefined)
    throw new TypeError(`${caller}: the option family is required: ${FAMILIES.join(", ")}`);
  const family = readChoice(caller, "family", given.family, FAMILIES);
  const variant = readChoice<"q" | "r">(caller, "variant", given.variant, family === "jacobi" ? ["q"] : ["q", "r"]);
  const taken = family === "jacobi" ? ["alpha", "beta"] : family === "laguerre" ? ["alpha"] : [];
  return accelerate(call, (inputs) => {
    const [alpha, beta] = ["alpha", "beta"].map((name) => {
      if (given[name] === undefined) return inputs.arithmetic.from(0);
      if (!taken.includes(name)) throw new TypeError(`${caller}: the family "${family}" has no ${name}`);
      return inputs.parameter(name, given[name]);
    });
    const basis = polynomials(family, inputs.arithmetic.from(1), inputs.parameter("x", x), alpha, beta);
    return method(inputs, coefficient, basis, variant);
  });
}

export function qTrigonometric<T extends Scalar<T>, R>(
  start: Start<T, R>,
  coefficient: unknown,
  theta: unknown,
  options: unknown,
): R {
  const call = new Call(start, "qTrigonometric", options, ["terms", "kind"]);
  const kind = readChoice(call.caller, "kind", call.options.kind, ["cos", "sin"]);
  return accelerate(call, (inputs) => {
    const one = inputs.arithmetic.from(1);
    const angle = inputs.parameter("theta", theta);
    if (angle.log2Abs > 40 || angle.imaginary().log2Abs > 9) {
      throw new RangeError("qTrigonometric: theta must be below 1e12 in modulus, and its imaginary part below 512");
    }
    const turn = inputs.arithmetic.exp(angle.timesI());
    const cos = angle.isReal ? turn.real() : turn.add(one.div(turn)).scaled(-1);
    const sin = angle.isReal ? turn.imaginary() : cos.sub(turn).timesI();
    const initial = kind === "cos" ? [one, cos] : [one.sub(1), sin];
    return method(inputs, coefficient, { initial, recurrence: () => [one, cos.mul(-2), one] }, "q");
  });
}
