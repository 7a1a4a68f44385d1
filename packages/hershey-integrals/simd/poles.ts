// A user's sum of poles, as in `src/poles/evaluate.ts`.
import { countDeclined, INPUT, loadIm, loadRe, parameter, PARAMETERS } from "@argand/complex-core/simd/chunk";
import { scalarParameter, storeResults } from "@argand/complex-core/simd/chunk";
import { above, below, minus, norm, over, plus, splat, times, timesPlus } from "@argand/complex-core/simd/vector";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

/** The parameters are the number of poles and the constant, then each pole with its residue. */
export function evaluatePoles(count: i32): i32 {
  const last = 4 * i32(scalarParameter(0)) - 1;
  for (let point = 0; point < 16 * count; point += 32) {
    const x = loadRe(INPUT, point, point + 16);
    const y = loadIm(INPUT, point, point + 16);
    let re = splat(0);
    let im = splat(0);
    let pending = splat(0);
    let nearest = splat(Infinity);
    for (let k = last; k > 0; k -= 4) {
      const u = minus(x, parameter(k));
      const v = minus(y, parameter(k + 1));
      const square = norm(u, v);
      const inverse = over(splat(1), square);
      const a = times(u, inverse);
      const b = times(v, inverse);
      nearest = f64x2.pmin(nearest, square);
      re = plus(re, timesPlus(parameter(k + 2), a, times(parameter(k + 3), b)));
      pending = plus(pending, minus(times(parameter(k + 3), a), times(parameter(k + 2), b)));
      if (load<f64>(PARAMETERS + 8 * k, 8) < 0) continue;
      im = plus(im, pending);
      pending = splat(0);
    }
    const inRange = v128.and(above(nearest, 1e-140), below(norm(x, y), 1e140));
    storeResults(point, point + 16, plus(re, parameter(1)), plus(plus(im, pending), parameter(2)), inRange);
  }
  return countDeclined(count);
}
