// Catalan's constant beside PARI and mpmath, and the digits that each method draws from a number of terms.
import { sumAlternating } from "@argand/series-accel/big";
import { correctDigits } from "@argand/testing";
import { runGp, runPython } from "../peers.js";
import { showRatio, showSeconds, type Report, type Suite } from "../report.js";
import { catalanTerm, digitsAgainstTerms } from "../series-digits.js";
import { bestSeconds } from "../timing.js";

const DIGITS = 1000;

interface Timed {
  readonly seconds: number;
  readonly value: string;
}

// Its clock ticks in milliseconds, so each round holds many sums.
const PARI = `
default(realprecision, ${DIGITS}); best = oo;
for(round = 1, 5, start = getabstime(); for(j = 1, 40, s = sumalt(k = 0, (-1)^k / (2*k + 1)^2)); best = min(best, getabstime() - start));
print(best, " ", s);
`;

const MPMATH = `
import json, time, mpmath as mp
mp.mp.dps = ${DIGITS}
start = time.process_time()
s = mp.nsum(lambda k: (-1) ** int(k) / (2 * k + 1) ** 2, [0, mp.inf])
print(json.dumps({"seconds": time.process_time() - start, "value": str(s)}))
`;

function pari(): Timed | undefined {
  const [milliseconds, value] = runGp(PARI)?.trim().split(" ") ?? [];
  return value === undefined ? undefined : { seconds: Number(milliseconds) / 40_000, value };
}

function catalan(): Report {
  const compute = (): string => sumAlternating(catalanTerm, { digits: DIGITS }).value.re.toString();
  const ours = { seconds: bestSeconds(compute, 500), value: compute() };
  const row = (name: string, peer: Timed | undefined): string[] => [
    name,
    showSeconds(peer?.seconds),
    showRatio(peer?.seconds, ours.seconds),
    peer ? String(Math.floor(Math.min(DIGITS, correctDigits(peer.value, ours.value)))) : "–",
  ];
  return {
    title: `Catalan's constant to ${DIGITS} digits`,
    method: "The sum of (−1)^k/(2k + 1)², from a callback. Argand's time includes its error estimate.",
    columns: ["library", "time", "time / Argand's", "digits shared with Argand"],
    rows: [
      row("Argand `sumAlternating`", ours),
      row("PARI `sumalt`", pari()),
      row("mpmath `nsum`", runPython<Timed>(MPMATH)),
    ],
  };
}

const suite: Suite = () => [catalan(), ...digitsAgainstTerms()];
export default suite;
