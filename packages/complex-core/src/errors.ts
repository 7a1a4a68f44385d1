/** Thrown in place of a result that could not be had to the promised accuracy within the work limit. */
export class ConvergenceError extends Error {
  override readonly name = "ConvergenceError";
}

/** A short account of a value for an error message. */
function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint" || typeof value === "function") return `a ${typeof value}`;
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "an array" : "an object";
}

/** The message for misuse: it names the function, the argument, what it should be and what it was. */
export function misuse(caller: string, argument: string, expected: string, value: unknown): string {
  return `${caller}: ${argument} must be ${expected}, not ${describe(value)}`;
}
