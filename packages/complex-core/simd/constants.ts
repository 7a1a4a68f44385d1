// As in `src/double/constants.ts`.

/** The unit roundoff, 2⁻⁵³. */
export const ROUNDOFF: f64 = 1.1102230246251565e-16;

/** The largest estimated relative error that a kernel may vouch for. */
export const TOLERANCE: f64 = 5e-14;

export const EULER_GAMMA: f64 = 0.5772156649015329;
export const HALF_SQRT_PI: f64 = 0.886226925452758;

/** 1.5·2⁵². After adding it, the low bits of a double hold the nearest integer. */
export const ROUNDER: f64 = 6755399441055744.0;
