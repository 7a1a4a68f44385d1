import { abs, add, div, exp, mul, neg, sub, tan } from "@argand/complex-core";
import { statistics } from "@argand/complex-core/kernel";
import { expectDigits, Random } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { batch, big, main } from "./entries.js";

const { ConvergenceError, evaluatePoles, fitPoles } = main;
const i = { re: 0, im: 1 };
const CIRCLE = { contour: [{ arc: { center: 0, radius: 1, from: 0, to: 2 * Math.PI } }] };
const SEGMENT = { contour: [{ line: [-1, 1] }] };
const HERSHEY = {
  contour: [
    { ray: { from: i, direction: i } },
    { arc: { center: 0, radius: 1, from: Math.PI / 2, to: (3 * Math.PI) / 2 } },
    { ray: { from: neg(i), direction: neg(i) } },
  ],
};

const onCircle = (phase) => ({ re: Math.cos(phase), im: Math.sin(phase) });

function draw(count, point) {
  const random = new Random(5);
  return Array.from({ length: count }, () => point(random));
}

function worstError(fit, f, points, isRelative = true) {
  return Math.max(...points.map((z) => abs(sub(evaluatePoles(fit, z), f(z))) / (isRelative ? abs(f(z)) : 1)));
}

describe("e^−z·Ei(z) on Hershey's contour", () => {
  const f = (z) => mul(exp(neg(z)), main.hersheyEi(z));
  // His Ei(z) is −E₁(−z).
  const exact = (z) => neg(big.expIntegralE1(neg(z), { scaled: true, digits: 20 }).toComplex());
  const unseen = draw(400, (r) =>
    r.pick([onCircle(r.uniform(0.5, 1.5) * Math.PI), { re: 0, im: r.sign() * r.logUniform(1, r.pick([100, 1e25])) }]),
  );

  test.each([true, false])("takes at most 19 poles for 1e-14, with conjugateSymmetric %s", (conjugateSymmetric) => {
    const fit = fitPoles(f, HERSHEY, { tol: 1e-14, conjugateSymmetric });
    expect(fit.poles.length).toBeLessThanOrEqual(19);
    expect(fit.maxError).toBeLessThanOrEqual(1e-14);
    expect(worstError(fit, exact, unseen)).toBeLessThanOrEqual(1e-14);
    expect(fit.constant).toEqual({ re: 0, im: 0 });
    if (!conjugateSymmetric) return;
    const terms = (sign) =>
      fit.poles.map((p, k) => [p.re, sign * p.im, fit.residues[k].re, sign * fit.residues[k].im].join());
    expect(terms(-1).sort()).toEqual(terms(1).sort());
  });
});

test("the error is levelled, and maxError is its height", () => {
  const f = ({ re }) => Math.sqrt(re);
  const fit = fitPoles(f, { contour: [{ line: [1, 100] }] }, { tol: 1e-8 });
  const errors = Array.from({ length: 4001 }, (_, k) => 100 ** (k / 4000)).map((x) =>
    Math.abs(evaluatePoles(fit, x).re / Math.sqrt(x) - 1),
  );
  const peaks = errors.filter((e, k) => e >= (errors[k - 1] ?? 0) && e >= (errors[k + 1] ?? 0));
  expect(peaks).toHaveLength(2 * fit.poles.length + 2);
  expect(Math.min(...peaks) / fit.maxError).toBeGreaterThan(0.7);
  expect(Math.max(...peaks) / fit.maxError).toBeLessThan(1.02);
});

test("a rational function gives back its poles and residues", () => {
  const fit = fitPoles((z) => add(2, add(div(3, sub(z, 2)), div(i, sub(z, { re: 1, im: 3 })))), CIRCLE);
  expect(fit.poles).toHaveLength(2);
  [2, { re: 1, im: 3 }].forEach((pole, k) => expectDigits(fit.poles[k], pole, 11));
  [3, i].forEach((residue, k) => expectDigits(fit.residues[k], residue, 11));
  expectDigits(fit.constant, 2, 11);
});

test.each([
  ["an entire function", (z) => exp(z)],
  ["a polynomial", (z) => add(mul(z, z), 3)],
  ["a meromorphic function", (z) => add(tan(z), 4)],
])("%s is fitted on a circle, and so inside it", (_, f) => {
  const fit = fitPoles(f, CIRCLE);
  expect(Math.min(...fit.poles.map((pole) => abs(pole)))).toBeGreaterThan(1);
  expect(
    worstError(
      fit,
      f,
      draw(300, (r) => r.ring(0.01, 1)),
    ),
  ).toBeLessThan(1e-13);
});

