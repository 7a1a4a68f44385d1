export interface Parameter {
  readonly name: string;
  readonly optional: boolean;
}

/** An exported function, as its source declares it. */
export interface Description {
  readonly name: string;
  readonly package: string;
  readonly parameters: readonly Parameter[];
  /** The first sentence of its documentation. */
  readonly meaning: string;
  /** Where its `/big` form takes `digits`. */
  readonly bigOptionsIndex: number;
}

/** Text such as `besselJ(nu, z, options?)`. */
export function signature({ name, parameters }: Description): string {
  return `${name}(${parameters.map((parameter) => parameter.name + (parameter.optional ? "?" : "")).join(", ")})`;
}
