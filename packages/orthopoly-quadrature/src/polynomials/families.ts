// Each classical polynomial is the end of a recursion that never divides by a parameter, so that no value is special:
//   Y_m = (a + b·u)Y₍m−1₎ + (c + d·v)Y₍m−2₎, from Y₀ = 1, with the left side times m if the family is `factorial`.
// Its coefficients are written once, for double-doubles and for exact numbers.

/** Complex arithmetic. */
export interface Ring<T> {
  of(x: number): T;
  add(x: T, y: T): T;
  mul(x: T, y: T): T;
  scale(x: T, factor: number): T;
}

export interface Coefficients<T> {
  readonly a: T;
  readonly b: T;
  readonly c: T;
  readonly d: T;
  /** Y₋₁. */
  readonly before: T;
  /** A term that may have cancelled in a. */
  readonly cancelled: T;
}

export interface Family {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly factorial: boolean;
  /** Whether u = v = n − m, rather than u = m − 1 and v = m − 2. */
  readonly descending: boolean;
  coefficients<T>(ring: Ring<T>, n: number, z: T, parameters: readonly T[]): Coefficients<T>;
}

/** The differential equation, on the derivatives P_m^(α + n − m, β + n − m). It is stable next to ±1 too. */
function jacobi<T>({ of, add, mul, scale }: Ring<T>, n: number, z: T, [alpha, beta]: readonly T[]): Coefficients<T> {
  const sum = add(alpha, beta);
  const cancelled = scale(add(alpha, scale(beta, -1)), 0.5);
  const d = scale(mul(add(z, of(-1)), add(z, of(1))), 0.25);
  const a = add(cancelled, mul(z, scale(add(sum, of(2)), 0.5)));
  return { a, b: z, c: mul(d, add(sum, of(n + 2))), d, before: of(0), cancelled };
}

/** Y₋₁ is constant + slope·z. */
function chebyshev(name: string, constant: number, slope: number): Family {
  return {
    name,
    parameters: [],
    factorial: false,
    descending: false,
    coefficients: ({ of, add, scale }, _, z) => {
      const zero = of(0);
      return {
        a: scale(z, 2),
        b: zero,
        c: of(-1),
        d: zero,
        before: add(of(constant), scale(z, slope)),
        cancelled: zero,
      };
    },
  };
}

export const JACOBI: Family = {
  name: "jacobiP",
  parameters: ["alpha", "beta"],
  factorial: true,
  descending: true,
  coefficients: jacobi,
};

export const LEGENDRE: Family = {
  name: "legendrePolynomial",
  parameters: [],
  factorial: true,
  descending: true,
  coefficients: (ring, n, z) => jacobi(ring, n, z, [ring.of(0), ring.of(0)]),
};

export const GEGENBAUER: Family = {
  name: "gegenbauerC",
  parameters: ["lambda"],
  factorial: true,
  descending: false,
  coefficients: ({ of, mul, scale }, _, z, [lambda]) => {
    const b = scale(z, 2);
    return { a: mul(b, lambda), b, c: scale(lambda, -2), d: of(-1), before: of(0), cancelled: of(0) };
  },
};

/** The differential equation, on the derivatives L_m^(α + n − m). */
export const LAGUERRE: Family = {
  name: "laguerreL",
  parameters: ["alpha"],
  factorial: true,
  descending: true,
  coefficients: ({ of, add, scale }, _, z, [alpha]) => {
    const [c, zero] = [scale(z, -1), of(0)];
    return { a: add(add(alpha, of(1)), c), b: of(1), c, d: zero, before: zero, cancelled: zero };
  },
};

export const HERMITE: Family = {
  name: "hermiteH",
  parameters: [],
  factorial: false,
  descending: false,
  coefficients: ({ of, scale }, _, z) => {
    const zero = of(0);
    return { a: scale(z, 2), b: zero, c: of(-2), d: of(-2), before: zero, cancelled: zero };
  },
};

export const CHEBYSHEV_T = /* @__PURE__ */ chebyshev("chebyshevT", 0, 1);
export const CHEBYSHEV_U = /* @__PURE__ */ chebyshev("chebyshevU", 0, 0);
export const CHEBYSHEV_V = /* @__PURE__ */ chebyshev("chebyshevV", 1, 0);
export const CHEBYSHEV_W = /* @__PURE__ */ chebyshev("chebyshevW", -1, 0);