test("poles crowd towards a kink, and none falls on the contour", () => {
  const f = ({ re }) => Math.abs(re);
  const fit = fitPoles(f, SEGMENT, { tol: 1e-4, error: "absolute" });
  expect(fit.poles.filter(({ re, im }) => im === 0 && Math.abs(re) <= 1)).toEqual([]);
  expect(
    worstError(
      fit,
      f,
      draw(2000, (r) => ({ re: r.sign() * r.logUniform(1e-9, 1), im: 0 })),
      false,
    ),
  ).toBeLessThan(1e-4);
});

test("with points, maxError is measured on all of them", () => {
  const points = draw(3000, (r) => r.box(-1, 1, 0.3));
  const fit = fitPoles((z) => main.faddeeva(z), { points }, { tol: 1e-9 });
  expect(fit.maxError).toBeLessThanOrEqual(1e-9);
  expectDigits(
    worstError(fit, (z) => main.faddeeva(z), points),
    fit.maxError,
    6,
  );
});

test("a fit survives JSON", () => {
  const fit = fitPoles((z) => exp(z), SEGMENT, { tol: 1e-8 });
  expect(JSON.parse(JSON.stringify(fit))).toEqual(fit);
});

describe("refusals", () => {
  test("a tolerance that is out of reach", () => {
    expect(() => fitPoles((z) => exp(z), SEGMENT, { maxPoles: 2 })).toThrow(
      /^fitPoles: the tolerance 1e-13 is out of reach with at most 2 poles/,
    );
  });

  test("a function that needs a pole inside the contour", () => {
    const square = [1, i, -1, neg(i)].map((corner) => ({ line: [corner, mul(corner, i)] }));
    const f = (z) => div(1, sub(z, 0.1));
    for (const on of [CIRCLE, { contour: square }])
      expect(() => fitPoles(f, on, { maxPoles: 6 })).toThrow(ConvergenceError);
    expect(fitPoles(f, { contour: square.slice(1) }).poles).toHaveLength(1);
  });

  test.each([
    [() => NaN, SEGMENT, {}, "f must be finite, but it is NaN at z = -1"],
    [() => 0, SEGMENT, {}, "f is zero at z = -1"],
    [() => "1", SEGMENT, {}, "the value of f must be a number"],
    [null, SEGMENT, {}, "f must be a function"],
    [() => 1, {}, {}, "on must be an object with just one of contour, points"],
    [() => 1, { points: [] }, {}, "points must have from 1"],
    [() => 1, { points: [Infinity] }, {}, "points[0] must be finite"],
    [() => 1, { contour: [{ line: [1, 1] }] }, {}, "contour[0].line must have two different ends"],
    [() => 1, { contour: [{ ray: { from: 0, direction: 0 } }] }, {}, "contour[0].ray.direction must not be zero"],
    [
      () => 1,
      { contour: [{ arc: { center: 0, radius: -1, from: 0, to: 1 } }] },
      {},
      "contour[0].arc.radius must be positive",
    ],
    [() => 1, SEGMENT, { tol: 0 }, "tol must be positive"],
    [() => 1, SEGMENT, { tolerance: 1 }, 'unknown option "tolerance"'],
  ])("misuse %#", (f, on, options, message) => {
    expect(() => fitPoles(f, on, options)).toThrow(`fitPoles: ${message}`);
  });
});

describe("evaluatePoles", () => {
  const fit = {
    poles: [3, { re: 1, im: 2 }, { re: 1, im: -2 }],
    residues: [0.7, { re: 0.3, im: 5 }, { re: 0.3, im: -5 }],
    constant: 2,
  };

  test("is the sum, in SIMD too", () => {
    const points = draw(301, (r) => r.ring(0.01, 100));
    const before = statistics.simdPoints;
    const values = batch.evaluatePoles(fit, Float64Array.from(points.flatMap(({ re, im }) => [re, im])));
    expect(statistics.simdPoints - before).toBe(points.length);
    points.forEach((z, k) => {
      const want = fit.poles.reduce((sum, pole, j) => add(sum, div(fit.residues[j], sub(z, pole))), fit.constant);
      expectDigits(evaluatePoles(fit, z), want);
      expectDigits({ re: values[2 * k], im: values[2 * k + 1] }, want);
    });
  });

  test("is infinite at a pole, the constant at infinity, and real where symmetry makes it so", () => {
    const values = batch.evaluatePoles(fit, Float64Array.of(3, 0, Infinity, 0, 1e200, 0, NaN, 0, 0.3, 0));
    expect([values[0], values[2], values[4], values[6], values[9]]).toEqual([Infinity, 2, 2, NaN, 0]);
    expect(evaluatePoles(fit, 0.3).im).toBe(0);
  });

  test("refuses a malformed fit", () => {
    expect(() => evaluatePoles(null, 1)).toThrow("evaluatePoles: fit must be an object");
    expect(() => evaluatePoles({ ...fit, residues: [1] }, 1)).toThrow("evaluatePoles: the number of residues");
  });
});
