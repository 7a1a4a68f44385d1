// The zeros of a quotient's denominator, all at once by Aberth's iteration.
import { cdd, cddAdd, cddMul, cddSub, divide, isFiniteComplex, modulus } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD } from "@argand/complex-core/kernel";
import type { Quotient } from "./barycentric.js";
import type { Budget } from "./least-squares.js";
import { distance, simpleFraction, unfold, type Problem, type Term } from "./problem.js";

const ONE = { re: 1, im: 0 };
const MAX_SWEEPS = 150;
const SETTLED = 1e-15;

// Under symmetry, a root this near the real axis lies on it.
const REAL_ROOT = 1e-11;

/** The zeros of constant + Σ residue/(z − node). */
export function zerosOf(constant: ComplexDD, terms: readonly Term[], budget: Budget): Complex[] {
  // The starting points have no symmetry, which would keep them from reaching the real axis.
  const roots = terms.map(({ node }, j) => {
    const gap = Math.min(...terms.map((other) => distance(node, other.node) || Infinity));
    const radius = gap < Infinity ? gap / 2 : 1 + modulus(node.re, node.im);
    return { re: node.re + radius * Math.cos(1 + j), im: node.im + radius * Math.sin(1 + j) };
  });

  /** The logarithmic derivative of the polynomial D(z)·Π(z − node), with the other roots divided out. */
  const slopeAt = (j: number): Complex => {
    const z = roots[j];
    const value = { ...constant };
    const derivative = cdd(0);
    const rest = cdd(0);
    terms.forEach(({ node, residue }, i) => {
      const fraction = simpleFraction(z, node);
      const term = cddMul(residue, fraction);
      cddAdd(value, term, value);
      cddSub(derivative, cddMul(term, fraction, term), derivative);
      cddAdd(rest, fraction, rest);
      if (i === j) return;
      const { re, im } = divide(ONE, { re: z.re - roots[i].re, im: z.im - roots[i].im });
      cddSub(rest, cdd(re, im), rest);
    });
    const ratio = divide({ re: derivative.re, im: derivative.im }, { re: value.re, im: value.im });
    return { re: ratio.re + rest.re, im: ratio.im + rest.im };
  };

  let moving = roots.map((_, j) => j);
  for (let sweep = 0; sweep < MAX_SWEEPS && moving.length > 0; sweep++) {
    budget.left -= 100 * moving.length * roots.length;
    moving = moving.filter((j) => {
      const step = divide(ONE, slopeAt(j));
      if (!isFiniteComplex(step)) return false;
      roots[j] = { re: roots[j].re - step.re, im: roots[j].im - step.im };
      return modulus(step.re, step.im) > SETTLED * modulus(roots[j].re, roots[j].im);
    });
  }
  return roots;
}

/** Of roots that are symmetric about the real axis, those on and above it. */
export function upperHalf(roots: readonly Complex[]): Complex[] {
  return roots
    .map(({ re, im }) => ({ re, im: Math.abs(im) <= REAL_ROOT * Math.abs(re) ? 0 : im }))
    .filter(({ im }) => im >= 0);
}

/** The poles of the quotient; under symmetry, those on and above the real axis. */
export function polesOf(problem: Problem, { nodes, denominator: [constant, ...coefficients] }: Quotient): Complex[] {
  const roots = zerosOf(constant, unfold(problem, nodes, coefficients), problem.budget);
  return problem.isSymmetric ? upperHalf(roots) : roots;
}
