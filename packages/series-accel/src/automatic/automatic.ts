import { readFunction } from "@argand/complex-core/kernel";
import type { Scalar } from "../arithmetic/arithmetic.js";
import { Call, type Start } from "../driver/call.js";
import { Problem, type Found, type MethodName } from "./problem.js";

/** Runs `sum` or `limit` with an entry's strategy. One that reads terms past the problem's cache says how many. */
export function automatic<T extends Scalar<T>, R>(
  start: Start<T, R>,
  find: (problem: Problem<T>) => Found<T> & { terms?: number },
  caller: "sum" | "limit",
  callback: unknown,
  options: unknown,
): R & { method: MethodName } {
  const call = new Call(start, caller, options, ["from"]);
  const problem = new Problem(call, call.entry.arithmetic, callback, caller === "limit");
  readFunction(caller, problem.name, callback);
  const { method, terms = problem.seen.size, ...estimate } = find(problem);
  return { ...call.finish({ ...estimate, terms }), method };
}
