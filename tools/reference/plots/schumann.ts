// Writes docs/images/schumann.svg: the spectrum of the electric field of a dipole in the Earth–ionosphere cavity.
import { abs, add, div, mul, sinPi, sqrt } from "@argand/complex-core";
import { ferrersP } from "@argand/hypergeom";
import { writeFileSync } from "node:fs";

const EARTH_RADIUS = 6.371e6;
const DUCT_HEIGHT = 7e4;
const PERMITTIVITY = 8.8541878188e-12;

const CURVES = [
  { degrees: 45, colour: "#2f6fd0" },
  { degrees: 90, colour: "#d9730d" },
  { degrees: 180, colour: "#1e9160" },
];

// The plot's frame in pixels, and the ends of its axes in Hz and nV/m.
const [LEFT, RIGHT, TOP, BOTTOM] = [60, 700, 20, 320];
const [LOWEST, HIGHEST, STRONGEST] = [3, 45, 1];

/** |E_r| in nV/m for a current moment of 1 A·m, as in docs/legendre.md. */
function field(frequency: number, theta: number): number {
  const log = Math.log(frequency);
  const slowness = { re: 1.64 - 0.1759 * log + 0.01791 * log * log, im: -5.49 * 0.063 * frequency ** -0.36 };
  const wavenumber = mul(slowness, frequency / 7.5);
  const lambda = mul(wavenumber, wavenumber);
  const nu = add(sqrt(add(lambda, 0.25)), -0.5);
  const shape = div(mul(lambda, ferrersP(nu, 0, -Math.cos(theta))), sinPi(nu));
  return (1e9 * abs(shape)) / (8 * Math.PI * frequency * EARTH_RADIUS ** 2 * PERMITTIVITY * DUCT_HEIGHT);
}

const x = (frequency: number): string =>
  (LEFT + ((frequency - LOWEST) / (HIGHEST - LOWEST)) * (RIGHT - LEFT)).toFixed(1);
const y = (strength: number): string => (BOTTOM - (strength / STRONGEST) * (BOTTOM - TOP)).toFixed(1);
const steps = (first: number, last: number, step: number): number[] =>
  Array.from({ length: Math.round((last - first) / step) + 1 }, (_, k) => first + k * step);

const elements = [
  `<title>Schumann resonances: the vertical electric field against frequency, at three distances from the source</title>`,
  `<rect width="720" height="370" fill="#fff"/>`,
  ...steps(5, HIGHEST, 5).map((f) => `<text x="${x(f)}" y="${BOTTOM + 18}" text-anchor="middle">${f}</text>`),
  ...steps(0, STRONGEST, 0.2).flatMap((strength) => [
    `<path d="M${LEFT} ${y(strength)}H${RIGHT}" stroke="#ddd"/>`,
    `<text x="${LEFT - 8}" y="${y(strength)}" dy="4" text-anchor="end">${strength.toFixed(1)}</text>`,
  ]),
  `<text x="${(LEFT + RIGHT) / 2}" y="${BOTTOM + 40}" text-anchor="middle">frequency (Hz)</text>`,
  `<text transform="translate(18 ${(TOP + BOTTOM) / 2}) rotate(-90)" text-anchor="middle">field (nV/m for 1 A·m)</text>`,
  ...CURVES.flatMap(({ degrees, colour }, row) => {
    const points = steps(LOWEST, HIGHEST, 0.2).map((f) => `${x(f)},${y(field(f, (degrees * Math.PI) / 180))}`);
    return [
      `<polyline points="${points.join(" ")}" fill="none" stroke="${colour}" stroke-width="2"/>`,
      `<text x="${LEFT + 12 + 150 * row}" y="${TOP + 20}" fill="${colour}">${degrees}° from the source</text>`,
    ];
  }),
];

const opening = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 370" font-family="sans-serif" font-size="13" fill="#333">`;
writeFileSync(
  new URL("../../../docs/images/schumann.svg", import.meta.url),
  `${[opening, ...elements, "</svg>"].join("\n")}\n`,
);
