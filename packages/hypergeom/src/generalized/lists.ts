// Reading lists of parameters.
import type { BigComplex } from "@argand/complex-core/big";
import { evaluateBig, misuse, readList, type Complex, type Formula, type Request } from "@argand/complex-core/kernel";
import { edgeValue } from "../result.js";

/** The most parameters in one list. */
const MAX_PARAMETERS = 64;

export type ItemReader<T> = (caller: string, argument: string, item: unknown) => T;

export function readParameters<T>(caller: string, argument: string, value: unknown, readItem: ItemReader<T>): T[] {
  if (!Array.isArray(value))
    return readParameters(caller, argument, readList(caller, argument, value, readItem), readItem);
  if (value.length > MAX_PARAMETERS) {
    throw new RangeError(misuse(caller, `the length of ${argument}`, `at most ${MAX_PARAMETERS}`, value.length));
  }
  const items: T[] = [];
  for (let j = 0; j < value.length; j++) items.push(readItem(caller, itemName(argument, j), value[j]));
  return items;
}

const names = /* @__PURE__ */ new Map<string, string[]>();

/** `argument[index]`, kept because building it would take longer than a short series does. */
function itemName(argument: string, index: number): string {
  let known = names.get(argument);
  if (!known) names.set(argument, (known = []));
  return (known[index] ??= `${argument}[${index}]`);
}

/** A `/big` function whose formula takes the members of the named lists, and then z. */
export function evaluateOnLists(
  request: Request,
  lists: Record<string, readonly unknown[]>,
  z: unknown,
  formula: Formula,
): BigComplex {
  const items = Object.entries(lists).flatMap(([name, list]) =>
    list.map((item, j) => [itemName(name, j), item] as const),
  );
  const edge = (...args: Complex[]): Complex =>
    edgeValue(request.caller, args.slice(0, -1), args[items.length], undefined);
  return evaluateBig(request, { ...Object.fromEntries(items), z }, formula, edge);
}
