/** Which multiple of γ(a, z) or Γ(a, z) is wanted. Factors that are left out are never computed, so they cannot overflow. */
export interface IncompleteForm {
  /** The function that errors name. */
  readonly name: string;
  /** Γ(a, z) rather than γ(a, z). */
  readonly isUpper: boolean;
  /** Divided by Γ(a). */
  readonly isRegularized: boolean;
  /** Divided by z^a. */
  readonly isReduced: boolean;
  /** Multiplied by e^z. */
  readonly isScaled: boolean;
}

function form(name: string, traits: Partial<IncompleteForm>): IncompleteForm {
  return { name, isUpper: false, isRegularized: false, isReduced: false, isScaled: false, ...traits };
}

export const LOWER = /* @__PURE__ */ form("gammaLower", {});
export const UPPER = /* @__PURE__ */ form("gammaUpper", { isUpper: true });
export const P = /* @__PURE__ */ form("gammaP", { isRegularized: true });
export const Q = /* @__PURE__ */ form("gammaQ", { isUpper: true, isRegularized: true });
export const STAR = /* @__PURE__ */ form("gammaStar", { isRegularized: true, isReduced: true });

/** z^−a·γ(a, z), which is twice the Boys function of order a − ½. */
export const REDUCED_LOWER = /* @__PURE__ */ form("boys", { isReduced: true });

/** z^−a·Γ(a, z), which is the exponential integral of order 1 − a. */
export const REDUCED_UPPER = /* @__PURE__ */ form("expIntegralE", { isUpper: true, isReduced: true });

/** e^z·z^−a·Γ(a, z) = U(1, 1 + a, z). */
export const SCALED_UPPER = /* @__PURE__ */ form("expIntegralE", { isUpper: true, isReduced: true, isScaled: true });

/** What a method finds: z^−a times one of the two functions. The other is its complement in Γ(a). */
export interface Piece<T> {
  readonly value: T;
  readonly isUpper: boolean;
  /** Multiplied by e^z. */
  readonly isScaled: boolean;
}

/** Whether the value at a real a and x is real. */
export function isRealIncomplete(a: number, x: number, form: IncompleteForm): boolean {
  if (x >= 0) return true;
  return form.isUpper ? Number.isInteger(a) && (a > 0 || form.isRegularized) : form.isReduced || Number.isInteger(a);
}
