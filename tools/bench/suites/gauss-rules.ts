import { gaussFromWeight, gaussHermite, gaussJacobi, gaussLaguerre, gaussLegendre } from "@argand/orthopoly-quadrature";
import { runPython } from "../peers.js";
import { showRatio, showSeconds, type Report } from "../report.js";
import { bestSeconds } from "../timing.js";

const RULES = [
  { name: "gaussLegendre(n)", ours: (n: number) => gaussLegendre(n), scipy: "roots_legendre(2000)" },
  {
    name: "gaussJacobi(n, 0.3, 1.5)",
    ours: (n: number) => gaussJacobi(n, 0.3, 1.5),
    scipy: "roots_jacobi(2000, 0.3, 1.5)",
  },
  { name: "gaussLaguerre(n, 0.5)", ours: (n: number) => gaussLaguerre(n, 0.5), scipy: "roots_genlaguerre(2000, 0.5)" },
  { name: "gaussHermite(n)", ours: (n: number) => gaussHermite(n), scipy: "roots_hermite(2000)" },
];

const WEIGHTS = [
  { name: "e^(−x²/2) on [−1, 2]", weight: (x: number) => Math.exp((-x * x) / 2), support: [-1, 2] },
  { name: "x/(e^x − 1) on (0, ∞)", weight: (x: number) => x / Math.expm1(x), support: [0, Infinity] },
  { name: "e^(−x⁴) on the real line", weight: (x: number) => Math.exp(-(x ** 4)), support: [-Infinity, Infinity] },
];

const MOST_GROWTH = 13;
const LEAST_RATIO = 30;
const SINES = 5e6;

// Enough runs for the compiler to settle.
const ROUNDS = 12;

function verdict(isMet: boolean): string {
  return isMet ? "met" : "missed";
}

function besideScipy(): Report {
  const rows = RULES.map(({ name, ours, scipy }) => {
    const theirs = runPython<number>(
      `import timeit, scipy.special as s\nprint(min(timeit.repeat(lambda: s.${scipy}, number=1, repeat=${ROUNDS})))`,
    );
    const seconds = bestSeconds(() => ours(2000), 1000);
    const mark = theirs === undefined ? "–" : verdict(theirs >= LEAST_RATIO * seconds);
    return [`\`${name}\``, showSeconds(seconds), showSeconds(theirs), showRatio(theirs, seconds), mark];
  });
  return {
    title: "Classical rules beside SciPy",
    method: `The least time for n = 2000. The mark is ${LEAST_RATIO} times the speed of SciPy's \`roots_*\`.`,
    columns: ["rule", "Argand", "SciPy", "ratio", "mark"],
    rows,
  };
}

function growth(): Report {
  const rows = RULES.map(({ name, ours }) => {
    // Ten of the smaller rule, so that both runs meet the same share of garbage collection and interruptions.
    const small = bestSeconds(() => Array.from({ length: 10 }, () => ours(1e5)), ROUNDS) / 10;
    const large = bestSeconds(() => ours(1e6), ROUNDS);
    return [
      `\`${name}\``,
      showSeconds(small),
      showSeconds(large),
      showRatio(large, small),
      verdict(large <= MOST_GROWTH * small),
    ];
  });
  return {
    title: "Growth with n",
    method: `The mark is that ten times the nodes take at most ${MOST_GROWTH} times as long.`,
    columns: ["rule", "n = 1e5", "n = 1e6", "ratio", "mark"],
    rows,
  };
}

function besideSines(): Report {
  const sines = bestSeconds(() => {
    let sum = 0;
    for (let k = 0; k < SINES; k++) sum += Math.sin(k * 1e-6);
    return sum;
  }, ROUNDS);
  const row = (name: string, work: () => unknown): string[] => {
    const seconds = bestSeconds(work, 2 * ROUNDS);
    return [name, showSeconds(seconds), showRatio(seconds, sines), verdict(seconds <= sines)];
  };
  return {
    title: "Cost in sines",
    method: `The mark is the time of five million calls of \`Math.sin\`, which was ${showSeconds(sines)}.`,
    columns: ["rule", "time", "share of the mark", "mark"],
    rows: [
      row("a million Legendre nodes", () => gaussLegendre(1e6)),
      ...WEIGHTS.map(({ name, ...weight }) => row(`32 nodes for ${name}`, () => gaussFromWeight(32, weight))),
    ],
  };
}

export default function gaussRules(): Report[] {
  return [besideScipy(), growth(), besideSines()];
}
