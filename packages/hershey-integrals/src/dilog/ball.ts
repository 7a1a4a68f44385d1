// The dilogarithm at any precision: its functional equations bring z near the origin, where the series is summed.
import { Ball, ballLog, ballLog1p, ballPi, ballSqrt, EXACT_ONE } from "@argand/complex-core/kernel";
import type { Exact, Precision } from "@argand/complex-core/kernel";
import { BlockSeries } from "../block-series.js";

const SERIES = /* @__PURE__ */ new BlockSeries([1, 1], [2, 2]);

// log₂ of the radii within which Landen's identity is not worth its logarithm, and the series is quick enough.
const LANDEN_SIZE = -2;
const SERIES_SIZE = -0.35;

function zetaTwo(precision: Precision): Ball {
  return ballPi(precision).square().div(6);
}

/** Near e^(±iπ/3) no map of the plane comes closer to the origin, but Li₂(z) = 2Li₂(√z) + 2Li₂(−√z) leads away. */
function byDuplication(precision: Precision, z: Exact): Ball {
  const root = ballSqrt(Ball.from(precision, z));
  const middle = root.toExact();
  // The slope of Li₂ is under 2 at both roots.
  return ballDilog(precision, middle)
    .add(ballDilog(precision, middle.neg()))
    .widened(root.log2Radius + 2)
    .scaled(1);
}

function nearOrigin(precision: Precision, z: Exact): Ball {
  return z.log2Abs > SERIES_SIZE ? byDuplication(precision, z) : SERIES.sum(precision, z).mul(z);
}

/** For |z| ≤ 1 and Re z ≤ ½. Landen's identity is DLMF 25.12.3. */
function inLens(precision: Precision, z: Exact): Ball {
  const below = z.sub(EXACT_ONE);
  if (z.log2Abs < LANDEN_SIZE || below.log2Abs <= 0) return nearOrigin(precision, z);
  const log = ballLog1p(Ball.from(precision, z.neg()));
  return nearOrigin(precision, z.div(below)).add(log.square().scaled(-1)).neg();
}

/** For |z| ≤ 1. The reflection is DLMF 25.12.6. */
function inDisc(precision: Precision, z: Exact): Ball {
  if (z.toComplex().re <= 0.5) return inLens(precision, z);
  const rest = EXACT_ONE.sub(z);
  if (rest.isZero) return zetaTwo(precision);
  const logs = ballLog1p(Ball.from(precision, rest.neg())).mul(ballLog(Ball.from(precision, rest)));
  return zetaTwo(precision).sub(logs).sub(inLens(precision, rest));
}

/** Li₂(z), on the side of the cut that z has. The inversion is DLMF 25.12.4. */
export function ballDilog(precision: Precision, z: Exact): Ball {
  const isOutside = z.isReal
    ? z.sub(EXACT_ONE).re > 0n || z.add(EXACT_ONE).re < 0n
    : z.log2Abs > 0 || z.sub(EXACT_ONE).re > 0n;
  if (!isOutside) return inDisc(precision, z);
  const log = ballLog(Ball.from(precision, z.neg()));
  return inDisc(precision, EXACT_ONE.div(z)).add(zetaTwo(precision)).add(log.square().scaled(-1)).neg();
}
