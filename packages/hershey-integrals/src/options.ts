/** The option of the integrals that grow or decay exponentially. */
export interface ScaledOption {
  /** Leaves out the exponential factor, so that the value stays in range for large |z|. */
  scaled?: boolean;
}
