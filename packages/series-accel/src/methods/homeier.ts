// Homeier's H and K transformations, for remainders that are ω_n times a solution of a three-term recurrence.
import { memoized, type Scalar } from "../arithmetic/arithmetic.js";
import { accelerate, type Method } from "../driver/accelerate.js";
import { Call, type Start } from "../driver/call.js";
import { deepest, operatorQuotient, type Operators } from "./engine.js";

function threeTermMethod<T extends Scalar<T>>(
  term: Method<T>["term"],
  weight: (n: number) => T,
  operators: Operators<T>,
): Method<T> {
  const weights = memoized(weight);
  return {
    term,
    skipsZeros: false,
    step: 2,
    approximants: (series) => (n) => operatorQuotient(series.sum, weights, operators, deepest(n, 2)),
  };
}

export function homeierH<T extends Scalar<T>, R>(
  start: Start<T, R>,
  [term, cosAlpha, remainder]: readonly unknown[],
  options: unknown,
): R {
  const call = new Call(start, "homeierH", options, ["from", "terms", "beta"]);
  const { beta: given = 1 } = call.options;
  return accelerate(call, (inputs) => {
    const terms = inputs.terms(term, call.from);
    const middle = inputs.parameter("cosAlpha", cosAlpha).mul(-2);
    const remainders = inputs.callback("remainder", remainder);
    const beta = inputs.parameter("beta", given);
    const shifted = memoized((n) => beta.add(n));
    return threeTermMethod(
      terms,
      (n) => inputs.arithmetic.from(1).div(shifted(n).mul(remainders(n).value)),
      (level, n) => [shifted(n), shifted(n + level).mul(middle), shifted(n + 2 * level)],
    );
  });
}

export function homeierK<T extends Scalar<T>, R>(
  start: Start<T, R>,
  [term, recurrence, remainder]: readonly unknown[],
  options: unknown,
): R {
  const call = new Call(start, "homeierK", options, ["from", "terms"]);
  return accelerate(call, (inputs) => {
    const terms = inputs.terms(term, call.from);
    const coefficients = inputs.listCallback("recurrence", recurrence, 3);
    const remainders = inputs.callback("remainder", remainder);
    return threeTermMethod(
      terms,
      (n) => inputs.arithmetic.from(1).div(remainders(n).value),
      (level, n) => coefficients(n + level - 1).map((coefficient) => coefficient.mul(n + 1)),
    );
  });
}
