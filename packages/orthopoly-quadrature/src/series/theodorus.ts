import type { Complex } from "@argand/complex-core";
import { checkOptions, climb, misuse, readReal, type NoOptions } from "@argand/complex-core/kernel";
import { ballTheodorus } from "./theodorus-ball.js";

const CALLER = "theodorusSpiral";

// The factors that are taken singly. After them, the last term of the series below is under a rounding error.
const HEAD = 16;
const TERMS = 12;

// The angle is about 2√α, and is rounded a few times.
const MAX_QUICK = 1000;

/** The Bernoulli numbers B₂ₖ/(2k)!. */
const EULER_MACLAURIN = [1 / 12, -1 / 720, 1 / 30240, -1 / 1209600, 1 / 47900160, -691 / 1307674368000];

/** The `angleSum` of the ball formula, less its √x. */
function angleRest(x: number): number {
  const root = Math.sqrt(x);
  let sum = Math.atan(1 / root) * (x + 0.5);
  let numerator = -0.5 / root;
  let derivative = numerator / (x + 1);
  for (let j = 1; j < TERMS; j++) {
    if (j % 2 === 1) sum += derivative * EULER_MACLAURIN[j >> 1];
    numerator *= (0.5 - j) / x;
    derivative = (numerator - j * derivative) / (x + 1);
  }
  return sum;
}

function quickSpiral(alpha: number): Complex {
  let angle = alpha / (Math.sqrt(HEAD + alpha) + Math.sqrt(HEAD)) + (angleRest(HEAD + alpha) - angleRest(HEAD));
  let head = 0;
  for (let k = HEAD - 1; k > 0; k--) {
    const [near, far] = [Math.sqrt(k), Math.sqrt(k + alpha)];
    head += Math.atan(alpha / ((near + far) * (near * far + 1)));
  }
  angle += head;
  const radius = Math.sqrt(1 + alpha);
  return { re: radius * Math.cos(angle), im: radius * Math.sin(angle) };
}

export function refuseAlpha(alpha: unknown): never {
  throw new RangeError(misuse(CALLER, "alpha", "finite and above −1", alpha));
}

/**
 * Davis's smooth spiral of Theodorus, the product of (1 + i/√k)/(1 + i/√(k + α)) over k ≥ 1, for α > −1.
 *
 * @example
 * theodorusSpiral(1); // ≈ 1.0000000000000 + 1.0000000000000i
 */
export function theodorusSpiral(alpha: number, options?: NoOptions): Complex {
  checkOptions(CALLER, options);
  if (Number.isNaN(readReal(CALLER, "alpha", alpha))) return { re: NaN, im: NaN };
  if (alpha <= -1 || alpha === Infinity) refuseAlpha(alpha);
  return alpha <= MAX_QUICK ? quickSpiral(alpha) : climb(CALLER, ballTheodorus, alpha);
}
