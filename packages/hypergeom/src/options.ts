/** The option of the hypergeometric functions. */
export interface RegularizedOption {
  /** Divides by Γ of each lower parameter, which removes the poles in those parameters. */
  regularized?: boolean;
}
