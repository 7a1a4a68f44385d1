import catalogue from "argand:catalogue";
import * as core from "@argand/complex-core";
import * as coreBig from "@argand/complex-core/big";
import * as bessel from "@argand/coulomb-bessel";
import * as besselBatch from "@argand/coulomb-bessel/batch";
import * as besselBig from "@argand/coulomb-bessel/big";
import * as gamma from "@argand/gamma";
import * as gammaBatch from "@argand/gamma/batch";
import * as gammaBig from "@argand/gamma/big";
import * as integrals from "@argand/hershey-integrals";
import * as integralsBatch from "@argand/hershey-integrals/batch";
import * as integralsBig from "@argand/hershey-integrals/big";
import * as hypergeom from "@argand/hypergeom";
import * as hypergeomBatch from "@argand/hypergeom/batch";
import * as hypergeomBig from "@argand/hypergeom/big";
import * as quadrature from "@argand/orthopoly-quadrature";
import * as quadratureBatch from "@argand/orthopoly-quadrature/batch";
import * as quadratureBig from "@argand/orthopoly-quadrature/big";
import * as series from "@argand/series-accel";
import * as seriesBig from "@argand/series-accel/big";
import { distance } from "fastest-levenshtein";
import { signature, type Description } from "./description.js";
import { ExpressionError } from "./error.js";
import type { NodeOf } from "./tree.js";

export type Callable = (...args: unknown[]) => unknown;

/** A function, with its form in each entry that has one. */
export interface LibraryFunction extends Description {
  readonly main?: Callable;
  readonly batch?: Callable;
  readonly big?: Callable;
}

const ENTRIES: Record<string, Record<string, unknown>[]> = {
  "complex-core": [core, coreBig],
  "coulomb-bessel": [bessel, besselBig, besselBatch],
  gamma: [gamma, gammaBig, gammaBatch],
  "hershey-integrals": [integrals, integralsBig, integralsBatch],
  hypergeom: [hypergeom, hypergeomBig, hypergeomBatch],
  "orthopoly-quadrature": [quadrature, quadratureBig, quadratureBatch],
  "series-accel": [series, seriesBig],
};

export const FUNCTIONS: ReadonlyMap<string, LibraryFunction> = new Map(
  catalogue.map((description) => {
    const [main, big, batch] = ENTRIES[description.package].map((entry) => entry[description.name] as Callable);
    return [description.name, { ...description, main, big, batch }];
  }),
);

/** Text such as `; did you mean gamma?`, or none if no choice is close. */
export function suggest(name: string, choices: Iterable<string>): string {
  const typed = name.toLowerCase().replaceAll("_", "");
  const ranked = [...choices].map((choice) => ({ choice, edits: distance(typed, choice.toLowerCase()) }));
  const fewest = Math.min(...ranked.map(({ edits }) => edits));
  const close = ranked.filter(({ choice, edits }) =>
    fewest <= typed.length / 3 + 0.5 ? edits === fewest : typed.length > 2 && choice.toLowerCase().includes(typed),
  );
  const names = close.slice(0, 4).map(({ choice }) => choice);
  return names.length > 0 ? `; did you mean ${names.join(" or ")}?` : "";
}

/** The function that a call names, if the call has the arguments for it. */
export function lookUp({ name, items, offset }: NodeOf<"call">): LibraryFunction {
  const found = FUNCTIONS.get(name);
  if (!found) throw new ExpressionError(`unknown function "${name}"${suggest(name, FUNCTIONS.keys())}`, offset);
  const { parameters } = found;
  const hasStrayOptions =
    items.length === parameters.length && parameters.at(-1)?.name === "options" && items.at(-1)?.kind !== "record";
  if (items.length > parameters.length || parameters[items.length]?.optional === false || hasStrayOptions) {
    const count = `${items.length} argument${items.length === 1 ? "" : "s"}`;
    throw new ExpressionError(
      `${signature(found)} cannot take ${hasStrayOptions ? "options that are not in { }" : count}`,
      offset,
    );
  }
  return found;
}
