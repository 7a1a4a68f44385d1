import { ExpressionError } from "./error.js";

export interface Token {
  readonly kind: "number" | "name" | "text" | "symbol" | "end";
  readonly text: string;
  readonly offset: number;
}

const PATTERNS = [
  ["number", /(?:\d+\.?\d*|\.\d+)(?:[eEdD][+\-−]?\d+)?(?:[ij](?![\p{L}\d_]))?/uy],
  ["name", /[\p{L}_][\p{L}\d_]*/uy],
  ["text", /"[^"]*"|'[^']*'/y],
  ["symbol", /=>|\*\*|[-+*/^!()[\]{},:.−×·]/y],
] as const;

const SPACE = /\s*/y;

const SYNONYMS = new Map([
  ["**", "^"],
  ["−", "-"],
  ["×", "*"],
  ["·", "*"],
  ["π", "pi"],
]);

function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? "";
}

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = matchAt(SPACE, source, 0).length; offset < source.length;) {
    const found = PATTERNS.find(([, pattern]) => matchAt(pattern, source, offset));
    if (!found) {
      throw new ExpressionError(
        `unexpected ${JSON.stringify(String.fromCodePoint(source.codePointAt(offset)!))}`,
        offset,
      );
    }
    const text = matchAt(found[1], source, offset);
    tokens.push({ kind: found[0], text: SYNONYMS.get(text) ?? text, offset });
    offset += text.length;
    offset += matchAt(SPACE, source, offset).length;
  }
  return [...tokens, { kind: "end", text: "", offset: source.length }];
}
