import { checkOptions, readReal, type NoOptions } from "@argand/complex-core/kernel";
import { isRealIncomplete, LOWER, P, Q, STAR, UPPER, type IncompleteForm } from "./form.js";
import { complexIncomplete } from "./incomplete-gamma.js";
import { everydayIncomplete, isEverydayReal } from "./real-methods.js";

function evaluate(form: IncompleteForm, a: number, x: number, options: unknown): number {
  if (options !== undefined) checkOptions(form.name, options);
  readReal(form.name, "a", a);
  readReal(form.name, "x", x);
  if (isEverydayReal(a, x)) return everydayIncomplete(a, x, form);
  return isRealIncomplete(a, x, form) ? complexIncomplete(a, 0, x, 0, form).re : NaN;
}

/** The lower incomplete gamma function γ(a, x). */
export function gammaLower(a: number, x: number, options?: NoOptions): number {
  return evaluate(LOWER, a, x, options);
}

/** The upper incomplete gamma function Γ(a, x). */
export function gammaUpper(a: number, x: number, options?: NoOptions): number {
  return evaluate(UPPER, a, x, options);
}

/** The regularised lower incomplete gamma function P(a, x) = γ(a, x)/Γ(a). */
export function gammaP(a: number, x: number, options?: NoOptions): number {
  return evaluate(P, a, x, options);
}

/** The regularised upper incomplete gamma function Q(a, x) = Γ(a, x)/Γ(a). */
export function gammaQ(a: number, x: number, options?: NoOptions): number {
  return evaluate(Q, a, x, options);
}

/** Tricomi's incomplete gamma function γ*(a, x) = x^−a·P(a, x). */
export function gammaStar(a: number, x: number, options?: NoOptions): number {
  return evaluate(STAR, a, x, options);
}
