// What an expression needs before it can be evaluated.
import { ExpressionError } from "./error.js";
import { CONSTANTS, unknownName } from "./evaluate.js";
import { FUNCTIONS, lookUp } from "./library.js";
import { freeNames, type Node } from "./tree.js";

/** Refuses names and calls that no point could give a value to. */
export function checkExpression(node: Node, variables: readonly string[]): void {
  const stranger = freeNames(node).find((name) => !variables.includes(name) && !CONSTANTS.includes(name));
  if (stranger) throw unknownName(stranger, variables);
  const checkCalls = (item: Node): void => {
    if (item.kind === "call") lookUp(item);
    if ("items" in item) item.items.forEach(checkCalls);
  };
  checkCalls(node);
}

/** The names in an expression that are not constants. */
export function variablesOf(node: Node): string[] {
  const variables = freeNames(node).filter((name) => !CONSTANTS.includes(name));
  checkExpression(node, variables);
  return variables;
}

/** The name of the only variable, whatever it is called. */
export function soleVariable(node: Node, usual: string): string {
  if (node.kind === "name" && FUNCTIONS.has(node.name))
    throw new ExpressionError(`give it an argument: ${node.name}(${usual})`);
  const variables = variablesOf(node);
  if (variables.length > 1)
    throw new ExpressionError(`the expression must have one variable, not ${variables.join(" and ")}`);
  return variables[0] ?? usual;
}
