// Where the Bessel and Airy kernels find their parameters. The code that fills them imports this file too.

/** How many orders the result is made of: one, or two for a derivative. */
export const BLOCK_COUNT = 0;
export const IS_SCALED = 1;
/** Whether w is ∓iz, and not ±z. */
export const IS_TURNED = 2;
export const IS_SPHERICAL = 3;
/** Two flags: whether the value is real on the positive axis, and on the negative one. */
export const IS_REAL = 4;
/** A derivative is this complex number times the first block over z, plus the second block. */
export const SLOPE = 6;
export const IS_BI = 8;
export const IS_DERIVATIVE = 9;

export const FIRST_BLOCK = 16;
export const BLOCK_SIZE = 1200;

// The rest is relative to the start of a block. Complex numbers take two places.
export const ORDER = 0;
/** The whole number nearest to the order, and the rest μ. */
export const STEPS = 2;
export const FRACTION = 3;
/** The even and odd parts of 1/Γ(1 + μ). */
export const GAMMA_PARTS = 4;
/** 2^−n/Γ(1 + n) and its relative error. */
export const LEADING = 6;
/** The series serves |w| under this. */
export const SERIES_RADIUS = 9;
/** Hankel's expansions serve |w| from this on. */
export const HANKEL_START = 10;

/** Four quadrants, each with three coefficients and their relative errors, and the `scale` of its connection. */
export const QUADRANTS = 16;
export const QUADRANT_SIZE = 10;
export const GROWING = 0;
export const DECAYING = 3;
export const WAVE = 6;
export const SCALE = 9;

/** Tables of complex coefficients hold this many, each followed by its modulus. */
export const TABLE_LENGTH = 64;
export const SERIES_TABLE = 64;
export const HANKEL_TABLE = 256;

/** The number of terms of the series, at ⌊2|w|⌋. */
export const SERIES_TERMS = 448;
export const SERIES_BANDS = 128;

/** The number of pairs of terms of Hankel's expansions and their absolute error, at ⌊HANKEL_BANDS·HANKEL_START/|w|⌋. */
export const HANKEL_TERMS = 576;
export const HANKEL_BANDS = 15;

/** a_0, and from k = 1 on the pairs 2k/a_(k−1) and k(k + 1)/a_(k−1) of Miller's recurrence. */
export const MILLER_TABLE = 640;
export const MILLER_LENGTH = 256;
