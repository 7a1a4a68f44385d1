// Values as text and as JSON.
import { format, type Complex } from "@argand/complex-core";
import { BigComplex, BigFloat } from "@argand/complex-core/big";
import { DOUBLES } from "./double.js";
import { ExpressionError } from "./error.js";

function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function entries(value: unknown): [string, unknown][] {
  if (typeof value === "function") throw new ExpressionError("a function has no value until it is called");
  return Object.entries(value as object);
}

/** A number as text that reads back; a list in brackets; a record with a line for each member. */
export function showValue(value: unknown): string {
  if (value instanceof BigComplex || value instanceof BigFloat || Object(value) !== value) {
    return typeof value === "number" ? format(value) : String(value);
  }
  if (isList(value)) return `[${Array.from(value, showValue).join(", ")}]`;
  if (DOUBLES.toNumber(value) !== undefined) return format(value as Complex);
  const lines = entries(value).map(([key, item]) => `${key}: ${showValue(item).replaceAll("\n", "\n  ")}`);
  return lines.join("\n");
}

/** A value for `JSON.stringify`. Big numbers, and the doubles that JSON lacks, become text. */
export function valueToJson(value: unknown): unknown {
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0) ? value : format(value);
  if (value instanceof BigFloat) return String(value);
  if (Object(value) !== value) return value;
  if (isList(value)) return Array.from(value, valueToJson);
  return Object.fromEntries(entries(value).map(([key, item]) => [key, valueToJson(item)]));
}
