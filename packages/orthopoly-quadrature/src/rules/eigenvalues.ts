// First guesses at the nodes: the eigenvalues of the Jacobi matrix, by the implicit QL method in doubles.

const MAX_SWEEPS = 60;

/** Ascending, each within a few rounding errors of the norm. `coupling[k]` joins rows k − 1 and k. Entries are at most about 1. */
export function tridiagonalEigenvalues(diagonal: ArrayLike<number>, coupling: ArrayLike<number>): Float64Array {
  const n = diagonal.length;
  const d = Float64Array.from(diagonal);
  const e = d.map((_, k) => (k + 1 < n ? coupling[k + 1] : 0));
  for (let top = 0; top < n; top++) {
    for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      let end = top;
      while (end < n - 1 && Math.abs(e[end]) > 1e-16 * (Math.abs(d[end]) + Math.abs(d[end + 1])) + 1e-150) end++;
      if (end === top) break;
      chaseBulge(d, e, top, end);
    }
  }
  return d.sort();
}

/** One sweep of plane rotations over an unreduced block, with Wilkinson's shift. */
function chaseBulge(d: Float64Array, e: Float64Array, top: number, end: number): void {
  const slope = (d[top + 1] - d[top]) / (2 * e[top]);
  let pivot = d[end] - d[top] + e[top] / (slope + (slope < 0 ? -1 : 1) * Math.hypot(slope, 1));
  let sin = 1;
  let cos = 1;
  let carried = 0;
  for (let k = end - 1; k >= top; k--) {
    const bulge = sin * e[k];
    const kept = cos * e[k];
    const length = Math.sqrt(bulge * bulge + pivot * pivot);
    e[k + 1] = length;
    sin = length > 0 ? bulge / length : 0;
    cos = length > 0 ? pivot / length : 1;
    const lower = d[k + 1] - carried;
    const mixed = (d[k] - lower) * sin + 2 * cos * kept;
    carried = sin * mixed;
    d[k + 1] = lower + carried;
    pivot = cos * mixed - kept;
  }
  d[top] -= carried;
  e[top] = pivot;
  e[end] = 0;
}
