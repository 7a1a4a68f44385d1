/** The unit roundoff, 2⁻⁵³. */
export const ROUNDOFF = 1.1102230246251565e-16;

/** The largest estimated relative error that a fast method may return: half the contract's 1e-13. */
export const TOLERANCE = 5e-14;

export const EULER_GAMMA = 0.57721566490153286061;
export const HALF_PI = 1.57079632679489661923;
export const TWO_PI = 6.28318530717958647693;
export const SQRT_PI = 1.7724538509055160273;

/** π − `Math.PI`. */
export const PI_LOW = 1.2246467991473532e-16;

/** ln 2 − `Math.LN2`. */
export const LN2_LOW = 2.3190468138462996e-17;

/** 1.5·2⁵². Adding and subtracting it rounds to an integer, faster than `Math.round`, for |x| < 2⁵¹. */
export const ROUNDER = 6755399441055744;
