import { misuse } from "../errors.js";

/** A real number as written, before any rounding. */
export interface Literal {
  readonly negative: boolean;
  /** A decimal that `Number` reads, without sign; or "Infinity" or "NaN". */
  readonly numerator: string;
  readonly denominator?: string;
}

const MAX_LENGTH = 1_000_000;
const ZERO: Literal = { negative: false, numerator: "0" };

const SPACE = /\s*/y;
const SIGN = /[-+−–]/y;
// The exponent marks of C, Fortran and Mathematica.
const DECIMAL = /(\d+(?:\.\d*)?|\.\d+)(?:(?:[ed]|\*\^)([-+−–]?)(\d+))?/iy;
const SPECIAL = /infinity|inf|∞|nan/iy;
const UNIT = /im|[ij]/iy;
const TIMES = /[*·×]/y;

class Scanner {
  private position = 0;

  constructor(
    private readonly caller: string,
    private readonly text: string,
  ) {}

  /** Skips space, then takes the token if it comes next. */
  take(token: RegExp): RegExpExecArray | null {
    SPACE.lastIndex = this.position;
    SPACE.test(this.text);
    this.position = token.lastIndex = SPACE.lastIndex;
    const match = token.exec(this.text);
    if (match) this.position = token.lastIndex;
    return match;
  }

  fail(expected: string): never {
    const excerpt = this.text.slice(Math.max(0, this.position - 20), this.position + 20);
    throw new RangeError(
      `${this.caller}: expected ${expected} at position ${this.position} of ${JSON.stringify(excerpt)}`,
    );
  }

  /** Whether the next sign is a minus; undefined if there is none. */
  sign(): boolean | undefined {
    const match = this.take(SIGN);
    return match ? match[0] !== "+" : undefined;
  }

  number(): string | undefined {
    const special = this.take(SPECIAL);
    if (special) return special[0].toLowerCase() === "nan" ? "NaN" : "Infinity";
    const match = this.take(DECIMAL);
    if (!match) return undefined;
    const [, digits, sign, exponent] = match;
    return exponent === undefined ? digits : `${digits}e${sign === "" || sign === "+" ? "" : "-"}${exponent}`;
  }

  denominator(): string | undefined {
    return this.take(/\//y) ? (this.number() ?? this.fail("a denominator")) : undefined;
  }

  /** `4`, `1/3`, `4i`, `4*I`, `1/3i`, `2i/3`, `i` or `i*4`, with a sign of its own. */
  term(negated: boolean): Literal & { imaginary: boolean } {
    const negative = negated !== (this.sign() ?? false);
    const leading = this.number();
    if (leading === undefined) {
      if (!this.take(UNIT)) this.fail("a number");
      const numerator = this.take(TIMES) ? (this.number() ?? this.fail("a number")) : "1";
      return { negative, numerator, denominator: this.denominator(), imaginary: true };
    }
    const denominator = this.denominator();
    const times = this.take(TIMES);
    const imaginary = this.take(UNIT) !== null;
    if (times && !imaginary) this.fail("the imaginary unit");
    return { negative, numerator: leading, denominator: denominator ?? this.denominator(), imaginary };
  }
}

/** The two parts of a complex number in any of the notations that `parse` documents. */
export function scanComplex(caller: string, text: unknown): { re: Literal; im: Literal } {
  if (typeof text !== "string") throw new TypeError(misuse(caller, "text", "a string", text));
  if (text.length > MAX_LENGTH) throw new RangeError(`${caller}: a number may have at most ${MAX_LENGTH} characters`);
  const scanner = new Scanner(caller, text);
  const bracketed = scanner.take(/\(/y) !== null;
  const first = scanner.term(false);
  let parts = first.imaginary ? { re: ZERO, im: first as Literal } : { re: first as Literal, im: ZERO };

  // Without brackets, "3,4" could as well hold a decimal comma.
  if (bracketed && !first.imaginary && scanner.take(/,/y)) {
    const second = scanner.term(false);
    if (second.imaginary) scanner.fail("two real parts");
    parts = { re: first, im: second };
  } else {
    const negated = scanner.sign();
    if (negated !== undefined) {
      const second = scanner.term(negated);
      if (second.imaginary === first.imaginary) scanner.fail(first.imaginary ? "a real part" : "the imaginary unit");
      parts = first.imaginary ? { re: second, im: first } : { re: first, im: second };
    }
  }
  if (bracketed && !scanner.take(/\)/y)) scanner.fail('")"');
  if (!scanner.take(/$/y)) scanner.fail("the end of the number");
  return parts;
}
