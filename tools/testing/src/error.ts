// The one error measure of every test and sweep. It shares no code with the libraries.

/** A number, decimal text or big real, or a pair of them. */
export type Value = Part | { readonly re: Part; readonly im: Part };
type Part = number | bigint | string | { toPrecision(digits: number): string };

/** digits·10^tens */
type Decimal = readonly [digits: bigint, tens: number];

const LOG10_MAX_DOUBLE = Math.log10(Number.MAX_VALUE);

// Subnormal results are spaced 5e-324 apart, so that is the best that they can be.
const LOG10_SUBNORMAL_ERROR = -322.5;

function parts(value: Value): [Part, Part] {
  return typeof value === "object" && "re" in value ? [value.re, value.im] : [value, 0];
}

function toDecimal(part: Part): Decimal | undefined {
  const text = typeof part === "number" ? part.toExponential(40) : String(part);
  const match = /^([+-]?\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(text);
  return match ? [BigInt(match[1] + match[2]), Number(match[3] ?? 0) - match[2].length] : undefined;
}

function log10Size([digits, tens]: Decimal): number {
  const text = String(digits).replace("-", "");
  return Math.log10(Number(`0.${text.slice(0, 17)}`)) + text.length + tens;
}

function log10Distance(a: Decimal, b: Decimal): number {
  const [aSize, bSize] = [log10Size(a), log10Size(b)];
  if (!(Math.abs(aSize - bSize) < 20)) return Math.max(aSize, bSize);
  const tens = Math.min(a[1], b[1]);
  return log10Size([a[0] * 10n ** BigInt(a[1] - tens) - b[0] * 10n ** BigInt(b[1] - tens), tens]);
}

function log10Hypot(a: number, b: number): number {
  const top = Math.max(a, b);
  return top === -Infinity ? top : top + Math.log10(1 + 100 ** (Math.min(a, b) - top)) / 2;
}

/**
 * −log₁₀(|got − want|/|want|), at any exponent: +∞ for an exact match, −∞ for a wrong NaN or infinity. A result in doubles
 * is also exact if it overflows or underflows where the true value does.
 */
export function correctDigits(got: Value, want: Value): number {
  const gotParts = parts(got);
  const [gotRe, gotIm] = gotParts.map(toDecimal);
  const [wantRe, wantIm] = parts(want).map(toDecimal);
  if (!wantRe || !wantIm) return Object.is(Number(gotParts[0]), Number(parts(want)[0])) ? Infinity : -Infinity;
  const isDouble = typeof gotParts[0] === "number";
  if (!gotRe || !gotIm) {
    const overflows = Math.max(log10Size(wantRe), log10Size(wantIm)) > LOG10_MAX_DOUBLE - 1e-13;
    return isDouble && overflows && gotParts.some((part) => Math.abs(Number(part)) === Infinity) ? Infinity : -Infinity;
  }
  const error = log10Hypot(log10Distance(gotRe, wantRe), log10Distance(gotIm, wantIm));
  if (error === -Infinity || (isDouble && error < LOG10_SUBNORMAL_ERROR)) return Infinity;
  return log10Hypot(log10Size(wantRe), log10Size(wantIm)) - error;
}
