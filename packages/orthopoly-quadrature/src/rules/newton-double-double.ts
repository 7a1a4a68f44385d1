// The nodes by Newton's method in double-doubles, where the guesses are close enough to need no safeguard.
import { dd, ddAdd, type Ball } from "@argand/complex-core/kernel";
import { ddToBall, jitter } from "../base/double-double.js";
import type { JacobiMatrix } from "./jacobi-matrix.js";
import { orthonormalSums, packRows } from "./orthonormal-sums.js";

const MAX_PASSES = 4;

/** A function from i to the i-th eigenvalue and its weight for a total mass of 1, or to nothing if it is in doubt. */
export function quickEigenpairs({
  diagonal,
  coupling,
  guesses,
}: JacobiMatrix): (i: number) => [Ball, Ball] | undefined {
  const { precision } = coupling[0];
  const n = diagonal.length;
  const stretch = jitter(precision);
  const [centres, roots] = [diagonal, coupling].map((list) => list.map((entry) => entry.mul(stretch)));
  const rows = packRows(centres, roots);
  return (i) => {
    const gap = Math.min(guesses[i] - (guesses[i - 1] ?? -4), (guesses[i + 1] ?? 4) - guesses[i]);
    if (!(gap > 1e-11)) return undefined;
    let x = dd(guesses[i] * stretch);
    let firstSize: number | undefined;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      precision.spendUnits(n / 3);
      const { step, sum, twos } = orthonormalSums(rows, x);
      x = ddAdd(x, dd(step));
      const size = Math.log2(sum.hi) + twos;
      // Where the eigenvector decays, the sum is swamped by the growing solution and follows the error of x.
      if (!(Math.abs(size - (firstSize ??= size)) < 1e-3 && Math.abs(step) < gap / 64)) return undefined;
      if (pass > 0 && Math.abs(step) < 1e-21 * gap) {
        return [ddToBall(precision, x).div(stretch), ddToBall(precision, sum).scaled(twos).inverse()];
      }
    }
    return undefined;
  };
}
