// The field on the scale of its support. With x = bz, 2z − 1 = cosh θ and Q(x) = Σ c_k cosh kθ, the MRS equation is
// Σ k c_k = 2n, and the phase of p_n is ζ = ½ Σ c_k sinh kθ − nθ: Huybrechs and Opsomer's −nξ.
import type { Ball } from "@argand/complex-core/kernel";
import type { FieldSpec } from "./field.js";
import type { PolynomialField } from "./mrs.js";

const CLIMB_STEP = 1.15;
const OUTSIDE_STEP = 1.03;

// Callbacks are searched for a second well up to this multiple of b.
const CALLBACK_REACH = 8;

export class Equilibrium {
  readonly b: Ball;
  /** The Chebyshev coefficients. */
  readonly c: readonly Ball[];
  /** The same over n, in doubles and without c₀, for choosing regions. */
  readonly shape: readonly number[];

  constructor(
    readonly n: number,
    { q, b }: PolynomialField,
  ) {
    const zero = b.mul(0);
    let c = q.map(() => zero);
    for (const coefficient of [...q].reverse()) {
      // Horner's rule, with 4z·T_k = T_(k+1) + 2T_k + T_|k−1|.
      const old = c;
      c = old.map((x, k) =>
        x
          .scaled(1)
          .add(old[k + 1] ?? zero)
          .add((old[k - 1] ?? zero).scaled(k === 1 ? 1 : 0))
          .mul(b)
          .scaled(-2),
      );
      c[0] = c[0].add(coefficient);
    }
    this.b = b;
    this.c = c;
    this.shape = c.map((x, k) => (k === 0 ? 0 : x.div(n).toComplex().re));
  }

  /** ζ/n at θ = ρ + iψ. */
  phase(rho: number, psi: number): { re: number; im: number } {
    let [re, im] = [-rho, -psi];
    this.shape.forEach((c, k) => {
      re += 0.5 * c * Math.sinh(k * rho) * Math.cos(k * psi);
      im += 0.5 * c * Math.cosh(k * rho) * Math.sin(k * psi);
    });
    return { re, im };
  }

  /** π times the density of the zeros in ψ, over n. Written so that it vanishes exactly at ψ = 0. */
  density(psi: number): number {
    return this.shape.reduce((total, c, k) => total + k * c * Math.sin(0.5 * k * psi) ** 2, 0);
  }

  /** Whether Re ζ falls all the way from the support at ψ to the height ρ. */
  fallsUpTo(rho: number, psi: number): boolean {
    const levels = Array.from({ length: 17 }, (_, j) => this.phase((rho * j) / 16, psi).re);
    return levels.every((level, j) => j === 0 || level <= levels[j - 1]);
  }

  /** A grid in ψ, with the least density near each of its local minima. */
  private survey(): number[] {
    const count = 16 * this.shape.length + 32;
    const spacing = Math.PI / count;
    return Array.from({ length: count }, (_, j) => {
      let psi = (j + 1) * spacing;
      const isDip = this.density(psi) <= Math.min(this.density(psi - spacing), this.density(psi + spacing));
      for (let step = spacing / 2; isDip && step > 1e-9; step /= 2) {
        psi = [psi - step, psi, psi + step].reduce((best, x) => (this.density(x) < this.density(best) ? x : best));
      }
      return psi;
    });
  }

  /** Whether the zeros fill the one interval [0, b], with a square-root edge at b. */
  get isRegular(): boolean {
    return this.density(1e-6) > 0 && this.survey().every((psi) => this.density(psi) > 0);
  }

  /** Whether Re ζ reaches −depth above each point of the support, unless an end is nearer than that. */
  private hasLens(depth: number): boolean {
    const goal = depth / this.n;
    return this.survey().every((psi) => {
      const along = -this.phase(0, psi).im;
      if (Math.min(along, Math.PI - along) < goal) return true;
      for (let rho = Math.min(goal, 1) / 16, level = 0; level > -goal; rho *= CLIMB_STEP) {
        const next = this.phase(rho, psi).re;
        if (!(next < level)) return false;
        level = next;
      }
      return true;
    });
  }

  /** Whether ζ rises past `depth` to the right of b, and stays there. */
  private hasOneWell(field: FieldSpec, depth: number): boolean {
    const { b, c, n, shape } = this;
    const q = field.coefficients;
    if (q?.slice(1).every(({ re }) => re >= 0n)) return true;
    const bounds = q?.map((x, k) =>
      x.re < 0n && k > 0 ? (x.log2Abs - q[q.length - 1].log2Abs) / (q.length - 1 - k) : -Infinity,
    );
    const log2Reach = bounds ? Math.max(...bounds) + 2 - b.log2Abs : Math.log2(CALLBACK_REACH);
    for (let z = OUTSIDE_STEP, level = 0; Math.log2(z) < Math.min(log2Reach, 1000); z *= OUTSIDE_STEP) {
      const height = field.value(b.mul(z)).sub(c[0]).div(n);
      if (!height.isKnown) return true;
      const theta = Math.acosh(2 * z - 1);
      const next = shape.reduce(
        (total, x, k) => total - 0.5 * x * Math.exp(-k * theta),
        height.toComplex().re / 2 - theta,
      );
      if (next < Math.min(level, depth / n)) return false;
      level = next;
    }
    return true;
  }

  /** Whether the terms that no power of 1/n shows, from a thin place in the support or a well outside it, are below 2^−bits. */
  hidesNothing(field: FieldSpec, bits: number): boolean {
    const depth = 0.5 * Math.LN2 * (bits + 8);
    return this.isRegular && this.hasLens(depth) && this.hasOneWell(field, depth);
  }
}
