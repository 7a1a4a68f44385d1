// ₂F₁ as a power series in w = (1 − √(1 − z))/(1 + √(1 − z)), which maps the whole cut plane into the unit disc.
// It needs no gamma function, and converges as 0.27ⁿ at z = e^(±iπ/3).
//
// With z = 4w/(1 + w)², F = Σ f_n wⁿ and z·F′ = Σ g_n wⁿ, the differential equation gives
//   (n + c − 1)·g_n = 4ab·f_(n−1) + (4a + 4b − 2c + 2)·g_(n−1) + (n − 1 − c)·g_(n−2),
//   n·f_n = g_n − g_(n−1) − (n − 1)·f_(n−1).
import { cdd, cddAdd, cddDiv, cddMul, cddNeg, cddScale, cddShift, cddSub, modulus } from "@argand/complex-core/kernel";
import { ROUNDOFF, sizeOf, termRatioBound, type Complex, type ComplexDD } from "@argand/complex-core/kernel";
import { CoefficientTable, type Coefficient } from "../tables/coefficient-table.js";

// The recurrence may be unstable. A twin in plain doubles shows by how much: it errs 10¹⁶ times as much as the
// double-double values, and this leaves a factor of 1000 for its luck.
const TWIN_SHARE = 1e-13;

/** f_(n−1), g_(n−1) and g_(n−2). */
interface State<T> {
  f: T;
  g: T;
  before: T;
}

function advanceTwin(twin: State<Complex>, p: Complex, q: Complex, c: ComplexDD, spread: number, n: number): void {
  const { f, g, before } = twin;
  const rRe = n - 1 - c.re;
  const re = p.re * f.re - p.im * f.im + (q.re * g.re - q.im * g.im) + (rRe * before.re + c.im * before.im);
  const im = p.re * f.im + p.im * f.re + (q.re * g.im + q.im * g.re) + (rRe * before.im - c.im * before.re);
  const divisor = c.re + (n - 1) + c.reLo;
  const norm = divisor * divisor + c.im * c.im;
  // Beside a pole of c the sum may cancel exactly, which says nothing of the double-doubles. So it is given its due error.
  const reach =
    norm < 1
      ? sizeOf(p) * sizeOf(f) + (sizeOf(q) + 4 * (n + spread)) * sizeOf(g) + (n + sizeOf(c)) * sizeOf(before)
      : 0;
  before.re = (re * divisor + im * c.im) / norm + (ROUNDOFF * reach) / Math.sqrt(norm);
  before.im = (im * divisor - re * c.im) / norm;

  f.re = (before.re - g.re - (n - 1) * f.re) / n;
  f.im = (before.im - g.im - (n - 1) * f.im) / n;
  twin.g = before;
  twin.before = g;
}

export function conformalTable(a: ComplexDD, b: ComplexDD, c: ComplexDD): CoefficientTable {
  const p = cddScale(cddMul(a, b), 4);
  const q = cddSub(cddScale(cddAdd(a, b), 4), cddScale(cddShift(c, -1), 2));
  const minusC = cddNeg(c);
  const state: State<ComplexDD> = { f: cdd(1), g: cdd(0), before: cdd(0) };
  const twin: State<Complex> = { f: { re: 1, im: 0 }, g: { re: 0, im: 0 }, before: { re: 0, im: 0 } };
  const coefficient: Coefficient = { value: state.f, size: 1, doubt: 0 };
  const work = cdd(0);
  const spread = 2 * (sizeOf(a) + sizeOf(b));

  const next = (n: number): Coefficient => {
    if (n === 0) return coefficient;
    const { f, g, before: fresh } = state;
    cddMul(fresh, cddShift(minusC, n - 1, work), fresh);
    cddAdd(fresh, cddMul(p, f, work), fresh);
    cddAdd(fresh, cddMul(q, g, work), fresh);
    const divisor = sizeOf(cddShift(c, n - 1, work));
    cddDiv(fresh, work, fresh);
    cddSub(cddSub(fresh, g, work), cddScale(f, n - 1, f), f);
    cddDiv(f, cdd(n), f);
    state.g = fresh;
    state.before = g;
    advanceTwin(twin, p, q, c, spread, n);
    const envelope = Math.max(sizeOf(f), (0.25 * (sizeOf(fresh) + sizeOf(g))) / n);
    coefficient.size = envelope > 0 && divisor > 1e-100 && divisor < 1e100 ? envelope : NaN;
    coefficient.doubt = TWIN_SHARE * modulus(twin.f.re - f.re, twin.f.im - f.im);
    return coefficient;
  };
  // The roots of the recurrence tend to −1 and (n − c)/(n + c).
  const growth = (n: number): number => Math.max(1, termRatioBound([minusC], [c], 1, n - 1)) * (1 + spread / n);
  return new CoefficientTable({ next, growth });
}
